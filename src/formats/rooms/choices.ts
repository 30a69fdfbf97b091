import type { SeatType } from '../../engine/types';
import type { RoomSheet } from '../../workspace/model/interchange';
import type { Decoding, Skipped } from '../source';
import type { SheetView } from '../table/sheetView';
import type { KeyedOrigin, Pointing } from './pointing';

const GROUPS = {
  room: 'The room',
  size: 'A line per room',
  place: 'A line per seat, or per row',
  seat: 'More about a seat',
};

export const ROOM_FIELDS = [
  { id: 'room', label: 'Room', group: GROUPS.room },
  { id: 'building', label: 'Building', group: GROUPS.room },
  { id: 'campus', label: 'Campus', group: GROUPS.room },
  { id: 'capacity', label: 'Capacity', group: GROUPS.size },
  { id: 'rows', label: 'Number of rows', group: GROUPS.size },
  { id: 'perRow', label: 'Seats in a row', group: GROUPS.size },
  { id: 'benches', label: 'Benches in a row', group: GROUPS.size },
  { id: 'perBench', label: 'Seats on a bench', group: GROUPS.size },
  { id: 'section', label: 'Section of the room', group: GROUPS.place },
  { id: 'row', label: 'Row', group: GROUPS.place },
  { id: 'seat', label: 'Seat number', group: GROUPS.place },
  { id: 'label', label: 'Seat label', group: GROUPS.place },
  { id: 'first', label: 'First seat of a row', group: GROUPS.place },
  { id: 'last', label: 'Last seat of a row', group: GROUPS.place },
  { id: 'x', label: 'Position across (x)', group: GROUPS.place },
  { id: 'y', label: 'From the front (y)', group: GROUPS.place },
  { id: 'type', label: 'Seat type', group: GROUPS.seat },
  { id: 'aisleAfter', label: 'Aisle after', group: GROUPS.seat },
  { id: 'outOfService', label: 'Out of service', group: GROUPS.seat },
  { id: 'inService', label: 'In service', group: GROUPS.seat },
  { id: 'stepFree', label: 'Step-free', group: GROUPS.seat },
  { id: 'lefty', label: 'Left-handed', group: GROUPS.seat },
] as const;

export type RoomField = (typeof ROOM_FIELDS)[number]['id'];

export type End = 'first' | 'last';
export type Side = 'left' | 'right';

export function isSide(front: End | Side | undefined): front is Side {
  return front === 'left' || front === 'right';
}

/** Which way round a room is read. */
export interface Facing {
  /** Which of the file's rows is at the front; or, of a drawing, which side. */
  front?: End | Side;
  /** Swaps left and right. */
  isMirrored?: boolean;
}

export interface RoomChoices extends Facing {
  encoding?: string;
  /** For single rooms, by their origin's `key`. They outrank the choice for the whole file. */
  facings?: Record<string, Facing | undefined>;
  /** For seats that the file gives no type. */
  defaultType?: SeatType;
  /** Read only this sheet. */
  sheet?: string;
  /** The sheet to show, and which `headerLine` and `columns` are for. The first with a room, unless it is given. */
  shown?: string;
  /** Rooms that the user has pointed out. They replace what was found on their sheets, and all guesses elsewhere. */
  pointings?: Pointing[];
  /** Reads the sheet as a list, with its headings on this line, or null for none. */
  headerLine?: number | null;
  /** An index into `headers`, or null for no column. A field that is left out is found by its heading. */
  columns?: Partial<Record<RoomField, number | null>>;
}

export interface RoomReading {
  /** What kind of file this is, in words for the user. */
  shape: string;
  /** Empty, with a warning, for a table whose columns have yet to be chosen. */
  rooms: RoomSheet[];
  /** One for each room. */
  origins: KeyedOrigin[];
  /** Empty for a text file. */
  sheets: string[];
  /** The sheet that is shown; none for JSON. */
  view?: SheetView;
  warnings: string[];
  skipped: Skipped[];
  /** Null for a workbook. */
  decoding: Decoding | null;
  /** Only the choices that this file leaves open, each holding the value used. */
  choices: RoomChoices;
  /** For the column menus; empty for grids. */
  headers: string[];
  /** Columns that each hold the same thing, which no one menu can say. */
  series?: { columns: number[]; label: string };
}
