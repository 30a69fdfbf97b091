import { shareOf } from '../cells';
import { HEADER_DEPTH } from '../headings';

// Rarest in ordinary text first: a file of tabs may well have a comma in every name.
const SEPARATORS = ['\t', ';', ','];
/** An East Asian keyboard types these. A title may have one too, so they must part most lines. */
const WIDE_SEPARATORS = ['；', '，', '、'];
const MANY_PEOPLE = 8;
const FEW_MARKS = 3;
const LAST_COMMA_FIRST = /^[^,\d@]+, [^,\d@]+$/;

/** The separator that reveals a line of known headings; failing that, the one that splits most lines. */
export function findSeparator(text: string, isHeading: (cell: string) => boolean): string {
  const sample = text.slice(0, 100_000).split('\n');
  const lines = sample.filter((line) => line.trim()).slice(0, HEADER_DEPTH);
  const headings = SEPARATORS.map((separator) =>
    Math.max(0, ...lines.map((line) => line.split(separator).filter(isHeading).length)),
  );
  if (Math.max(...headings) >= 2) return SEPARATORS[headings.indexOf(Math.max(...headings))];

  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '"'));
  // A cell may hold a list of its own, but only the true separator comes equally often on every line.
  const counts = SEPARATORS.map((separator) => unquoted.map((line) => line.split(separator).length));
  const steady = counts.filter((own) => new Set(own).size === 1 && own[0] > 2);
  if (
    steady.length === 1 &&
    unquoted.length > 1 &&
    counts.every((own) => own === steady[0] || own.includes(1))
  )
    return SEPARATORS[counts.indexOf(steady[0])];
  const shareWith = (separator: string): number => shareOf(unquoted, (line) => line.includes(separator));
  const shares = SEPARATORS.map(shareWith);
  // "1、" only numbers a line.
  const wide = WIDE_SEPARATORS.find((separator) => shareWith(separator) > 0.5);
  if (wide && Math.max(...shares) <= 0.5 && !unquoted.some((line) => /^\s*1、[^、]*$/.test(line)))
    return wide;
  const best = SEPARATORS[shares.findIndex((share) => share >= Math.max(...shares) / 2)];
  const withCommas = unquoted.filter((line) => line.includes(','));
  const isColumnOfNames = best === ',' && shareOf(withCommas, (line) => LAST_COMMA_FIRST.test(line)) > 0.6;
  // "Ada, F" is written like "Quill, A", but few marks come again and again.
  const ends = new Set(withCommas.map((line) => line.slice(line.indexOf(',')).trim()));
  const endInMarks = withCommas.length >= MANY_PEOPLE && ends.size <= FEW_MARKS;
  return isColumnOfNames && !endInMarks ? '\t' : best;
}
