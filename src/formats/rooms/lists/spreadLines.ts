// One line of a list may hold several rows or seats: in a series of columns, or listed in one cell. Each gets a line of its own.

import { groupBy } from '../../../engine/groupBy';
import { rowLetters } from '../../../engine/labels';
import { quote } from '../../messages';
import { isTotal, numberIn, shareOf } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import { type Line } from '../../table/table';
import { seriesIn, type Series } from '../columnSeries';
import { isFloorText } from '../grid/sheetCells';
import { checkLimit } from '../roomLimits';
import type { RoomColumns } from '../roomWords';
import { partsOfLabel } from './labelParts';
import { withFields, type Listing } from './listing';

const LONGEST_BENCH = 60;

/** A series that is read, and what each of its columns holds, in words for a menu. */
export interface Spread extends Series {
  holds: keyof typeof SPREADS;
}

export const SPREADS = {
  blocks: 'Seats in a block',
  rows: 'Seats in a row',
  depths: 'Seats in a column',
  seats: 'A seat of the row',
};

const filledIn = (line: Line, series: Series): string[] =>
  series.columns.map((column) => line.cells[column] ?? '').filter((cell) => !isFloorText(cell));

/** What a series of columns holds, if a list can be read by it. With no column of rooms, occupants are left to the reader of drawings. */
export function spreadOf(header: Line | undefined, lines: Line[], columns: RoomColumns): Spread | undefined {
  const taken = Object.values(columns);
  const series = seriesIn(
    (header?.cells ?? []).map((heading, column) => (taken.includes(column) ? '' : heading)),
  );
  if (!series || hasColumn(columns, 'x', 'label', 'rows')) return undefined;
  const own = lines.filter((line) => !isTotal(line.cells) && filledIn(line, series).length > 0);
  const cells = own.flatMap((line) => filledIn(line, series));
  const areCounts = shareOf(cells, (cell) => (numberIn(cell) ?? Infinity) <= LONGEST_BENCH) > 0.9;
  const rooms = new Set(own.map((line) => cellOf(line, columns, 'room')).filter(Boolean)).size;
  if (rooms > 0.7 * own.length && !hasColumn(columns, 'row', 'seat')) {
    if (hasColumn(columns, 'capacity') || !areCounts || series.kind === 'seat') return undefined;
    return { ...series, holds: series.kind === 'row' ? 'rows' : 'depths' };
  }
  // Seats' own numbers do not come twice in a row, nor in the next.
  const repeats = shareOf(
    own.slice(1),
    (line, index) =>
      filledIn(line, series).some((cell) => filledIn(own[index], series).includes(cell)) &&
      !filledIn(line, series).some((cell) => Number(cell) === 1),
  );
  if (areCounts && hasColumn(columns, 'row') && ['side', 'block'].includes(series.kind) && repeats > 0)
    return { ...series, holds: 'blocks' };
  return rooms > 0 &&
    series.kind !== 'block' &&
    (series.kind !== 'person' || !hasColumn(columns, 'row') || !hasColumn(columns, 'seat'))
    ? { ...series, holds: 'seats' }
    : undefined;
}

export function withSeriesSpread(listing: Listing, spread: Spread): Listing {
  const { columns } = listing;
  const lines = listing.lines.filter((line) => !isTotal(line.cells));
  const cellsOn = (line: Line): string[] => spread.columns.map((column) => line.cells[column] ?? '');
  const countsOn = (line: Line): string[] => filledIn(line, spread).filter((cell) => numberIn(cell) !== 0);
  const bare = { ...listing, lines, columns: { ...columns, capacity: null, seat: null } };
  if (spread.holds === 'blocks')
    return withFields(bare, ['perRow'], (line) => countsOn(line).map((count) => [count]));
  if (spread.holds === 'rows')
    return withFields(bare, ['row', 'perRow'], (line) =>
      countsOn(line).map((count, row) => [rowLetters(row), count]),
    );
  if (spread.holds === 'depths')
    return withFields(bare, ['row', 'seat'], (line) => {
      const depths = cellsOn(line).map((cell) => numberIn(cell) ?? 0);
      checkLimit(`${listing.place}, line ${line.number}`, Math.max(...depths), 'rows in a room');
      return Array.from({ length: Math.max(...depths) }, (_, row) =>
        depths.flatMap((depth, column) => (row < depth ? [[rowLetters(row), String(column + 1)]] : [])),
      ).flat();
    });

  const areLabels =
    shareOf(
      lines.flatMap((line) => filledIn(line, spread)),
      (cell) => cell.length <= 4 && /\d/.test(cell) && (spread.kind === 'seat' || !!partsOfLabel(cell)),
    ) > 0.8;
  // A bench's number is its row's. With neither, the lines of each room are counted.
  let room = '';
  const rooms = groupBy(lines, (line) => (room = cellOf(line, columns, 'room') || room));
  const places = new Map(
    [...rooms.values()].flatMap((own) => own.map((line, index) => [line, index] as const)),
  );
  const rowOn = (line: Line): string =>
    hasColumn(columns, 'row', 'seat')
      ? cellOf(line, columns, 'row') || cellOf(line, columns, 'seat')
      : rowLetters(places.get(line) ?? 0);
  return withFields(bare, ['row', 'seat', 'label'], (line) =>
    cellsOn(line).flatMap((cell, index) =>
      // An empty cell is a free seat among people, and floor among labels.
      (areLabels && isFloorText(cell)) || line.cells.filter(Boolean).length < 2
        ? []
        : [[rowOn(line), String(index + 1), areLabels ? cell : '']],
    ),
  );
}

export function doubtAboutSpread(header: Line | undefined, { columns, holds }: Spread): string {
  const [first, last] = [columns[0], columns[columns.length - 1]].map((column) =>
    quote(header?.cells[column] ?? ''),
  );
  return `Each column from ${first} to ${last} was read as "${SPREADS[holds].toLowerCase()}". Check the map.`;
}

/** `8, 8, 10` for a room's rows, or `A1, A2, B1` for its seats. */
export function withCellsSpread(listing: Listing): Listing {
  const { lines, columns } = listing;
  const field = (['perRow', 'capacity', 'layout'] as const).find((each) => hasColumn(columns, each));
  if (!field || hasColumn(columns, 'row', 'seat', 'label') || !hasColumn(columns, 'room')) return listing;
  const itemsOn = (line: Line): string[] =>
    cellOf(line, columns, field)
      .replace(/^\[|\]$/g, '')
      .split(/[,;|+] ?| /)
      .filter(Boolean);
  const all = (test: (item: string) => boolean): boolean =>
    shareOf(lines, (line) => itemsOn(line).length > 2 && itemsOn(line).every(test)) > 0.7;
  const bare = { ...listing, columns: { ...columns, [field]: null, rows: null, capacity: null } };
  if (field !== 'capacity' && all((item) => /^[1-9]\d?$/.test(item)))
    return withFields(bare, ['row', 'perRow'], (line) =>
      itemsOn(line).map((count, row) => [rowLetters(row), count]),
    );
  return all((item) => !!partsOfLabel(item))
    ? withFields(bare, ['seat'], (line) => itemsOn(line).map((label) => [label]))
    : listing;
}
