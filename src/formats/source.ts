export interface Source {
  /** A file name, "Pasted text" or "standard input". */
  name: string;
  bytes: Uint8Array;
}

export interface Skipped {
  /** From 1, as an editor or a spreadsheet numbers it. */
  line: number;
  reason: string;
  sheet?: string;
}

export interface Decoding {
  encoding: string;
  /** The file does not say which encoding it has, so its accents need a look. */
  guessed: boolean;
}
