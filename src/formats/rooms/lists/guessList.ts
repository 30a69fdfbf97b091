import { commonest, inPlainSigns, isTotal, keyword, shareOf } from '../../table/cells';
import { hasColumn, HEADER_DEPTH, namedColumns } from '../../table/headings';
import { filledCells, type Line, type Table } from '../../table/table';
import { namesRoom } from '../grid/gridWords';
import { seatLabelIn } from '../grid/seatLabels';
import { IS_EXAM, ROOM_HEADINGS, type RoomColumns } from '../roomWords';
import { guessAllocationColumns } from './guessAllocation';
import { guessSeatColumns } from './guessSeats';
import { couldBeSizes, guessSizeColumns } from './guessSizes';
import { withInService } from './headedColumns';
import { columnsOfOccupants } from './occupancy';
import type { ListSheet } from './readListSheet';

/** A plan in order of names has each room's seats far apart. */
const ALLOCATION_DEPTH = 3_000;

/** The first lines that look like data, with their numbers in plain digits. */
export function sampleOf({ lines }: Table, header: Line | undefined, depth = HEADER_DEPTH): Line[] {
  const top = lines
    .slice(0, depth)
    .filter(({ number, cells, isAside }) => number > (header?.number ?? 0) && !isTotal(cells) && !isAside);
  const width = commonest(top.map(({ cells }) => cells.length).reverse()) ?? 0;
  return top
    .filter(({ cells }) => cells.length >= Math.min(width, 3))
    .map((line) => ({
      ...line,
      cells: line.cells.map((cell) => inPlainSigns(cell).replace(/^(\d+)[.,]0$/, '$1')),
    }));
}

/** A single column of labels such as A1 needs no heading, nor do names beside one column of sizes. */
export function guessList(table: Table, header: Line | undefined): ListSheet | undefined {
  const lines = sampleOf(table, header);
  const column = commonest(lines.map(({ cells }) => cells.findIndex(Boolean))) ?? 0;
  const labels = lines.map(({ cells }) => /^(\p{L}{1,2})[ .-]?\d{1,3}$/u.exec(cells[column] ?? '')?.[1]);
  const labelCount = ({ cells }: Line): number =>
    cells.filter((cell) => seatLabelIn(cell) && /\p{L}/u.test(cell)).length;
  const isAlone = shareOf(lines, (line) => filledCells(line).length === 1) > 0.8;
  // Beside other columns, the labels must start each row at 1, or they could be rooms.
  const startRows = shareOf([...new Set(labels)], (row) =>
    lines.some(({ cells }) => keyword(cells[column] ?? '') === keyword(`${row}1`)),
  );
  const isBare =
    lines.length > 2 &&
    shareOf(lines, (line, index) => labels[index] !== undefined && labelCount(line) <= 1) > 0.8 &&
    (isAlone || (startRows > 0.8 && !guessSizeColumns(lines)));
  if (isBare && new Set(labels).size > 1) return { header, columns: { seat: column } };
  const named = namedColumns(ROOM_HEADINGS, header?.cells ?? []);
  // "Normal" and "Exam" may be all that heads two capacities.
  const exam = header?.cells.findIndex((heading) => IS_EXAM.test(keyword(heading))) ?? -1;
  if (hasColumn(named, 'room') && shareOf(lines, ({ cells }) => /^\d{1,4}\b/.test(cells[exam] ?? '')) > 0.8)
    return {
      header,
      columns: { ...named, room: roomBesideLayouts(lines, named.room), capacity: exam },
      isGuess: true,
    };
  const columns = likeliestColumns(table, header, lines, named);
  return columns && { header, columns: withInService(table, header, columns), isGuess: true };
}

/** In a conference centre's chart, "Theatre" and "Classroom" head capacities too, and the names come first. */
function roomBesideLayouts(lines: Line[], room: RoomColumns['room']): RoomColumns['room'] {
  const areSizes = couldBeSizes(lines.map(({ cells }) => cells[room ?? 0] ?? ''));
  return areSizes && shareOf(lines, ({ cells }) => namesRoom(cells[0])) > 0.5 ? 0 : room;
}

function likeliestColumns(
  table: Table,
  header: Line | undefined,
  sample: Line[],
  named: RoomColumns,
): RoomColumns | undefined {
  const seats = guessSeatColumns(sample);
  if (seats && hasColumn(seats, 'row', 'x', 'room')) return seats;
  const allocation = !seats && guessAllocationColumns(sampleOf(table, header, ALLOCATION_DEPTH), named);
  if (allocation) return allocation;
  // A list of people needs no guess.
  if (columnsOfOccupants(table, header)) return undefined;
  // A line that was entered twice must not make the names look repetitive.
  const distinct = [...new Map(sample.map((line) => [String(line.cells), line])).values()];
  // Beside a column of sizes, S1 and S2 are rooms.
  return guessSizeColumns(distinct.length >= 0.7 * sample.length ? distinct : sample, header) ?? seats;
}
