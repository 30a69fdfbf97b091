// Some rooms that are given by their rows and columns are no even block: their benches differ, or they have a line for each section.

import { sum } from '../../../engine/counts';
import { rowLetters } from '../../../engine/labels';
import { quote } from '../../messages';
import { isTotal, shareOf } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import { placeOf, type Line } from '../../table/table';
import { checkLimit } from '../roomLimits';
import type { RoomColumns } from '../roomWords';
import { itemsIn, withFields, type Listing, type Values } from './listing';
import { countIn, givesRows } from './sizes';

/** A "block" may as well be a building, with a room 101 of its own. */
const SIDE_OF_ROOM =
  /^(left|right|cent(er|re)|middle|links|rechts|mitte|gauche|droite|milieu)( (side|block))?$/i;

/** One number; one for each bench of a row; or one for each of the room, row after row. */
const benchSizesOn = (line: Line, columns: RoomColumns): number[] =>
  itemsIn(cellOf(line, columns, 'perBench')).map(Number);

/** Each seat's row, its number, and whether an aisle follows. */
function seatsOn({ table, columns }: Listing, line: Line): Values {
  if (isTotal(line.cells)) return 'a total';
  const text = (field: keyof RoomColumns): string => cellOf(line, columns, field);
  const rows = countIn(text('rows'), 'number of rows');
  const across = countIn(text('perRow') || text('benches'), 'number in a row');
  if (typeof rows === 'string') return rows;
  if (typeof across === 'string') return across;
  const [sizes, benches] = text('perBench') ? [benchSizesOn(line, columns), across] : [[across], 1];
  const areCounts = sizes.every((size) => Number.isInteger(size) && size >= 0);
  if (!areCounts || sum(sizes) === 0 || ![1, benches, rows * benches].includes(sizes.length))
    return `${quote(text('perBench'))} does not give a number for each bench`;
  const place = placeOf(table, line.number);
  checkLimit(place, rows, 'rows in a room');
  checkLimit(place, benches, 'cells in a row');
  checkLimit(place, (sum(sizes) * rows * benches) / sizes.length, 'seats in a room');
  return Array.from({ length: rows }, (_, row) => {
    const own = Array.from({ length: benches }, (_, bench) => sizes[(row * benches + bench) % sizes.length]);
    const endsBench = own.flatMap((size) => Array.from({ length: size }, (_, seat) => seat === size - 1));
    return endsBench.map((isEnd, seat) => [
      rowLetters(row),
      String(seat + 1),
      isEnd && seat < endsBench.length - 1 ? 'yes' : '',
    ]);
  }).flat();
}

/** The list with a line for each seat. Nothing if its rooms are even blocks. */
export function withBlocksSpread(listing: Listing): Listing | undefined {
  const { lines, columns } = listing;
  if (!hasColumn(columns, 'room') || !givesRows(columns)) return undefined;
  const isUneven =
    lines.some((line) => benchSizesOn(line, columns).length > 2) ||
    shareOf(lines, (line) => SIDE_OF_ROOM.test(cellOf(line, columns, 'section'))) > 0.5;
  const rest = { ...columns, rows: null, perRow: null, benches: null, perBench: null, capacity: null };
  return isUneven
    ? withFields({ ...listing, columns: rest }, ['row', 'seat', 'aisleAfter'], (line) =>
        seatsOn(listing, line),
      )
    : undefined;
}
