import { keyword, shareOf } from '../table/cells';
import { hasColumn } from '../table/headings';
import { halvesUnderOneHeading, holdsKnownNames, likeliestNames, missingHalf } from './names/nameColumns';
import { idIn } from './person';
import {
  EMAIL,
  ID_HEADING,
  identifiesPeople,
  LOGIN_HEADING,
  looksLikeId,
  looksLikeName,
  OTHER_NUMBER_HEADING,
  type RosterColumns,
} from './rosterWords';

const MOST = 0.7;
// Shorter numbers beside a name are more often marks or line numbers.
const SHORTEST_GUESSED_ID = 4;
const HIGHEST_MARK = 100;
const MARK = /^\d\d?[.,][1-9]\d?$/;
const LOGIN = /^[a-z][a-z\d._-]{2,29}$/;
/** With no headings, numbers further right are years or sums. */
const FURTHEST_ID = 11;
/** In a short list, these do not repeat enough to show that they are no names. */
const SEX = /^([男女남여]|male|female|[mfw])$/i;

/** The first lines of a list, column by column. */
export interface ColumnSample {
  /** Without the empty cells. */
  values: string[][];
  headings?: string[];
  /** The columns that are mostly filled, and have no heading that we know. */
  unknown: number[];
}

const varietyOf = (cells: string[]): number => new Set(cells).size / cells.length;

function holding(
  { unknown, values }: ColumnSample,
  test: (cell: string) => boolean,
  variety: number,
): number[] {
  return unknown.filter(
    (column) => shareOf(values[column], test) > MOST && varietyOf(values[column]) > variety,
  );
}

/** What the cells say of the fields that no heading names. */
export function guessColumns(named: RosterColumns, sample: ColumnSample): RosterColumns {
  const isAlone = sample.unknown.length === 1 && !identifiesPeople(named);
  const emails = holding(sample, (cell) => EMAIL.test(cell), 0);
  // A sorted list of common names has few different ones.
  const words = holding(sample, looksLikeName, 0).filter((column) => {
    const cells = sample.values[column];
    if (cells.every((cell) => SEX.test(cell))) return false;
    return isAlone || varietyOf(cells) > 0.4 || (new Set(cells).size > 3 && holdsKnownNames(cells));
  });

  const guessed: RosterColumns = {};
  if (!hasColumn(named, 'email') && emails.length === 1) guessed.email = emails[0];
  if (!hasColumn(named, 'id')) {
    const id = isAlone
      ? holding(sample, looksLikeId, 0)[0]
      : (guessId(sample, words.length > 0) ?? columnOfLogins(sample, named.email ?? guessed.email));
    if (id !== undefined) guessed.id = id;
  }
  return {
    ...guessed,
    ...guessNames(
      { ...named, ...guessed },
      sample,
      words.filter((column) => column !== guessed.id),
    ),
  };
}

function guessId(sample: ColumnSample, hasWords: boolean): number | undefined {
  const { headings, values } = sample;
  const isLong = (cell: string): boolean =>
    looksLikeId(idIn(cell)) && /\p{Nd}{3}/u.test(cell) && cell.length >= SHORTEST_GUESSED_ID;
  const isShort = (cell: string): boolean =>
    /^\d{3,}$/.test(cell) && (cell[0] === '0' || Number(cell) > HIGHEST_MARK);
  const isCodeword = (cell: string): boolean =>
    /^(?=.*\d)[A-Z\d]{6,9}$|^\p{Lu}{1,3} \d{1,4}[/-]\d{2,4}$/u.test(cell);
  const long = [...holding(sample, isLong, MOST), ...(headings ? [] : holding(sample, isCodeword, 0.99))];
  if (!headings) {
    const short = hasWords ? holding(sample, isShort, 0.95) : [];
    // A list starts with its ids, however short they are and whatever other numbers follow. Two people may share a postcode.
    const isCode = (cell: string): boolean => /^\p{Lu}{1,3}\d{1,2}$/u.test(cell);
    const found = short[0] === 0 ? 0 : (holding(sample, isLong, 0.95)[0] ?? long[0] ?? short[0]);
    if (found !== undefined && found <= FURTHEST_ID) return found;
    return hasWords && holding(sample, isCode, 0.99)[0] === 0 ? 0 : undefined;
  }
  const headingOf = (column: number): string => keyword(headings[column] ?? '');
  const couldBeId = (column: number): boolean => !OTHER_NUMBER_HEADING.test(headingOf(column));
  const numbersLines = (column: number): boolean =>
    shareOf(
      values[column],
      (cell, index) => /^[1-9]\d?$/.test(cell) && Number(cell) === Number(values[column][index - 1] ?? 0) + 1,
    ) > 0.3;
  const called = holding(sample, looksLikeId, MOST).filter(
    (column) =>
      couldBeId(column) &&
      ID_HEADING.test(headingOf(column)) &&
      !numbersLines(column) &&
      shareOf(values[column], (cell) => MARK.test(cell)) < 0.5 &&
      (long.includes(column) || (long.length === 0 && varietyOf(values[column]) === 1)),
  );
  const possible = long.filter(couldBeId);
  // Each university has its own word for a login, which may have no digit.
  const login = holding(sample, (cell) => LOGIN.test(cell), 0.99).find(
    (column) => couldBeId(column) && LOGIN_HEADING.test(headingOf(column)),
  );
  return called[0] ?? (possible.length === 1 ? possible[0] : login);
}

/** A login may have no digit, but it is the start of the address. */
function columnOfLogins({ unknown, values }: ColumnSample, emails?: number | null): number | undefined {
  const starts = new Set(values[emails ?? -1]?.map((email) => email.split('@')[0].toLowerCase()));
  return unknown.find((column) => shareOf(values[column], (cell) => starts.has(cell)) > MOST);
}

function guessNames(found: RosterColumns, sample: ColumnSample, words: number[]): RosterColumns {
  const { headings, values, unknown } = sample;
  if (hasColumn(found, 'given') && hasColumn(found, 'family')) return {};
  if (typeof found.name === 'number') {
    // One heading may be merged over both halves.
    const next = found.name + 1;
    if (words.includes(next) && !headings?.[next]) return halvesUnderOneHeading(found.name, values);
    // "Name" may be only the given name, beside a heading that we do not know.
    const areLone =
      shareOf(values[found.name] ?? [], (cell) => /^[\p{sc=Latin}\p{sc=Cyrillic}]+$/u.test(cell)) > MOST;
    const { family } =
      areLone && !hasColumn(found, 'given', 'family')
        ? missingHalf({ given: found.name }, words, values)
        : {};
    return family === undefined ? {} : { given: found.name, family };
  }
  if (hasColumn(found, 'given', 'family')) return missingHalf(found, words, values);
  const { columns, isKnown } = likeliestNames(words, values);
  if (identifiesPeople(found)) return isKnown || !headings || words.length <= 2 ? columns : {};
  if (words.length === unknown.length) {
    // A wide table of nothing but names is a seating chart.
    const isChart = words.length > 3 && values[words[0]].length <= 2 * words.length;
    return words.length <= 2 || (isKnown && !isChart) ? columns : {};
  }
  if (isKnown) return columns;
  // Words beside columns that mean nothing to us could be anything, unless there are no headings and they come first.
  const isOwn = (test: (cell: string) => boolean): boolean =>
    !headings && holding(sample, test, 0.95)[0] === 0;
  if (!headings && ['0,1', '1,2'].includes(String(words)) && hasColumn(columns, 'given')) return columns;
  if (isOwn(looksLikeName)) return { name: 0 };
  const areCounted = values[0]?.every((cell, index) => Number(cell) - index === Number(values[0][0]));
  if (!headings && areCounted && words[0] === 1 && values[1].every((cell) => cell.includes(' ')))
    return { name: 1 };
  return isOwn((cell) => looksLikeId(cell) && /\p{L}{3}/u.test(cell)) ? { id: 0 } : {};
}
