import { quote, refuse } from '../../messages';
import { shareOf } from '../../table/cells';
import { cellOf, hasColumn } from '../../table/headings';
import { placeOf, skip, type Line, type Table } from '../../table/table';
import { meanOf, toColumns } from '../coordinates';
import type { DraftCell, DraftRoom, Notes } from '../draft';
import { checkLimit } from '../roomLimits';
import { fallbackName } from '../roomName';
import type { RoomColumns } from '../roomWords';
import { frontByLabels, labelSteps } from '../rowOrder';
import { withSidesNumbered } from './benchSides';
import { chairNumbering } from './chairNumbering';
import { withLabelsParted } from './labelParts';
import { roomNamer, whereaboutsOn } from './roomNames';
import { readSeatLine, TOTAL, type SeatLine } from './seatLine';
import { withSectionsApart } from './sections';

type PlacedLine = SeatLine & { across: number };

/** A line per seat, placed by its number or by coordinates. */
export function* readSeatList(
  table: Table,
  given: Line[],
  chosen: RoomColumns,
  notes: Notes,
): Generator<DraftRoom> {
  const { lines, columns: named } = withLabelsParted(withSidesNumbered(given, chosen), chosen);
  const columns = lines.some((line) => cellOf(line, named, 'x')) ? named : { ...named, x: null };
  const rooms = [...seatsByRoom(table, lines, columns, notes)];
  if (rooms.length > 2 && shareOf(rooms, ({ seats }) => seats.length === 1) > 0.7)
    notes.warnings.push(
      'Most rooms have a single seat. Check that the column of rooms does not name people or seats.',
    );
  for (const { name, seats } of rooms) {
    const place = `${placeOf(table)}, room ${quote(name)}`;
    const rows = seatsByRow(withSectionsApart(seats, columns));
    checkLimit(place, rows.length, 'rows in a room');
    const placed = rows.map((row) => leftToRight(table, row, notes));
    // Beside a label or an x, the number is not the one on the chair.
    const numbering = hasColumn(columns, 'x', 'label') ? undefined : chairNumbering(placed.map(numbersOf));
    if (numbering)
      notes.warnings.push(
        `Room ${quote(name)}: the seat numbers ${numbering.how}, so they were read as labels and the rows start at the left. Check the map.`,
      );
    const cells = hasColumn(columns, 'x')
      ? byCoordinates(table, placed)
      : byNumbers(table, placed, numbering?.starts);
    const labels = rows.map(([{ row }]) => row);
    const isIndexed = seats.some(({ rowIndex }) => rowIndex !== undefined);
    const front = isIndexed ? 'first' : frontByLabels(labels);

    const steps = labelSteps(labels);
    if (!isIndexed && seats.every(({ y }) => y === undefined) && steps.includes(1) && steps.includes(-1)) {
      notes.warnings.push(
        `Room ${quote(name)}: the rows are not in order of their names, and were kept in the file's order.`,
      );
    }
    yield {
      name,
      place,
      rows: labels.map((label, index) => ({
        label: label || (isIndexed ? '' : undefined),
        cells: cells[index],
      })),
      front,
      whereabouts: whereaboutsOn(
        seats.map(({ line }) => line),
        columns,
      ),
      // Left-handed seats imply tablet arms.
      defaultType: seats.some(({ cell }) => cell.type === 'L') ? 'R' : 'C',
    };
  }
}

function seatsByRoom(
  table: Table,
  lines: Line[],
  columns: RoomColumns,
  notes: Notes,
): Iterable<{ name: string; seats: SeatLine[] }> {
  const rooms = new Map<string, { name: string; seats: SeatLine[] }>();
  let name = fallbackName(table);
  let previous: SeatLine | undefined;
  // A merged cell gives its text on its first line only. Where rows are named again and again, a blank is a slip.
  const rowNames = lines.map((line) => cellOf(line, columns, 'row'));
  const areRowsMerged = rowNames.every((row, index) => !row || row !== rowNames[index - 1]);
  let mergedRow = '';
  const nameOf = roomNamer(lines, columns);
  for (const [index, line] of lines.entries()) {
    const named = nameOf(line) || name;
    const row = rowNames[index] || (named === name ? mergedRow : '');
    const seat = readSeatLine(line, columns, previous, areRowsMerged ? row : '');
    if (seat !== TOTAL) [name, mergedRow] = [named, row];
    if (typeof seat === 'string') {
      notes.skipped.push(skip(table, line, seat));
      continue;
    }
    previous = seat;
    const key = `${cellOf(line, columns, 'roomIndex')}\n${name.normalize('NFKC').toLowerCase().replace(/\.$/, '')}`;
    const room = rooms.get(key) ?? { name, seats: [] };
    rooms.set(key, room);
    room.seats.push(seat);
    checkLimit(placeOf(table, line.number), rooms.size, 'rooms');
  }
  return rooms.values();
}

/** In order of index or y where every row has one, and otherwise in the file's order. */
function seatsByRow(seats: SeatLine[]): SeatLine[][] {
  const groups = new Map<string | number, SeatLine[]>();
  for (const seat of seats) {
    const key = seat.rowIndex ?? (seat.row.toLowerCase() || seat.y);
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(seat);
  }
  const rows = [...groups.values()].map((row) => ({
    row,
    depth: meanOf(row.flatMap(({ rowIndex, y }) => rowIndex ?? y ?? [])),
  }));
  if (rows.every(({ depth }) => !Number.isNaN(depth))) rows.sort((a, b) => a.depth - b.depth);
  return rows.map(({ row }) => row);
}

function leftToRight(table: Table, row: SeatLine[], notes: Notes): PlacedLine[] {
  const sorted = row
    .filter((seat): seat is PlacedLine => seat.across !== undefined)
    .sort((a, b) => a.across - b.across);
  const kept: PlacedLine[] = [];
  for (const seat of sorted) {
    const previous = kept.at(-1);
    if (previous?.across !== seat.across) kept.push(seat);
    else if (seat.line.cells.join('\n').toLowerCase() === previous.line.cells.join('\n').toLowerCase()) {
      notes.skipped.push(skip(table, seat.line, `repeats line ${previous.line.number}`));
    } else {
      refuse(
        placeOf(table, seat.line.number),
        `this seat has the same place in row ${quote(seat.row)} as the one on line ${previous.line.number}. Correct one of them, or give each room and each row its own name`,
      );
    }
  }
  return kept;
}

function byCoordinates(table: Table, rows: PlacedLine[][]): DraftCell[][] {
  return toColumns(
    rows.map((row) =>
      row.map(({ cell, across, line }) => ({ ...cell, x: across, place: placeOf(table, line.number) })),
    ),
  );
}

function numbersOf(row: PlacedLine[]): number[] {
  return row.map(({ across }) => across);
}

/** `starts` holds the number of each row's first column. */
function byNumbers(table: Table, rows: PlacedLine[][], starts?: number[]): DraftCell[][] {
  const first = rows.some((row) => row[0]?.across === 0) ? 0 : 1;
  return rows.map((row, index) =>
    row.map(({ cell, across, line }) => {
      const column = across - (starts?.[index] ?? first);
      checkLimit(`${placeOf(table, line.number)}, seat ${across}`, column + 1, 'cells in a row');
      return { ...cell, column };
    }),
  );
}
