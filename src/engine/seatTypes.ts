import type { SeatType } from './types.js';

export const SEAT_TYPES = ['C', 'T', 'R', 'L', 'S', 'I'] as const satisfies readonly SeatType[];

export const SEAT_CODES: Record<SeatType, string> = {
  C: 'CTS',
  T: 'TBL',
  R: 'TAR',
  L: 'TAL',
  S: 'SEP',
  I: 'IND',
};

export function isSeatType(letter: string): letter is SeatType {
  return Object.hasOwn(SEAT_CODES, letter);
}

/** SEP and IND seats are nobody's neighbour. */
export function standsAlone(type: SeatType): boolean {
  return type === 'S' || type === 'I';
}
