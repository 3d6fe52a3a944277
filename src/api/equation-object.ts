import { equationData } from '../documents/ole/equation.js';

/** Whether the bytes are the OLE object of one equation, which `convert` takes. Never throws. */
export function isEquationObject(bytes: Uint8Array): boolean {
  try {
    return equationData(bytes) !== undefined;
  } catch {
    return false;
  }
}
