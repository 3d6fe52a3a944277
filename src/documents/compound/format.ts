// The layout of a compound file, from [MS-CFB].

export const SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

/** Where each field of the header lies. */
export const Header = {
  MinorVersion: 24,
  MajorVersion: 26,
  ByteOrder: 28,
  SectorShift: 30,
  MiniSectorShift: 32,
  FatSectorCount: 44,
  FirstDirectorySector: 48,
  MiniStreamCutoff: 56,
  FirstMiniFatSector: 60,
  MiniFatSectorCount: 64,
  FirstDifatSector: 68,
  Difat: 76,
} as const;
export const HEADER_SIZE = 512;

/** Where each field of a directory entry lies. */
export const Entry = {
  NameLength: 64,
  Type: 66,
  LeftSibling: 68,
  RightSibling: 72,
  Child: 76,
  StartSector: 116,
  Size: 120,
} as const;
export const ENTRY_SIZE = 128;
export const EntryType = { Storage: 1, Stream: 2, Root: 5 } as const;
export const NO_STREAM = 0xffffffff;

export const Sector = { LastRegular: 0xfffffffa, Fat: 0xfffffffd, EndOfChain: 0xfffffffe } as const;
export const SectorShift = { Version3: 9, Version4: 12, Mini: 6 } as const;
/** A shorter stream lies in the mini stream. */
export const MINI_STREAM_CUTOFF = 4096;
