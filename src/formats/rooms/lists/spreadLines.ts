// One line of a list may hold several rows or seats: in a series of columns, or listed in one cell. Each gets a line of its own.

import { sum } from '../../../engine/counts';
import { groupBy } from '../../../engine/groupBy';
import { rowLetters, seatLabel } from '../../../engine/labels';
import { quote } from '../../messages';
import { isTotal, numberIn, shareOf } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import { filledCells, placeOf, type Line } from '../../table/table';
import { isFloorText } from '../grid/sheetCells';
import { checkLimit } from '../roomLimits';
import type { RoomColumns } from '../roomWords';
import { partsOfLabel } from './labelParts';
import { itemsIn, withFields, type Listing, type Values } from './listing';
import { filledIn, type Spread } from './spread';

const LONGEST_LABEL = 4;

const rowsOfCounts = (counts: string[]): string[][] => counts.map((count, row) => [rowLetters(row), count]);

function seatsOfDepths(place: string, cells: string[]): string[][] {
  const depths = cells.map((cell) => numberIn(cell) ?? 0);
  const rows = Math.max(...depths);
  checkLimit(place, rows, 'rows in a room');
  return Array.from({ length: rows }, (_, row) =>
    depths.flatMap((depth, column) => (row < depth ? [[rowLetters(row), String(column + 1)]] : [])),
  ).flat();
}

/** Each room's lines. One that names no room belongs to the room above. */
function linesByRoom({ lines, columns }: Listing): Line[][] {
  let room = '';
  const own = lines.filter(({ cells }) => !isTotal(cells));
  return [...groupBy(own, (line) => (room = cellOf(line, columns, 'room') || room)).values()];
}

/** Gives a row's seats as column, aisle and label. The blocks line up: the outer ones along their aisles, the others centred. */
function blockReader(listing: Listing, { columns }: Spread): (line: Line) => string[][] {
  const countsOn = ({ cells }: Line): number[] =>
    columns.map((column) => Math.max(0, Math.floor(numberIn(cells[column] ?? '') ?? 0)));
  const widest = new Map(
    linesByRoom(listing).flatMap((own) => {
      const widths = own
        .filter((line) => cellOf(line, listing.columns, 'row'))
        .map(countsOn)
        .reduce(
          (most, counts) => most.map((width, block) => Math.max(width, counts[block])),
          columns.map(() => 0),
        );
      return own.map((line) => [line, widths] as const);
    }),
  );
  return (line) => {
    const widths = widest.get(line) ?? [];
    checkLimit(
      placeOf(listing.table, line.number),
      Math.max(sum(widths), sum(countsOn(line))),
      'cells in a row',
    );
    const row = cellOf(line, listing.columns, 'row').replace(/^row ?(?=\w{1,2}$)/i, '');
    let number = 0;
    return countsOn(line).flatMap((count, block) => {
      const spare = widths[block] - count;
      const isLast = block === widths.length - 1;
      const start = sum(widths.slice(0, block)) + (block === 0 ? spare : isLast ? 0 : spare >> 1);
      return Array.from({ length: count }, (_, seat) => [
        String(start + seat + 1),
        !isLast && seat === count - 1 && (block === 0 || spare === 0) ? 'yes' : '',
        seatLabel(row, ++number),
      ]);
    });
  };
}

/** Gives a line's seats as row, number and label. An empty cell is a free seat among people, and floor among labels. */
function seatReader(listing: Listing, spread: Spread): (line: Line, cells: string[]) => string[][] {
  const { lines, columns } = listing;
  const isLabel = (cell: string): boolean =>
    cell.length <= LONGEST_LABEL && (spread.kind === 'seat' ? /\d/.test(cell) : !!partsOfLabel(cell));
  const areLabels =
    shareOf(
      lines.flatMap((line) => filledIn(line, spread)),
      isLabel,
    ) > 0.8;
  // A bench's number is its row's. With neither, the lines of each room are counted.
  const counted = new Map(
    linesByRoom(listing).flatMap((own) => own.map((line, index) => [line, rowLetters(index)] as const)),
  );
  return (line, cells) => {
    const row = hasColumn(columns, 'row', 'seat')
      ? cellOf(line, columns, 'row') || cellOf(line, columns, 'seat')
      : (counted.get(line) ?? '');
    return cells.flatMap((cell, index) =>
      areLabels && isFloorText(cell) ? [] : [[row, String(index + 1), areLabels ? cell : '']],
    );
  };
}

export function withSeriesSpread(listing: Listing, spread: Spread): Listing {
  const spreadInto = (
    fields: (keyof RoomColumns)[],
    read: (line: Line, cells: string[]) => string[][],
  ): Listing =>
    withFields(
      { ...listing, columns: { ...listing.columns, capacity: null, seat: null } },
      fields,
      (line): Values => {
        if (isTotal(line.cells)) return 'a total';
        const cells = spread.columns.map((column) => line.cells[column] ?? '');
        const strange =
          spread.holds !== 'seats' && filledIn(line, spread).find((cell) => !/^\d+([.,]0)?$/.test(cell));
        if (strange) return `${quote(strange)} is not a number of seats`;
        const values = filledCells(line).length > 1 ? read(line, cells) : [];
        return values.length > 0 ? values : 'no seats are given';
      },
    );
  const countsOn = (line: Line): string[] => filledIn(line, spread).filter((cell) => numberIn(cell) !== 0);
  switch (spread.holds) {
    case 'blocks':
      return spreadInto(['seat', 'aisleAfter', 'label'], blockReader(listing, spread));
    case 'rows':
      return spreadInto(['row', 'perRow'], (line) => rowsOfCounts(countsOn(line)));
    case 'depths':
      return spreadInto(['row', 'seat'], (line, cells) =>
        seatsOfDepths(placeOf(listing.table, line.number), cells),
      );
    case 'seats':
      return spreadInto(['row', 'seat', 'label'], seatReader(listing, spread));
  }
}

/** `8, 8, 10` for a room's rows, or `A1, A2, B1` for its seats. */
export function withCellsSpread(listing: Listing): Listing {
  const { lines, columns } = listing;
  const field = (['perRow', 'capacity', 'layout'] as const).find((each) => hasColumn(columns, each));
  if (!field || hasColumn(columns, 'row', 'seat', 'label') || !hasColumn(columns, 'room')) return listing;
  const itemsOn = (line: Line): string[] => itemsIn(cellOf(line, columns, field));
  const all = (test: (item: string) => boolean): boolean =>
    shareOf(lines, (line) => itemsOn(line).length > 2 && itemsOn(line).every(test)) > 0.7;
  const spreadInto = (fields: (keyof RoomColumns)[], read: (items: string[]) => string[][]): Listing =>
    withFields(
      { ...listing, columns: { ...columns, [field]: null, rows: null, capacity: null } },
      fields,
      (line) => (itemsOn(line).length > 0 ? read(itemsOn(line)) : 'no seats are given'),
    );
  if (field !== 'capacity' && all((item) => /^[1-9]\d?$/.test(item)))
    return spreadInto(['row', 'perRow'], rowsOfCounts);
  return all((item) => !!partsOfLabel(item))
    ? spreadInto(['seat'], (items) => items.map((label) => [label]))
    : listing;
}
