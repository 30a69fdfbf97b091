// A seat's cell may hold more than its label: a word before the number, or whoever sits there.

import { groupBy } from '../../../engine/groupBy';
import { keyword } from '../../table/cells';
import { meaningOfMark, namesRoom, rowNameIn } from './gridWords';
import { seatLabelIn, type SeatLabel } from './seatLabels';
import type { SheetCell } from './sheetCells';

const WORD_AND_NUMBER = /^(\p{L}{2,14})[ .#-]{0,3}(\d{1,4})(?: ?(\(.{1,24}\)))?$/u;
const LABEL_AND_MORE = /^((?:\p{L}{2,9} )??\S{1,8}?)[.:)]? (?:[-–:] )?(\S.{0,79})$/u;
/** A bare number after a name is the person's own. */
const NAME_AND_LABEL = /^(.{2,60}) [([](\p{L}\S{1,7})[)\]]$/u;
const FEWEST_SEATS = 6;
/** Two columns of "1. Ada Quill" are a class list. */
const FEWEST_COLUMNS = 3;
/** Of all the sheet's text. Headings such as "Column 1" come to less. */
const SMALLEST_SHARE = 0.3;

/** How many cells away the next row is looked for. */
const REACH = 100;

type Reading = [cell: SheetCell, label: SeatLabel];

function afterWord(cell: SheetCell): Reading[] {
  const [whole, word, number, mark] = WORD_AND_NUMBER.exec(cell.text) ?? [];
  if (!whole || namesRoom(word)) return [];
  return [[cell, { text: whole.replace(/ ?\(.*/, ''), family: 'coded', number: Number(number), mark }]];
}

function besideOccupant(cell: SheetCell): Reading[] {
  const [, first = '', more = ''] = LABEL_AND_MORE.exec(cell.text) ?? [];
  const label = seatLabelIn(first) ?? seatLabelIn(NAME_AND_LABEL.exec(cell.text)?.[2] ?? '');
  // Four digits before a name are the person's own.
  if (!label || label.number >= 1000 || rowNameIn(cell.text) !== undefined) return [];
  return [[cell, meaningOfMark(more) ? { ...label, mark: more } : { ...label, hasOccupant: true }]];
}

/** "Broken" between seats 4 and 6 is seat 5, and so it is at the end of a row after 3 and 4. */
export function addMissingLabels(all: SheetCell[]): void {
  for (const [index, cell] of all.entries()) {
    if (cell.label) continue;
    const labelAt = (step: number): SeatLabel | undefined =>
      all[index + step]?.line === cell.line ? all[index + step].label : undefined;
    const touches = (step: number): boolean => all[index + step]?.column === cell.column + step * cell.width;
    const side = labelAt(-1) ? -1 : 1;
    const [before, further, after] = [side, 2 * side, -side].map(labelAt);
    if (!before || !meaningOfMark(cell.text)?.outOfService) continue;
    // Beyond the row's end it could be a remark, unless other rows have a seat there.
    const isInColumn = (): boolean =>
      touches(side) &&
      all
        .slice(Math.max(0, index - REACH), index + REACH)
        .some(({ column, label }) => label && column === cell.column);
    const step = after ? (after.number - before.number) / 2 : before.number - (further?.number ?? NaN);
    const number = before.number + step;
    if (Math.abs(step) !== 1 || number < 1 || (!after && !isInColumn())) continue;
    const text = before.text.replace(/\d+(?=\D*$)/, ({ length }) =>
      String(number).padStart(before.text.includes('0' + before.number) ? length : 0, '0'),
    );
    cell.label = { text, family: before.family, number, mark: cell.text };
  }
}

/** Gives such cells their labels, if they lie over the sheet as seats do. */
export function addWordyLabels(all: SheetCell[]): void {
  const filled = all.filter(({ text }) => text);
  const open = filled.filter(({ text, label }) => !label && /\d/.test(text));
  if (open.length < FEWEST_SEATS) return;
  const stemOf = ([, { text }]: Reading): string => keyword(text).replace(/\d/g, '');
  for (const readings of [
    ...groupBy(open.flatMap(afterWord), stemOf).values(),
    open.flatMap(besideOccupant),
  ]) {
    const countOf = (axis: 'line' | 'column'): number =>
      [...groupBy(readings, ([cell]) => cell[axis]).values()].filter(({ length }) => length > 1).length;
    const areSeats =
      readings.length >= Math.max(FEWEST_SEATS, SMALLEST_SHARE * filled.length) &&
      countOf('line') > 1 &&
      countOf('column') >= FEWEST_COLUMNS;
    if (areSeats) for (const [cell, label] of readings) cell.label ??= label;
  }
}
