// A cell that shows nothing is none of a sheet's cells, until the user says that it is a seat.

import { groupBy } from '../../../engine/groupBy';
import { LIMITS } from '../../../engine/limits';
import { inReadingOrder, addressText, isInBox, type Address } from '../../table/box';
import type { SheetCell } from './sheetCells';

export function covers({ line, column, width, height }: SheetCell, address: Address): boolean {
  return isInBox({ top: line, bottom: line + height - 1, left: column, right: column + width - 1 }, address);
}

/** A blank in a row and a column of seats brings in all such. One in an aisle, or at the edge, stands for itself. */
export function withBlanks(cells: SheetCell[], seats: SheetCell[], examples: Address[]): SheetCell[] {
  if (examples.length === 0) return cells;
  const onLine = groupBy(cells, ({ line }) => line);
  const tall = cells.filter(({ height }) => height > 1);
  const isBlank = (address: Address): boolean =>
    ![onLine.get(address.line) ?? [], tall].some((own) => own.some((cell) => covers(cell, address)));
  const [lines, columns] = (['line', 'column'] as const).map(
    (axis) => new Set(seats.map((seat) => seat[axis])),
  );
  const pointed = examples
    .filter(isBlank)
    .filter(({ line, column }) => lines.has(line) || columns.has(column));
  const isAmongSeats = pointed.some(({ line, column }) => lines.has(line) && columns.has(column));
  const alike =
    isAmongSeats && lines.size * columns.size <= LIMITS.seatsInRoom
      ? [...lines].flatMap((line) => [...columns].map((column) => ({ line, column }))).filter(isBlank)
      : [];
  const blanks = [...groupBy([...pointed, ...alike], addressText).values()].map(
    ([{ line, column }]): SheetCell => ({ line, column, text: '', width: 1, height: 1, isBoxed: false }),
  );
  return [...cells, ...blanks].sort(inReadingOrder);
}
