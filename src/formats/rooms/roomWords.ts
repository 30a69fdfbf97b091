import { SEAT_CODES, SEAT_TYPES } from '../../engine/seatTypes';
import type { SeatType } from '../../engine/types';
import { keyword } from '../table/cells';
import { vocabulary, type Columns } from '../table/headings';
import type { RoomField } from './choices';

/** The two indexes appear in our own exports, where names alone would not tell rooms or rows apart. */
export type RoomColumns = Columns<RoomField | 'roomIndex' | 'rowIndex'>;

export const ROOM_HEADINGS = vocabulary<keyof RoomColumns>({
  room: 'room, room name, room id, room code, room number, room no, hall, venue, classroom, raum, hörsaal, saal, salle, aula, sala, zaal, location, name',
  row: 'row, row label, row name, row letter, row number, row no, reihe, rang, rangée, fila, rij',
  seat: 'seat, seat number, seat no, column, col, platz, sitz, sitzplatz, platznummer, place, siège, asiento, posto, stoel',
  type: 'type, seat type, type code, typ, tipo',
  aisleAfter: 'aisle after, aisle right, gang danach',
  label: 'label, seat label, seat name',
  outOfService: 'out of service, broken, out of order, unusable, defect, defekt, hors service',
  lefty: 'lefty, left-handed, left hand, linkshänder, gaucher',
  x: 'x, position x',
  y: 'y, position y',
  capacity:
    'exam capacity, exam seats, capacity, seating capacity, seats, number of seats, places, size, kapazität, plätze, sitzplätze, capacité, capacidad, capienza, capaciteit',
  roomIndex: 'room index',
  rowIndex: 'row index',
});

export const FLOOR_CODE = 'NONE';
export const TYPE_CODES = Object.values(SEAT_CODES).join(', ');

const TYPES = new Map<string, SeatType | 'floor'>([
  ...SEAT_TYPES.flatMap((type) => [type, SEAT_CODES[type]].map((word) => [keyword(word), type] as const)),
  ...[FLOOR_CODE, 'floor', 'aisle'].map((word) => [keyword(word), 'floor'] as const),
]);

const YES = new Set('yes y true t 1 x ja j wahr oui vrai si verdadero vero waar'.split(' '));
const NO = new Set('no n false f 0 nein falsch non faux falso nee onwaar'.split(' '));

export function typeIn(cell: string): SeatType | 'floor' | undefined {
  return /^[.|_–—-]+$/.test(cell) ? 'floor' : TYPES.get(keyword(cell));
}

/** Undefined if the cell says neither yes nor no. */
export function flagIn(cell: string): boolean | undefined {
  if (/^[–—-]?$/.test(cell)) return false;
  const word = /^[✓✔]/.test(cell) ? 'yes' : keyword(cell.replace(/[.,]0+$/, ''));
  return YES.has(word) || (NO.has(word) ? false : undefined);
}
