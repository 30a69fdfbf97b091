// A notice may have a column for each room, with its candidates or its seats below its name.

import { holdsKnownNames } from '../../roster/names/nameColumns';
import { ROSTER_HEADINGS } from '../../roster/rosterWords';
import { isTotal, shareOf } from '../../table/cells';
import { firstFullLine, lookUp } from '../../table/headings';
import { filledCells, type Line, type Table } from '../../table/table';
import { namesPartOfRoom, namesRoom } from '../grid/gridWords';
import type { RoomColumns } from '../roomWords';

const FEWEST_LINES = 4;
const LABEL = /^\p{L}-?\d{1,2}$/u;

const namesOneRoom = (heading: string): boolean =>
  namesRoom(heading) && /\d|\s\S/.test(heading) && !/\b(no|name|id|type)\b/i.test(heading);

/** "Birch" above B-01, B-02, … */
const givesItsInitial = (heading: string, cell = ''): boolean =>
  /^\p{L}{3}\D*$/u.test(heading) &&
  !namesPartOfRoom(heading) &&
  LABEL.test(cell) &&
  cell[0].toLowerCase() === heading[0].toLowerCase();

/** The table as a line for each seat. */
export function listOfRoomColumns(
  table: Table,
): { table: Table; columns: RoomColumns; doubt: string } | undefined {
  const header = firstFullLine(table);
  if (!header) return undefined;
  const first = table.lines.find(({ number }) => number > header.number);
  const own = header.cells.flatMap((heading, column) =>
    namesOneRoom(heading) || givesItsInitial(heading, first?.cells[column]) ? column : [],
  );
  const names = own.map((column) => header.cells[column]);
  if (new Set(names).size < Math.max(2, names.length, filledCells(header).length - 1)) return undefined;
  // "Roll No" may stand below each room's name.
  const isSubheading = (line: Line): boolean =>
    filledCells(line).every((cell) => lookUp(ROSTER_HEADINGS, cell));
  const below = table.lines.filter(
    (line) => line.number > header.number && !isTotal(line.cells) && !isSubheading(line),
  );
  const held = own.map((column) => below.flatMap(({ cells }) => cells[column] || []));
  const cells = held.flat();
  const areLabels = shareOf(cells, (cell) => LABEL.test(cell)) > 0.8;
  // A timetable has a column for each room too, with courses in it.
  const arePeople =
    new Set(cells).size > 0.9 * cells.length &&
    (shareOf(cells, (cell) => /(\d\D{0,6}){5}/.test(cell)) > 0.8 || holdsKnownNames(cells));
  const isPlan =
    below.length >= FEWEST_LINES &&
    below.every((line) => line.cells.every((cell, column) => !cell || header.cells[column])) &&
    (areLabels || arePeople);
  if (!isPlan) return undefined;
  const lines = held
    .flatMap((seats, room) =>
      seats.map((cell, index) => (areLabels ? [names[room], cell] : [names[room], String(index + 1), cell])),
    )
    .map((each, index): Line => ({ number: index + 1, cells: each }));
  return {
    table: { file: table.file, sheet: table.sheet, hidden: table.hidden, lines },
    columns: { room: 0, seat: 1 },
    doubt: 'Each column was read as a room, with a seat for each cell below its name.',
  };
}
