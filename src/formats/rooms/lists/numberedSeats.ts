import { groupBy } from '../../../engine/groupBy';
import { rowsOfCapacity } from '../../../workspace/rooms/newRoom';
import { quote } from '../../messages';
import { isTotal, shareOf } from '../../table/cells';
import { cellOf } from '../../table/headings';
import { placeOf, skip, type Line, type Table } from '../../table/table';
import type { DraftCell, DraftRoom, Notes } from '../draft';
import { checkLimit } from '../roomLimits';
import { fallbackName } from '../roomName';
import type { RoomColumns } from '../roomWords';
import { partsOfLabel } from './labelParts';
import { roomNamer, whereaboutsOn } from './roomNames';
import { ROW_AND_NUMBER } from './seatLine';

const FEWEST_SEATS = 4;
const LONGEST_LONE_ROW = 40;

/** A number, with a word or without, or a code such as `XF2A001` that shows no row. */
function placesNothing(seat: string): boolean {
  return (
    /^(#|n[or]\. ?|\p{L}{4,15} )?\d+$/iu.test(seat) ||
    (/^\p{L}\S*\d$/u.test(seat) && !partsOfLabel(seat) && !ROW_AND_NUMBER.test(seat))
  );
}

/** S1 to S120 are no single row. */
function countThroughRooms(lines: Line[], columns: RoomColumns): boolean {
  const rooms = [...groupBy(lines, roomNamer(lines, columns)).values()];
  return (
    rooms.some(({ length }) => length > LONGEST_LONE_ROW) &&
    rooms.every((own) => {
      const rows = own.flatMap((line) => ROW_AND_NUMBER.exec(cellOf(line, columns, 'seat'))?.[1] ?? []);
      return rows.length > 0.8 * own.length && new Set(rows).size === 1;
    })
  );
}

export function areOnlyNumbered(lines: Line[], columns: RoomColumns): boolean {
  return (
    lines.length >= FEWEST_SEATS &&
    (shareOf(lines, (line) => placesNothing(cellOf(line, columns, 'seat'))) > 0.8 ||
      countThroughRooms(lines, columns))
  );
}

/** Nothing says where such seats are, so each is a place of its own that keeps its number. */
export function* readNumberedSeats(
  table: Table,
  lines: Line[],
  columns: RoomColumns,
  notes: Notes,
): Generator<DraftRoom> {
  const nameOf = roomNamer(lines, columns);
  const seated = lines.filter((line) => {
    const reason = isTotal(line.cells)
      ? 'a total'
      : !/^.{0,15}\p{N}\S{0,9}$/u.test(cellOf(line, columns, 'seat')) && 'no seat is given';
    if (reason) notes.skipped.push(skip(table, line, reason));
    return !reason;
  });
  notes.warnings.push(
    'The seats have numbers but no rows, so each was taken for a place that needs no space beside it. Add a "row" column to get a map.',
  );
  let above = fallbackName(table);
  for (const [name, own] of groupBy(seated, (line) => (above = nameOf(line) || above))) {
    const place = `${placeOf(table)}, room ${quote(name)}`;
    const alike = groupBy(own, (line) => cellOf(line, columns, 'seat'));
    for (const [first, ...again] of alike.values())
      for (const line of again)
        notes.skipped.push(skip(table, line, `has the same seat as line ${first.number}`));
    if (alike.size < 0.8 * own.length)
      notes.warnings.push(
        `Room ${quote(name)}: many seat numbers come again, so the list may hold several rooms. Say which column names them.`,
      );
    const labels = [...alike].map(([seat, [line]]) => cellOf(line, columns, 'label') || seat);
    checkLimit(place, labels.length, 'seats in a room');
    let next = 0;
    const rows = rowsOfCapacity(labels.length).map((row) => ({
      cells: Array.from(row, (_, column): DraftCell => ({ column, type: 'I', label: labels[next++] })),
    }));
    yield { name, place, rows, whereabouts: whereaboutsOn(own, columns) };
  }
}
