/** A file whose line ends were converted twice has two returns. */
export const LINE_END = /\r\r\n|\r\n?|\n/;
