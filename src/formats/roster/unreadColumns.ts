import { listed, quote } from '../messages';
import { keyword, shareOf } from '../table/cells';
import { hasColumn, HEADER_DEPTH } from '../table/headings';
import type { Line } from '../table/table';
import {
  looksLikeId,
  looksLikeName,
  OTHER_NUMBER_HEADING,
  SECRET_HEADING,
  type RosterColumns,
} from './rosterWords';

const MOST = 0.7;

function holdsNames(cells: string[]): boolean {
  return shareOf(cells, looksLikeName) > MOST && new Set(cells).size > cells.length / 2;
}

/** Shorter numbers are marks, ages or line numbers. */
function holdsIds(cells: string[]): boolean {
  const isId = (cell: string): boolean => looksLikeId(cell) && /\d{3}|\p{L}\d\d/u.test(cell);
  return cells.length > 1 && shareOf(cells, isId) > MOST && new Set(cells).size === cells.length;
}

/** A list that gave no names, or no ids, may have them under a heading that is not known. */
export function doubtsAboutUnread(
  lines: Line[],
  columns: RosterColumns,
  headers: string[],
  ofNeeds: number[],
): string[] {
  const read = [...Object.values(columns), ...ofNeeds];
  const sample = lines.slice(0, 2 * HEADER_DEPTH);
  const doubt = (what: string, holds: (cells: string[], heading: string) => boolean): string[] => {
    const unread = headers.filter(
      (heading, column) =>
        !read.includes(column) &&
        !SECRET_HEADING.test(keyword(heading)) &&
        holds(
          sample.map(({ cells }) => cells[column] ?? ''),
          keyword(heading),
        ),
    );
    return unread.length > 0
      ? [`No ${what} were read, though ${listed(unread.map(quote))} may hold them.`]
      : [];
  };
  return [
    ...(hasColumn(columns, 'name', 'given', 'family') ? [] : doubt('names', holdsNames)),
    ...(hasColumn(columns, 'id')
      ? []
      : doubt('ids', (cells, heading) => holdsIds(cells) && !OTHER_NUMBER_HEADING.test(heading))),
  ];
}
