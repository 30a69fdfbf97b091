// A list that was typed or printed has its ids and names in one cell.

import { commonest, shareOf } from '../table/cells';
import { HEADER_DEPTH } from '../table/headings';
import { filledCells, type Line, type Table } from '../table/table';
import { findColumns } from './findColumns';
import { holdsKnownNames } from './names/nameColumns';
import { haveGivenNameBeforeComma } from './names/nameOrder';
import { identifiesPeople, looksLikeName, type RosterColumns } from './rosterWords';

const FIELDS = ['id', 'name', 'email'] as const;
const MOST = 0.8;
const FEWEST_ALIKE = 3;
const NAME = String.raw`(?<name>\p{L}[\p{L}\p{M} ,.'’-]{0,80}?)`;
const ID = String.raw`(?<id>\p{L}{0,4}\p{Nd}[\p{L}\p{Nd}/-]{0,20})`;
const MARKS = String.raw`(?:(?:,| [-–]|:)? [\d., ]*)?`;
const FORMS = [
  String.raw`\d{1,4}[.)、] ?${NAME}(?![^]*\d{4})${MARKS}`,
  String.raw`${ID}(?: [-–:])? +${NAME}(?![^]*\d{5})${MARKS}`,
  String.raw`${NAME} [([]${ID}[)\]]?`,
  String.raw`${NAME}(?: ?[-–:] ?| )(?=\S*\d{4})${ID}`,
  String.raw`"?${NAME}"? [<(](?<email>[^\s@]+@[^\s@]+)[>)][;,]?`,
  String.raw`(?<id>\p{Lu}{0,2}\d{4,20})(?<name>[\p{sc=Han}\p{sc=Hangul}]{2,5})`,
  String.raw`(?<name>[\p{sc=Han}\p{sc=Hangul}]{2,5})(?<id>\d{4,20})`,
].map((form) => new RegExp(`^${form}$`, 'u'));
/** A number in a register that nobody has. */
const UNFILLED = /^\d{1,3} ?[-.)]$/;
/** After a name, and no part of it. */
const LOGIN = /(?: ?:| [-–]) [\w-]{2,39}$/;

/** Nothing, for a line that is not written like the others. */
type Parting = (line: Line) => Partial<Record<(typeof FIELDS)[number], string>> | undefined;

const textOf = (line: Line): string => filledCells(line).join(', ').replace(/\s+/g, ' ');

/** A short list may have a title and a note too. */
function holdsForMost(lines: Line[], test: (line: Line) => boolean): boolean {
  const count = lines.filter(test).length;
  return count > MOST * lines.length || (count >= FEWEST_ALIKE && lines.slice(1, -1).every(test));
}

/** `0412 Ken Ito`, `Ito, Ken (0412)`, `Ken Ito <ken@…>`, if nearly all lines have one such form. */
function partingByForm(top: Line[]): Parting | undefined {
  const form = FORMS.find((each) => holdsForMost(top, (line) => each.test(textOf(line))));
  const isRun = (cell: string): boolean =>
    /\p{L}{2}/u.test(cell) && /[\p{Nd}@]/u.test(cell) && /[ \p{sc=Han}\p{sc=Hangul}]/u.test(cell);
  return form && holdsForMost(top, ({ cells }) => cells.some(isRun))
    ? (line) => form.exec(textOf(line))?.groups
    : undefined;
}

/** `Ken Ito: kito`, where some have given no login. */
function partingByLogins(top: Line[]): Parting | undefined {
  const nameOn = (line: Line): string => textOf(line).replace(LOGIN, '');
  const areNames =
    shareOf(top, (line) => line.cells.length === 1 && LOGIN.test(textOf(line))) > 0.5 &&
    shareOf(top.map(nameOn), looksLikeName) > MOST &&
    holdsKnownNames(top.map(nameOn));
  return areNames ? (line) => (line.isAside ? undefined : { name: nameOn(line) }) : undefined;
}

/** Words with one space between them stay together, unless their script needs no spaces. Anything else stands alone. */
function runsOn({ cells }: Line): string[] {
  const joins = (word: string): boolean =>
    looksLikeName(word) && !/\p{sc=Han}|\p{sc=Hangul}|-.+-/u.test(word);
  const runs: string[] = [];
  let isOpen = false;
  for (const word of cells.join(', ').split(/ |(?<=[:|])|(?=[:|])/)) {
    if (isOpen && joins(word)) runs[runs.length - 1] += ` ${word}`;
    else if (/[\p{L}\d]/u.test(word)) runs.push(word);
    isOpen = joins(word);
  }
  return runs.map((run) => run.replace(/^[(<[]|[)>\],;]+$/g, ''));
}

/** No separator has made columns of it. The comma of "Family, Given" may have been taken for one. */
function needsCutting(top: Line[]): boolean {
  const most = (test: (cells: string[]) => boolean): boolean =>
    shareOf(top, ({ cells }) => test(cells)) >= MOST;
  if (!most(({ length }) => length <= 2)) return false;
  const seconds = top.map(({ cells }) => cells[1] ?? '');
  return (
    !identifiesPeople(findColumns(undefined, top).guessed) ||
    most((cells) => cells.some((cell) => /\S {3,}\S/.test(cell))) ||
    (most(([first, second = '']) => looksLikeName(first) && /^\p{L}+[ :].*\d/u.test(second)) &&
      holdsKnownNames(seconds.map((cell) => cell.split(/[ :]/)[0])))
  );
}

/** Any other order of words and numbers, if most lines start alike and some of their names are known. */
function partingByRuns(top: Line[]): Parting | undefined {
  if (!needsCutting(top)) return undefined;
  const startOf = (runs: string[]): string => String(runs.slice(0, 3).map(looksLikeName));
  const cut = top.map((line) => ({ ...line, cells: runsOn(line) }));
  const usual = commonest(cut.map(({ cells }) => startOf(cells)));
  const alike = cut.filter(({ cells }) => startOf(cells) === usual);
  const { id, name, given, family, email } = findColumns(undefined, alike).guessed;
  const nameIn = (runs: string[]): string =>
    [name, given, family]
      .filter((column) => typeof column === 'number')
      .sort((a, b) => a - b)
      .map((column) => runs[column])
      .join(' ');
  if (
    alike.length <= Math.max(2, top.length / 2) ||
    !holdsKnownNames(alike.map(({ cells }) => nameIn(cells)))
  )
    return undefined;
  return (line) => {
    const runs = runsOn(line);
    return startOf(runs) === usual
      ? { id: runs[id ?? -1], name: nameIn(runs), email: runs[email ?? -1] }
      : undefined;
  };
}

/** Spaces do not show where a name ends. A short code that ends many of them is a sex or a subject. */
function endInMarks(names: string[]): boolean {
  const ends = names.map((name) => name.slice(name.lastIndexOf(' ') + 1));
  return (
    names.every((name) => name.includes(' ')) &&
    new Set(ends).size <= names.length / 2 &&
    ends.every((end) => /^(\p{Lu}{1,4}|[Mm]ale|[Ff]emale|[mfw])$/u.test(end)) &&
    !holdsKnownNames(ends) &&
    holdsKnownNames(names)
  );
}

/** All on one line, as in a sentence or the address field of a message. */
export function runsAcross({ lines }: Table): boolean {
  const cells = lines.length === 1 ? filledCells(lines[0]) : [];
  const isWholeName = (cell: string): boolean =>
    looksLikeName(cell) && / |^[\p{sc=Han}\p{sc=Hangul}]{2,4}$/u.test(cell);
  return (
    cells.length > 2 &&
    (cells.every((cell) => cell.includes('@')) || (cells.every(isWholeName) && holdsKnownNames(cells)))
  );
}

/** The table with a cell for each field, if they are run together. */
export function withRunsParted(table: Table): { table: Table; columns: RosterColumns } | undefined {
  const top = table.lines
    .slice(0, HEADER_DEPTH)
    .filter(({ cells, isAside }) => !isAside && !UNFILLED.test(cells.join()));
  if (
    top.every(({ cells }) => cells.length === 1) &&
    haveGivenNameBeforeComma(top.map(({ cells }) => cells[0]).filter(looksLikeName))
  ) {
    const lines = table.lines.map((line) => ({ ...line, cells: line.cells[0].split(/ *, */) }));
    return { table: { ...table, lines }, columns: { given: 0, family: 1 } };
  }
  const partsOn = partingByForm(top) ?? partingByLogins(top) ?? partingByRuns(top);
  if (!partsOn) return undefined;

  const parts = table.lines.map(partsOn);
  const fields = FIELDS.filter((field) => parts.some((each) => each?.[field]));
  const found = parts.filter((each) => each !== undefined);
  while (endInMarks(found.map(({ name = '' }) => name)))
    for (const each of found) each.name = each.name?.replace(/,? [^ ]*$/, '');
  const lines = table.lines.map((line, index) => ({
    ...line,
    // Any other line stays whole, under the names, where a title or a note is told from a person.
    cells: fields.map((field) =>
      parts[index]
        ? (parts[index][field] ?? '')
        : field === 'name' && !UNFILLED.test(textOf(line))
          ? textOf(line)
          : '',
    ),
  }));
  return {
    table: { ...table, lines },
    columns: Object.fromEntries(fields.map((field, column) => [field, column])),
  };
}
