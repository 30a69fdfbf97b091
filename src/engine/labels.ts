const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const WITHOUT_I_AND_O = ALPHABET.replace(/[IO]/g, '');

/** A, B … Z, AA, AB … for row 0, 1 … */
export function rowLetters(row: number, skipIAndO = true): string {
  const letters = skipIAndO ? WITHOUT_I_AND_O : ALPHABET;
  const last = letters[row % letters.length];
  return row < letters.length ? last : rowLetters(Math.floor(row / letters.length) - 1, skipIAndO) + last;
}

/** "C7", but "3-7" where the two parts would otherwise run together. */
export function seatLabel(rowLabel: string, seatNumber: string | number): string {
  return /\d$/.test(rowLabel) ? `${rowLabel}-${seatNumber}` : `${rowLabel}${seatNumber}`;
}

/** The row's name as its seat labels give it ("C" for C1, C2 …; "3" for 3-1, 3-2 …), if they agree on one. */
export function rowLabelOf(seatLabels: readonly string[]): string | undefined {
  const prefixes = new Set(
    seatLabels
      .filter(Boolean)
      .map((label) => /^\p{L}+(?=[\s./-]?\d)|^\p{L}*\d+(?=[\s./-]+\d)/u.exec(label)?.[0]),
  );
  return prefixes.size === 1 ? [...prefixes][0] : undefined;
}
