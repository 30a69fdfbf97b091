// What stands above the people, in a list that has no headings that we know.

import { fullName } from '../../workspace/model/interchange';
import { quote } from '../messages';
import type { Skipped } from '../source';
import { shareOf } from '../table/cells';
import { cellOf, HEADER_DEPTH, lookUp } from '../table/headings';
import { filledCells, skip, type Line, type Table } from '../table/table';
import { hasKnownName } from './names/knownNames';
import type { ListedPerson } from './people';
import { ROSTER_HEADINGS, type RosterColumns } from './rosterWords';

const LONGEST_TITLE = 5;
const FEWEST_ALIKE = 5;
const TITLE_WORDS =
  /(?<!\p{L})(list[ae]?|lijst|roster|class|course|exam\p{L}*|final|midterm|report|export\p{L}*|students|candidates|participants|attendance|semester|teilnehmer\p{L}*|klausur|étudiants|alumnos|estudiantes|alunos|elenco|daftar|danh sách|список)(?!\p{L})|名单|名册|名單|名簿|명단/iu;

/** Words mixed with numbers, a colon, a phrase, or words that are nobody's name. */
function isTitleLine({ cells }: Line): boolean {
  const holdsHeadings = (cell: string): boolean =>
    cell.split(/ +/).filter((word) => lookUp(ROSTER_HEADINGS, word)).length > 1;
  return cells.some(
    (cell) =>
      /\p{L} \d|:|^\p{Lu}\S*(?: \S+){0,4}?(?: \p{Ll}{3,}){3}/u.test(cell) ||
      TITLE_WORDS.test(cell) ||
      holdsHeadings(cell),
  );
}

/** A title stands above the one blank line in the list, or is one cell that is written as no line below it is. */
export function linesBelowTitle(table: Table, skipped: Skipped[]): Line[] {
  const { lines } = table;
  const starts = [...lines.keys()].filter(
    (index) => index > 0 && lines[index].number > lines[index - 1].number + 1,
  );
  const apart = lines.slice(0, starts.length === 1 ? starts[0] : 0);
  const close = lines.slice(
    0,
    Math.max(
      0,
      lines.findIndex((line) => !isTitleLine(line) || filledCells(line).length > 1),
    ),
  );
  const isShort = ({ length }: Line[]): boolean => length <= Math.min(LONGEST_TITLE, lines.length / 3);
  const standsOut =
    shareOf(lines.slice(close.length, HEADER_DEPTH), isTitleLine) < 0.1 &&
    !close.some(({ cells }) => hasKnownName(cells.join(' ')) && !/[:\d]/.test(cells.join()));
  const title = isShort(apart) && apart.some(isTitleLine) ? apart : isShort(close) && standsOut ? close : [];
  for (const line of title) skipped.push(skip(table, line, 'a title'));
  return lines.slice(title.length);
}

/** For a first line that is written like a name, but not like the names below it. */
export function doubtAboutFirst([first, ...rest]: ListedPerson[]): string[] {
  if (rest.length < FEWEST_ALIKE || first.person.id || first.person.email) return [];
  const formOf = (each: ListedPerson): string =>
    String([
      filledCells(each.line).length,
      Math.min(fullName(each.person).split(' ').length, 2),
      /(^| )\p{Ll}{4}/u.test(fullName(each.person)),
      /\p{Ll}/u.test(fullName(each.person)),
      each.line.cells.some((cell) => /\d/.test(cell)),
    ]);
  const isUnlike = !rest.slice(0, HEADER_DEPTH).map(formOf).includes(formOf(first));
  return isUnlike && !hasKnownName(fullName(first.person))
    ? [
        `${quote(fullName(first.person))} on line ${first.line.number} was read as a person. If it is a title or a heading, delete it.`,
      ]
    : [];
}

/** Headings in a language that we do not know have words where every line below has an id. */
export function linesBelowWords(
  table: Table,
  lines: Line[],
  columns: RosterColumns,
  skipped: Skipped[],
): Line[] {
  const hasId = (line: Line): boolean => /\d/.test(cellOf(line, columns, 'id'));
  const first = lines.findIndex(hasId);
  const above = lines.slice(0, Math.max(0, first));
  // Headings may take two lines.
  if (
    !above.slice(-2).some((line) => cellOf(line, columns, 'id')) ||
    shareOf(lines.slice(first), hasId) < 0.9
  )
    return lines;
  for (const line of above) skipped.push(skip(table, line, 'a title or headings'));
  return lines.slice(above.length);
}
