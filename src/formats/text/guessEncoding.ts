import { analyse } from 'chardet';
import { canonicalEncoding, decodeAs } from './codePage';
import { ENCODINGS } from './encodings';

const SAMPLE_BYTES = 16_384;
const CODE_PAGES = ENCODINGS.map(({ id }) => id).filter(
  (id) => !id.startsWith('utf') && canonicalEncoding(id),
);

// Nearly any pair of bytes is a character in all of these, so the one with the least room for chance goes first.
const EAST_ASIAN = ['euc-kr', 'gb18030', 'shift_jis', 'big5', 'euc-jp'];

/** What a wrong code page makes of names. */
const ODDITIES = [
  /[\ufffd\x80-\x9f\p{Co}\uff61-\uff9f]/gu,
  /(?<=\p{L})[^\p{L}\p{M}\p{ASCII}\s’–—“”»°・、。]|[^\p{L}\p{M}\p{ASCII}\s‘’–—„“«・、。](?=\p{L})/gu,
  /(?<=\p{Ll})[^\P{Lu}A-Z]|[^\P{Ll}a-zß](?=\p{Lu})|(?<=\p{Lu})[^\P{Lu}A-Z](?=\p{Ll})/gu,
  /(?<=[a-zA-Z])[^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}](?=[a-zA-Z])/gu,
  /(?<=[^\P{sc=Latin}\p{ASCII}]{2})[^\P{sc=Latin}\p{ASCII}]/gu,
  /(?<![\p{L}\p{M}])\p{M}/gu,
];

/**
 * The encoding of bytes that are not valid UTF-8. chardet is trained on prose and often fails on lists of
 * names, so it only ranks the code pages that give equally plausible words.
 */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = wordsBeyondAscii(bytes);
  if (isMostlyUtf8(sample)) return 'utf-8';
  const detected = analyse(sample)
    .map(({ name }) => canonicalEncoding(name) ?? '')
    .flatMap((id) => (EAST_ASIAN.includes(id) ? EAST_ASIAN : id));
  const ranked = ['windows-1252', 'windows-1250', ...detected, ...EAST_ASIAN, ...CODE_PAGES];
  const candidates = [...new Set(ranked)].filter((id) => CODE_PAGES.includes(id));
  const oddities = candidates.map((id) => countOddities(sample, id));
  return candidates[oddities.indexOf(Math.min(...oddities))];
}

function wordsBeyondAscii(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let start = 0;
  let isAscii = true;
  for (let at = 0; at <= bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at] >= 0x80) isAscii = false;
    // The second byte of an East Asian character is never below 0x40.
    if (bytes[at] >= 0x40) continue;
    if (!isAscii) sample.push(...bytes.subarray(start, Math.min(at, start + 200)), 0x20);
    start = at + 1;
    isAscii = true;
  }
  return Uint8Array.from(sample);
}

function isMostlyUtf8(sample: Uint8Array): boolean {
  const text = decodeAs(sample, 'utf-8');
  const broken = count(text, /\ufffd/g);
  // East Asian code pages form some valid UTF-8 by chance, though hardly ever an accent beside a plain letter.
  const accents = count(text, /(?<=[a-z])[À-ž]|[À-ž](?=[a-z])/gi);
  return accents >= broken || count(text, /[^\p{ASCII}\ufffd]/gu) >= 5 * broken;
}

function countOddities(sample: Uint8Array, encoding: string): number {
  const text = decodeAs(sample, encoding);
  const oddities = ODDITIES.reduce((sum, pattern) => sum + count(text, pattern), 0);
  if (encoding === 'euc-kr') return oddities + count(text, /\p{sc=Han}/gu);
  // Everyday Simplified Chinese has both bytes of each character above 0xA0.
  if (encoding === 'gb18030')
    return oddities + sample.filter((byte, at) => byte < 0xa1 && sample[at - 1] > 0x80 && byte > 0x20).length;
  return oddities;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
