import { sum } from '../../engine/counts';
import { remember } from '../../engine/remember';
import { fillOf, indexedColour } from './colours';
import type { SheetExtras } from './odsLooks';
import { type CellLook, lookCollector, SIDES, type Table } from './table';

// A binary workbook is a run of records, each with two bytes for its type and two for its length.

const RECORD = {
  start: 0x0809,
  sheet: 0x0085,
  font: 0x0031,
  style: 0x00e0,
  palette: 0x0092,
  blanks: 0x00be,
  numbers: 0x00bd,
};
/** A blank, a number, a short number, a text, a shared text, a truth value and a formula. */
const SINGLE_CELLS = new Set([0x0201, 0x0203, 0x027e, 0x0204, 0x00fd, 0x0205, 0x0006]);
const EXCEL_97 = 0x0600;
const STRUCK_FONT = 8;

/** The looks of each sheet, from the workbook stream of Excel 97 or later. The library leaves borders out. */
export function readXlsExtras(stream: Uint8Array): SheetExtras[] {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.byteLength);
  const word = (at: number): number => view.getUint16(at, true);
  const styles: { colour?: number; sides: number; font: number }[] = [];
  const struckFonts: boolean[] = [];
  const sheets = new Map<number, Table>();
  const collectLook = lookCollector();
  let palette: string[] | undefined;
  let table: Table | undefined;
  const looks = new Map<number, CellLook>();
  const note = (line: number, column: number, style: number): void => {
    const look = remember(looks, style, () => ({
      fill: fillOf(indexedColour(styles[style]?.colour ?? NaN, palette)),
      sides: styles[style]?.sides ?? 0,
      isStruck: struckFonts[styles[style]?.font],
    }));
    if (table) collectLook(table, line + 1, column, look);
  };

  for (let start = 0; start + 4 <= stream.length; start += 4 + word(start + 2)) {
    const [type, length, at] = [word(start), word(start + 2), start + 4];
    if (at + length > stream.length || length < 6) continue;
    if (type === RECORD.start && start === 0 && word(at) !== EXCEL_97) return [];
    if (type === RECORD.start) table = sheets.get(start) ?? table;
    else if (type === RECORD.sheet) sheets.set(view.getUint32(at, true), { file: '', lines: [] });
    else if (type === RECORD.font) {
      // No font has the number 4.
      if (struckFonts.length === 4) struckFonts.push(false);
      struckFonts.push((word(at + 2) & STRUCK_FONT) !== 0);
    } else if (type === RECORD.palette) {
      const hex = (from: number): string => view.getUint32(from).toString(16).padStart(8, '0').slice(0, 6);
      palette = Array.from({ length: (length - 2) >> 2 }, (_, index) => hex(at + 2 + 4 * index));
    } else if (type === RECORD.style && length >= 20) {
      // Four bits for each side's line, in the order of `SIDES`.
      const sides = sum(
        Object.values(SIDES).map((bit, index) => ((word(at + 10) >> (4 * index)) & 15 ? bit : 0)),
      );
      styles.push({ sides, font: word(at), colour: word(at + 16) >> 10 ? word(at + 18) & 127 : undefined });
    } else if (SINGLE_CELLS.has(type)) note(word(at), word(at + 2), word(at + 4));
    else if (type === RECORD.blanks || type === RECORD.numbers) {
      const step = type === RECORD.blanks ? 2 : 6;
      for (let index = 0; index < (length - 6) / step; index++)
        note(word(at), word(at + 2) + index, word(at + 4 + step * index));
    }
  }
  return [...sheets.values()].map((sheet) => ({ looks: sheet.looks, struck: sheet.struck }));
}
