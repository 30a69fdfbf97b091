import { listed, quote } from '../messages';
import { keyword, shareOf } from '../table/cells';
import { cellOf, hasColumn, HEADER_DEPTH } from '../table/headings';
import type { Line } from '../table/table';
import { countFromOne } from './person';
import {
  looksLikeId,
  looksLikeName,
  OTHER_NUMBER_HEADING,
  SECRET_HEADING,
  type RosterColumns,
} from './rosterWords';

const MOST = 0.7;

interface UnreadColumn {
  heading: string;
  cells: string[];
}

function holdsNames({ cells }: UnreadColumn): boolean {
  return shareOf(cells, looksLikeName) > MOST && new Set(cells).size > cells.length / 2;
}

/** Shorter numbers are marks, ages or line numbers. */
function holdsIds({ heading, cells }: UnreadColumn): boolean {
  return (
    cells.length > 1 &&
    !OTHER_NUMBER_HEADING.test(keyword(heading)) &&
    shareOf(cells, (cell) => looksLikeId(cell) && /\d{3}|\p{L}\d\d/u.test(cell)) > MOST &&
    new Set(cells).size === cells.length
  );
}

/** A list that gave no names, or no real ids, may have them under a heading that is not known. */
export function doubtsAboutUnread(
  lines: Line[],
  columns: RosterColumns,
  headers: string[],
  ofNeeds: number[],
): string[] {
  const read = [...Object.values(columns), ...ofNeeds];
  const sample = lines.slice(0, 2 * HEADER_DEPTH);
  const unread = headers
    .map((heading, column) => ({ heading, cells: sample.map(({ cells }) => cells[column] ?? '') }))
    .filter(({ heading }, column) => !read.includes(column) && !SECRET_HEADING.test(keyword(heading)));
  const [names, ids] = [holdsNames, holdsIds].map((holds) =>
    listed(unread.filter(holds).map(({ heading }) => quote(heading))),
  );
  const countsLines = countFromOne(sample.map((line) => cellOf(line, columns, 'id')));
  return [
    names &&
      !hasColumn(columns, 'name', 'given', 'family') &&
      `No names were read, though ${names} may hold them.`,
    ids && !hasColumn(columns, 'id') && `No ids were read, though ${ids} may hold them.`,
    ids &&
      countsLines &&
      `The ids are just 1, 2, 3 and so on. If ${ids} holds the real ones, choose Id in the menu above it.`,
  ].flatMap((doubt) => doubt || []);
}
