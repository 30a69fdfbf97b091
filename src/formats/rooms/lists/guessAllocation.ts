// A plan of who sat where shows its seats, whatever it calls them: their numbers start again in each room.

import { groupBy } from '../../../engine/groupBy';
import { holdsKnownNames } from '../../roster/names/nameColumns';
import { shareOf } from '../../table/cells';
import { cellsByColumn, type Line } from '../../table/table';
import type { RoomColumns } from '../roomWords';
import { couldBeSizes } from './guessSizes';

const FEWEST_SEATS = 5;
/** Pairs are tried among these, so that a wide table takes no longer. */
const MOST_COLUMNS = 15;
const SEAT_NUMBER = /^\p{L}{0,4}[ -]?(\d{1,3})$/u;

const numberOf = (cell: string): number => Number(SEAT_NUMBER.exec(cell)?.[1]);

/** From about 1, each once, with few missing. */
function numberOneRoom(numbers: number[]): boolean {
  return (
    new Set(numbers).size === numbers.length &&
    Math.min(...numbers) <= 2 &&
    Math.max(...numbers) <= 1.4 * numbers.length
  );
}

/** A room may be named on its first line only. */
function filledDown(cells: string[]): string[] {
  let above = '';
  return cells.map((cell) => (above = cell || above));
}

export function guessAllocationColumns(lines: Line[], named: RoomColumns): RoomColumns | undefined {
  if (lines.length < 2 * FEWEST_SEATS) return undefined;
  const columns = cellsByColumn(lines, MOST_COLUMNS);
  const hasPeople = columns.some((cells) => new Set(cells).size > lines.length / 2 && holdsKnownNames(cells));
  const rooms = columns
    .map((cells, room) => ({ room, names: filledDown(cells) }))
    .map(({ room, names }) => ({
      room,
      groups: [...groupBy([...lines.keys()], (line) => names[line]).values()],
    }))
    .filter(({ groups }) => groups.length > 1 && groups.length <= lines.length / FEWEST_SEATS)
    .sort((a, b) => Number(b.room === named.room) - Number(a.room === named.room));
  for (const [seat, cells] of columns.entries()) {
    const numbers = cells.map(numberOf);
    // The rooms of each building may be numbered from 1 too.
    if (
      numbers.includes(NaN) ||
      (!hasPeople && columns.some((other) => other !== cells && couldBeSizes(other)))
    )
      continue;
    const found = rooms.find(
      ({ room, groups }) =>
        room !== seat && groups.every((own) => numberOneRoom(own.map((line) => numbers[line]))),
    );
    if (found) return { room: found.room, seat };
  }
  // With no room, it takes free seats to tell the list from a class's.
  const [first, occupants = []] = columns;
  const isPlan =
    columns.length === 2 &&
    shareOf(first, (cell, index) => Number(cell) === index + 1) > 0.9 &&
    shareOf(occupants, (cell) => cell === '') > 0.2 &&
    !occupants.some((cell) => /^\d{1,3}$/.test(cell));
  return isPlan ? { seat: 0 } : undefined;
}
