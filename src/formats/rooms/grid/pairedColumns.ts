// A hall's plan may be a row of small tables, "Seat | Register No." again and again: each is a column of seats.

import { groupBy } from '../../../engine/groupBy';
import { looksLikeName, ROSTER_HEADINGS } from '../../roster/rosterWords';
import { keyword } from '../../table/cells';
import { lookUp } from '../../table/headings';
import { ROOM_HEADINGS } from '../roomWords';
import type { Notation } from './notations';
import { isVacant } from './places';
import { isWord, type SheetCell } from './sheetCells';

const FEWEST_TABLES = 3;
const MOST_HEADINGS = 4;

const namesSeat = (heading: string): boolean =>
  ['seat', 'label'].includes(lookUp(ROOM_HEADINGS, heading)?.field ?? '');

/** How many headings each table has, and which is the seat's or else the candidate's id. */
export function pairingOf(headings: string[]): { span: number; at: number } | undefined {
  const span = headings.indexOf(headings[0], 1);
  if (span < 2 || span > MOST_HEADINGS || headings.length < FEWEST_TABLES * span) return undefined;
  if (!headings.every((heading, index) => keyword(heading) === keyword(headings[index % span])))
    return undefined;
  const own = headings.slice(0, span);
  const at = [
    own.findIndex(namesSeat),
    own.findIndex((heading) => lookUp(ROSTER_HEADINGS, heading)?.field === 'id'),
  ].find((index) => index >= 0);
  return at === undefined ? undefined : { span, at };
}

/** With no headings, numbers that each have a name on their right. */
function numbersBesideNames(cells: SheetCell[]): Notation[] {
  const pairs = cells.flatMap((cell, index) => {
    const next: SheetCell | undefined = cells[index + 1];
    const isPair = cell.label && next?.line === cell.line && next.column === cell.column + 1 && isWord(next);
    return isPair && looksLikeName(next.text) ? [[cell, next]] : [];
  });
  const columns = new Set(pairs.map(([{ column }]) => column));
  const labels = cells.filter(({ label }) => label);
  const isVaried = new Set(pairs.map(([, { text }]) => text)).size > pairs.length / 2;
  if (columns.size < FEWEST_TABLES || pairs.length < 0.7 * labels.length || !isVaried) return [];
  const names = new Set(pairs.map(([, name]) => name));
  return [
    {
      kind: 'labels',
      name: 'numbers beside names',
      weight: 1.5,
      span: 2,
      isSeat: ({ label, column }) => !!label && columns.has(column),
      isBesideSeat: (cell) => names.has(cell),
      doubt: 'each number with a name beside it was taken for a seat. The names are not kept',
    },
  ];
}

export function pairedNotations(cells: SheetCell[]): Notation[] {
  const [seats, beside] = [new Set<SheetCell>(), new Set<SheetCell>()];
  let table: { span: number; columns: Set<number>; line: number; isNumbered: boolean } | undefined;
  for (const [line, own] of groupBy(
    cells.filter(({ text }) => text),
    (cell) => cell.line,
  )) {
    const pairing = pairingOf(own.map(({ text }) => text));
    if (pairing) {
      const { span, at } = pairing;
      const columns = new Set(own.filter((_, index) => index % span === at).map(({ column }) => column));
      table = { span, columns, line, isNumbered: namesSeat(own[at].text) };
      continue;
    }
    const row = own.filter(
      (cell) => table?.columns.has(cell.column) && (/^\S*\d\S*$/.test(cell.text) || isVacant(cell)),
    );
    if (!table || line > table.line + 1 || row.length === 0) continue;
    table.line = line;
    for (const cell of own) (row.includes(cell) ? seats : beside).add(cell);
  }
  if (!table || seats.size === 0) return numbersBesideNames(cells);
  return [
    {
      kind: table.isNumbered ? 'labels' : 'names',
      name: 'tables side by side',
      // The headings say which cells are seats, and no other notation has that.
      weight: MOST_HEADINGS,
      span: table.span,
      isSeat: (cell) => seats.has(cell),
      isBesideSeat: (cell) => beside.has(cell),
      doubt:
        'each of the tables that stand side by side was taken for a column of seats. Who sat there is not kept',
    },
  ];
}
