import { LIMITS } from '../../engine/limits';
import { refuseOverLimit } from '../messages';
import type { LineLimit } from '../table/table';

const CHECK_NUMBERS = 'Look for a mistyped number';
const SPLIT_ROOM = 'Correct it, or split the room in two';
const SPLIT_FILE = 'Split the file';

const ROOM_LIMITS = {
  'rows in a room': [LIMITS.rowsInRoom, SPLIT_ROOM],
  'cells in a row': [LIMITS.cellsInRow, CHECK_NUMBERS],
  'seats in a room': [LIMITS.seatsInRoom, SPLIT_ROOM],
  rooms: [LIMITS.roomsInRequest, SPLIT_FILE],
  'seats in all': [LIMITS.seatsInRequest, SPLIT_FILE],
  // Floor takes memory too, and one line of a file can ask for a whole row of it.
  'cells in all': [10 * LIMITS.seatsInRequest, CHECK_NUMBERS],
} as const;

export function checkLimit(place: string, amount: number, what: keyof typeof ROOM_LIMITS): void {
  const [limit, remedy] = ROOM_LIMITS[what];
  if (amount > limit) refuseOverLimit(place, limit, what, remedy);
}

/** A line per seat, with some to spare for headings and floor. */
export const ROOM_FILE_LINES: LineLimit = {
  lastLine: 1.2 * LIMITS.seatsInRequest,
  refuse: (place) =>
    refuseOverLimit(
      place,
      LIMITS.seatsInRequest,
      'seats, at a line each',
      'Split the file, or delete any stray cells below the table',
    ),
};
