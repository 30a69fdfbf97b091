// Towns, courses and streets are written like names. What tells people's names from them is that some are known.

import { sum } from '../../../engine/counts';
import { shareOf } from '../../table/cells';
import type { RosterColumns } from '../rosterWords';
import { endsAsFamilyName, givenness, hasKnownName, isVietnameseFamilyName } from './knownNames';
import { wordsOfName } from './nameParts';

/** Of a column's different values. A few towns and streets are named after people. */
const FEWEST_KNOWN = 0.25;
const MOST = 0.7;
/** Evidence as strong as a third of both parts being known. */
const SURE = 1.3;
/** What is usual, for where the names say little. These are small beside a `Likeness`. */
const USUAL = {
  furtherLeft: 0.15,
  givenFirst: 0.3,
  adjacent: 0.3,
  bothHalves: 0.2,
  oneWordHalves: 0.4,
  vietnamese: 2,
};
/** Pairs are tried among these, so that a wide table takes no longer. */
const MOST_COLUMNS = 12;

/** How much some words are like each part of a name: 2 if all are known as that part, and 0 if none is known. */
type Likeness = Record<'given' | 'family', number>;

interface WordColumn {
  column: number;
  first: Likeness;
  last: Likeness;
  hasSeveralWords: boolean;
  /** As Chinese and Korean names are, with no space. */
  isWrittenWhole: boolean;
  /** Lists of such names keep the last word, the given name, in the next column. */
  isVietnamese: boolean;
}

interface Reading {
  columns: RosterColumns;
  evidence: number;
  usualness: number;
}

function likenessOf(words: string[]): Likeness {
  const known = shareOf(words, hasKnownName);
  const leaning = sum(words.map(givenness)) / words.length;
  return { given: known + leaning, family: known - leaning };
}

function profileOf(column: number, cells: string[]): WordColumn {
  const names = [...new Set(cells)].map((cell) => wordsOfName(cell.replace(/,\s*/g, ' ').trim()));
  return {
    column,
    first: likenessOf(names.map(([word]) => word)),
    last: likenessOf(names.map((words) => words[words.length - 1])),
    hasSeveralWords: shareOf(names, ({ length }) => length > 1) > MOST,
    isVietnamese: shareOf(names, ([word]) => isVietnameseFamilyName(word)) > 0.5,
    isWrittenWhole: shareOf(cells, (cell) => /^[\p{sc=Han}\p{sc=Hangul}]{3,4}$/u.test(cell)) > 0.5,
  };
}

function asWholeNames({ column, first, last, hasSeveralWords, isWrittenWhole }: WordColumn): Reading {
  const evidence = hasSeveralWords
    ? Math.max(first.given + last.family, first.family + last.given)
    : Math.max(first.given, first.family) * (isWrittenWhole ? 4 : 1);
  return {
    columns: { name: column },
    evidence,
    usualness: hasSeveralWords || isWrittenWhole ? USUAL.givenFirst + USUAL.bothHalves : 0,
  };
}

function asHalves(given: WordColumn, family: WordColumn): Reading {
  // A family name may well have several words.
  const isGivenThenFamily =
    !given.hasSeveralWords &&
    !given.isWrittenWhole &&
    !family.isWrittenWhole &&
    family.column === given.column + 1;
  const areSingle = [given, family].every((each) => !each.hasSeveralWords && !each.isWrittenWhole);
  return {
    columns: { given: given.column, family: family.column },
    evidence:
      given.first.given +
      Math.max(
        family.first.family,
        family.hasSeveralWords && family.first.given < 0.5 ? family.last.family : -2,
      ),
    usualness:
      USUAL.bothHalves +
      (family.isVietnamese && !given.hasSeveralWords && given.column === family.column + 1
        ? USUAL.vietnamese
        : 0) +
      (given.column < family.column ? USUAL.givenFirst : 0) -
      (Math.abs(given.column - family.column) > 1 ? USUAL.adjacent : 0) -
      (areSingle || isGivenThenFamily ? 0 : USUAL.oneWordHalves),
  };
}

/** A middle name may stand between the halves. */
function areNear(a: number, b: number, candidates: number[]): boolean {
  return Math.abs(a - b) === 1 || (Math.abs(a - b) === 2 && candidates.includes((a + b) / 2));
}

function shareKnown(cells: string[]): number {
  const different = [...new Set(cells)];
  // A town may end as a family name does, but not most towns in a list.
  const byEnding = different.length > 2 ? shareOf(different, endsAsFamilyName) : 0;
  return Math.max(shareOf(different, hasKnownName), byEnding > MOST ? byEnding : 0);
}

export function holdsKnownNames(cells: string[]): boolean {
  return shareKnown(cells) >= FEWEST_KNOWN;
}

/** Weighs each column of words as whole names, and each pair as the two halves. `isKnown` if known names bear it out. */
export function likeliestNames(
  candidates: number[],
  values: string[][],
): { columns: RosterColumns; isKnown: boolean } {
  const all = candidates.slice(0, MOST_COLUMNS).map((column) => profileOf(column, values[column]));
  // Whole names further right are a tutor's or a parent's.
  const [, ...others] = all.filter((each) => each.hasSeveralWords && asWholeNames(each).evidence >= SURE);
  const columns = all.filter(
    (each) => !others.includes(each) || each.first.given + each.last.given < SURE / 2,
  );
  // A column that repeats itself, and has no known name, holds subjects or classes.
  const halves = columns.filter(
    ({ column }) =>
      values[column].some(hasKnownName) || new Set(values[column]).size > MOST * values[column].length,
  );
  const readings = columns.flatMap((own) => [
    asWholeNames(own),
    ...columns
      .filter(({ column }) => areNear(own.column, column, candidates))
      .filter((other) => halves.includes(other) === halves.includes(own))
      .map((other) => asHalves(own, other)),
  ]);
  const usedBy = (reading: Reading): number[] => Object.values(reading.columns).map(Number);
  const scoreOf = (reading: Reading): number =>
    reading.evidence +
    reading.usualness -
    USUAL.furtherLeft * candidates.indexOf(Math.min(...usedBy(reading)));
  const best: Reading | undefined = readings.sort((a, b) => scoreOf(b) - scoreOf(a))[0];
  return {
    columns: best?.columns ?? {},
    isKnown: !!best && sum(usedBy(best).map((column) => shareKnown(values[column]))) >= FEWEST_KNOWN,
  };
}

/** The column of a heading and the next, unless the first is more like whole names by itself. */
export function halvesUnderOneHeading(column: number, values: string[][]): RosterColumns {
  const [left, right] = [column, column + 1].map((each) => profileOf(each, values[each]));
  const [best] = [asHalves(left, right), asHalves(right, left)].sort((a, b) => b.evidence - a.evidence);
  return !left.isWrittenWhole &&
    best.evidence >= asWholeNames(left).evidence &&
    (!left.hasSeveralWords || holdsKnownNames(values[right.column]))
    ? best.columns
    : {};
}

/** The column beside the only half that has a known heading, if it has known names of the other kind. */
export function missingHalf(named: RosterColumns, candidates: number[], values: string[][]): RosterColumns {
  const part = typeof named.given === 'number' ? 'family' : 'given';
  const [other] = candidates
    .filter((column) => areNear(column, named.given ?? named.family ?? -1, candidates))
    .map((column) => profileOf(column, values[column]))
    .filter(({ first, last }) => Math.min(first[part], last[part]) >= 2 * FEWEST_KNOWN)
    .sort((a, b) => b.first[part] - a.first[part]);
  return other ? { [part]: other.column } : {};
}
