// eslint-disable-next-line no-control-regex -- text copied from a terminal keeps its colour codes
const INVISIBLE = /\x1b\[[\d;]{0,20}m|[\u200b\ufeff\xad\u200e\u200f\u202a-\u202e]/g;
const ODD_SPACE = /[\p{Cc}\u00a0\u2000-\u200a\u2028\u2029\u202f]/gu;
// No script stacks this many accents, and putting them in order takes quadratic time.
const ACCENT_PILE = /\p{M}{30,999}/gu;
const OTHER_DIGITS = /[٠-٩۰-۹०-९০-৯๐-๙၀-၉]/g;
const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const TOTAL_WORD =
  '(grand |sub-?|sous-)?total[set]?|totaal|gesamt|insgesamt|(zwischen|gesamt)?summe|razem|celkem|(genel |ara )?toplam|jumlah|tổng( cộng)?|итого|всего|[合小总總]?[计計]|[합소총]계|รวม|المجموع';
const TOTAL = new RegExp(
  `^(${TOTAL_WORD}|anzahl|average|(sum|count)(?=:))($|[:\\s]+\\d|:| (of|number|students|seats|candidates)\\b)`,
  'i',
);
const MENTIONS_TOTAL = new RegExp(
  `(?<!\\p{L})(${TOTAL_WORD}|sum|suma|summa|all)(?!\\p{L})|[合小总][计計]`,
  'iu',
);
/** These do not come apart into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd', ı: 'i' };

/** Removes differences that nobody can see, so that equal-looking cells are equal. */
export function cleanCell(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text.replace(INVISIBLE, '').replace(ACCENT_PILE, '').replace(ODD_SPACE, ' ').trim().normalize('NFC');
}

/** For comparing with a known word: no case, accents, spaces or punctuation. */
export function keyword(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/[łøđı]/g, (letter) => PLAIN_LETTERS[letter]);
}

/** Arabic, Persian, Indian, Thai and Burmese digits as 0 to 9. Each set starts at a multiple of 16, or six above one. */
function inPlainDigits(text: string): string {
  return text.replace(OTHER_DIGITS, (digit) => {
    const code = digit.charCodeAt(0);
    return String((code % 16) - (code > 0x900 && code < 0xe00 ? 6 : 0));
  });
}

/** Takes a decimal point or comma. */
export function numberIn(text: string): number | undefined {
  const plain = inPlainDigits(text.normalize('NFKC')).replace('−', '-');
  const value = NUMBER.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Full-width signs and other scripts' digits as ordinary ones, and a whole number such as 1.2E+01 in digits. */
export function inPlainSigns(text: string): string {
  const plain = /[\uff01-\uff5e]/.test(text) ? text.normalize('NFKC') : inPlainDigits(text);
  const value = /^-?\d(?:[.,]\d+)?e[+-]\d\d$/i.test(plain) ? numberIn(plain) : undefined;
  return Number.isInteger(value) ? String(value) : plain;
}

export function isTotal(cells: readonly string[]): boolean {
  return TOTAL.test(cells.find(Boolean) ?? '');
}

/** Such as "North wing total". Too weak a sign by itself. */
export function mentionsTotal(cell: string): boolean {
  return MENTIONS_TOTAL.test(cell);
}

export function shareOf<T>(items: readonly T[], test: (item: T, index: number) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** The first of the values that occur most often. */
export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const YES = new Set('yes y true t 1 x ja j wahr oui vrai si verdadero vero waar'.split(' '));

const NO = new Set('no n false f 0 nein falsch non faux falso nee onwaar'.split(' '));

/** Undefined if the cell says neither yes nor no. */
export function flagIn(cell: string): boolean | undefined {
  if (/^[–—-]?$/.test(cell)) return false;
  const word = /^[✓✔]/.test(cell) ? 'yes' : keyword(cell.replace(/[.,]0+$/, ''));
  return YES.has(word) || (NO.has(word) ? false : undefined);
}
