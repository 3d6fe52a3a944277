export const Signature = {
  LocalHeader: 0x04034b50,
  DirectoryEntry: 0x02014b50,
  End: 0x06054b50,
  Zip64End: 0x06064b50,
  Zip64Locator: 0x07064b50,
} as const;
export const Flag = { Encrypted: 1, DataDescriptor: 8, Utf8Name: 0x800 } as const;
export const ZIP64_EXTRA_FIELD = 1;
export const SEE_ZIP64 = 0xffffffff;
