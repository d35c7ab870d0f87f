// The facts of PKWARE's zip format that the reader and the writer share.

export const LOCAL_HEADER = 0x04034b50;
export const DATA_DESCRIPTOR = 0x08074b50;
export const DIRECTORY_HEADER = 0x02014b50;
export const DIRECTORY_END = 0x06054b50;
export const ZIP64_END = 0x06064b50;
export const ZIP64_LOCATOR = 0x07064b50;

export const LOCAL_HEADER_SIZE = 30;
export const DIRECTORY_HEADER_SIZE = 46;
export const DIRECTORY_END_SIZE = 22;

export const STORED = 0;
export const DEFLATED = 8;

export const ENCRYPTED_FLAG = 0x1;
/** The checksum and sizes follow the data, in a descriptor. */
export const DESCRIPTOR_FLAG = 0x8;
export const UTF8_FLAG = 0x800;

export interface ZipEntry {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly compressedSize: number;
  readonly size: number;
  /** Where the entry's local header starts. */
  readonly offset: number;
}

const utf8 = new TextDecoder();

/** SPSS names members in UTF-8, and zip tools are careless with the flag that says so. */
export function decodeName(bytes: Uint8Array): string {
  return utf8.decode(bytes).replaceAll('\\', '/');
}
