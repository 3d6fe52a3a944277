/** A face that the file asks for, as `inspect` lists it. */
export interface FontUse {
  name: string;
  /** The family that draws it. */
  drawnWith: string;
}
