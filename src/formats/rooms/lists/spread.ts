// What a series of columns such as "Left, Right" or "Row 1, Row 2" holds in a list.

import { quote } from '../../messages';
import { isTotal, numberIn, shareOf } from '../../table/cells';
import { cellOf, hasColumn, unreadHeadings } from '../../table/headings';
import type { Line } from '../../table/table';
import { seriesIn, type Series } from '../columnSeries';
import { isFloorText } from '../grid/sheetCells';
import type { RoomColumns } from '../roomWords';

const LONGEST_BENCH = 60;

export const SPREADS = {
  blocks: { label: 'Block size', meaning: 'the number of seats in a block of the row' },
  rows: { label: 'Row length', meaning: 'the number of seats in a row' },
  depths: { label: 'Column size', meaning: 'the number of seats in a column' },
  seats: { label: 'A seat', meaning: 'a seat of the row' },
};

export interface Spread extends Series {
  holds: keyof typeof SPREADS;
}

export function filledIn(line: Line, { columns }: Series): string[] {
  return columns.map((column) => line.cells[column] ?? '').filter((cell) => !isFloorText(cell));
}

/** Seats' own numbers never come twice, or else run 1, 2, 3 in each row. */
function couldBeSeatNumbers(rows: string[][]): boolean {
  const all = rows.flat();
  return (
    new Set(all).size === all.length ||
    rows.every((row) => row.every((cell, index) => Number(cell) === index + 1))
  );
}

/** Nothing if the list is better read by its other columns. With no column of rooms, occupants are left to the reader of drawings. */
export function spreadOf(header: Line | undefined, lines: Line[], columns: RoomColumns): Spread | undefined {
  const has = (...fields: (keyof RoomColumns)[]): boolean => hasColumn(columns, ...fields);
  const series = seriesIn(unreadHeadings(header, columns));
  const isSeatABench = !has('row') && /bench|desk/i.test(header?.cells[columns.seat ?? -1] ?? '');
  if (!series || has('x', 'label', 'rows', 'first') || (has('seat') && !isSeatABench)) return undefined;
  const own = lines.filter((line) => !isTotal(line.cells) && filledIn(line, series).length > 0);
  const rows = own.map((line) => filledIn(line, series));
  const areCounts = shareOf(rows.flat(), (cell) => (numberIn(cell) ?? Infinity) <= LONGEST_BENCH) > 0.9;
  const rooms = new Set(own.map((line) => cellOf(line, columns, 'room')).filter(Boolean)).size;
  if (areCounts && has('row') && ['side', 'block'].includes(series.kind) && !couldBeSeatNumbers(rows))
    return { ...series, holds: 'blocks' };
  if (rooms === 0 || has('capacity', 'perRow', 'benches')) return undefined;
  if (rooms <= 0.7 * own.length || has('row', 'seat'))
    return series.kind === 'block' ? undefined : { ...series, holds: 'seats' };
  if (!areCounts || !['row', 'column'].includes(series.kind)) return undefined;
  return { ...series, holds: series.kind === 'row' ? 'rows' : 'depths' };
}

export function doubtAboutSpread(header: Line | undefined, { columns, holds }: Spread): string {
  const [first, last] = [columns[0], columns[columns.length - 1]].map((column) =>
    quote(header?.cells[column] ?? ''),
  );
  return `Each column from ${first} to ${last} was read as ${SPREADS[holds].meaning}. Check the map.`;
}
