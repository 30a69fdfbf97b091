import { quote, refuse } from '../messages';
import type { Decoding, Source } from '../source';
import { canonicalEncoding, decodeAs, mendedUtf8, strictUtf8 } from './codePage';
import { checkFileSize, refuseKnownBinary, refuseUnlessText } from './fileKind';
import { guessEncoding } from './guessEncoding';

const BYTE_ORDER_MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

/** A byte-order mark outranks `encoding`, since it cannot be wrong. */
export function decodeText(source: Source, encoding?: string): Decoding & { text: string } {
  checkFileSize(source);
  refuseKnownBinary(source);
  const chosen = encoding === undefined ? undefined : checkEncoding(source.name, encoding);
  const decoded = decode(source.bytes, markedEncoding(source.bytes) ?? chosen ?? unmarkedUtf16(source.bytes));
  // A wrong choice must leave the user with a preview in which to choose again.
  if (chosen === undefined) refuseUnlessText(source.name, decoded.text);
  return decoded;
}

function decode(bytes: Uint8Array, known: string | undefined): Decoding & { text: string } {
  const text = (known ?? 'utf-8') === 'utf-8' ? strictUtf8(bytes) : undefined;
  if (text !== undefined) return { text, encoding: 'utf-8', guessed: false };
  const encoding = known ?? guessEncoding(bytes);
  if (encoding === 'utf-8') return { text: mendedUtf8(bytes), encoding, guessed: true };
  return { text: decodeAs(bytes, encoding), encoding, guessed: known === undefined };
}

function checkEncoding(file: string, name: string): string {
  const remedy = 'Use a name such as utf-8, utf-16le or windows-1252';
  return canonicalEncoding(name) ?? refuse(file, `unknown encoding ${quote(name)}. ${remedy}`);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return Object.entries(BYTE_ORDER_MARKS).find(([, mark]) =>
    mark.every((byte, at) => bytes[at] === byte),
  )?.[0];
}

/** In UTF-16, every digit, separator and line end has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  const [fewer, more] = zeros.toSorted((a, b) => a - b);
  if (more < 2 || more < sample.length / 16 || fewer > more / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
