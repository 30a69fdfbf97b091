import { isSeatType } from '../../engine/seatTypes';
import type { SeatType } from '../../engine/types';

/** The cells of a row as a request writes it. A doubled aisle, or one before the first cell, is dropped. */
export function rowCells(letters: string): { type: SeatType | 'floor'; aisleAfter: boolean }[] {
  return Array.from(letters.matchAll(/([^|])(\|?)/g), ([, letter, aisle]) => ({
    type: isSeatType(letter) ? letter : 'floor',
    aisleAfter: aisle !== '',
  }));
}
