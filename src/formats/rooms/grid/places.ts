// A plan of who sits where shows some seats by their occupants. The rest are told by where they stand and how they look.

import { groupBy } from '../../../engine/groupBy';
import type { Address } from '../../table/box';
import { commonest, keyword, shareOf } from '../../table/cells';
import { anyOf } from '../../table/headings';
import { isFixture, meaningOfMark, rowNameIn } from './gridWords';
import { isFloorText, type SheetCell, type SheetCells } from './sheetCells';

const FEWEST_IN_EMPTY_ROOM = 4;
const LONGEST_VACANCY = 14;
const VACANT = new RegExp(
  `^${anyOf(
    `empty empty-seat vacant free blank none na nil null unassigned unused spare available reserved blocked unavailable frei leer libre vide vacío vacía libero vuoto livre
    vago vazio vrij leeg wolne boş kosong trống свободно пусто 空 空位 空席 공석 빈자리`,
  )}$`,
);

/** In so many words, and not by a cross or a dash. */
export function saysVacant({ text }: SheetCell): boolean {
  return text.length <= LONGEST_VACANCY && VACANT.test(keyword(text));
}

export function isVacant(cell: SheetCell): boolean {
  return /^[x×✕]{1,8}$/i.test(cell.text) || saysVacant(cell);
}

export function isBoxedPlan(taken: SheetCell[]): boolean {
  return shareOf(taken, ({ isBoxed }) => isBoxed) > 0.8;
}

/** Empty cells in columns that are mostly seats. Nothing shows whether they are free seats or floor. */
export function holesAmong(seats: SheetCell[], sheet: SheetCells): Address[] {
  const lines = [...new Set(seats.map(({ line }) => line))];
  const full = [...groupBy(seats, ({ column }) => column)].filter(
    ([, { length }]) => length >= Math.max(2, 0.6 * lines.length),
  );
  return lines.flatMap((line) =>
    full.map(([column]) => ({ line, column })).filter(({ column }) => !sheet.at(line, column)),
  );
}

/** The taken seats, and the free ones among and behind them. */
export function placesAround(taken: SheetCell[], cells: SheetCell[]): Set<SheetCell> {
  const takenOn = groupBy(taken, ({ line }) => line);
  const takenLines = [...takenOn.keys()];
  const lines = new Set(takenLines);
  const columns = new Set(taken.map(({ column }) => column));
  const [left, right] = [Math.min(...columns), Math.max(...columns)];
  const hasBoxes = isBoxedPlan(taken);
  const isPlace = (cell: SheetCell): boolean => {
    const { text, column, isBoxed } = cell;
    if (isVacant(cell) || (columns.has(column) && meaningOfMark(text)?.outOfService)) return true;
    // A column of nothing but dashes, or of empty boxes, is an aisle.
    if (/^(-+|0)$/.test(text) || (text === '' && hasBoxes && isBoxed)) return columns.has(column);
    return (
      hasBoxes &&
      isBoxed &&
      cell.width === taken[0].width &&
      left <= column &&
      column <= right &&
      !isFloorText(text) &&
      !isFixture(text) &&
      (columns.has(column) || rowNameIn(text) === undefined)
    );
  };
  const byLine = groupBy(cells, ({ line }) => line);
  const placesOn = (line: number): SheetCell[] => (byLine.get(line) ?? []).filter(isPlace);
  const isEmptyRow = (line: number, widthAbove: number): boolean => {
    const places = placesOn(line);
    const isEmpty = (cell: SheetCell): boolean => isVacant(cell) || /^(-*|0)$/.test(cell.text);
    const hasWords = (byLine.get(line) ?? []).some(
      (cell) => cell.text && !isEmpty(cell) && !isFloorText(cell.text) && rowNameIn(cell.text) === undefined,
    );
    return !hasWords && places.length >= Math.max(2, 0.7 * widthAbove) && places.every(isEmpty);
  };
  // A whole room may have had nobody in it.
  for (const [line, own] of byLine) {
    const free = own.filter(isVacant);
    if (free.length >= FEWEST_IN_EMPTY_ROOM && free.every(saysVacant)) lines.add(line);
  }
  // A seat may take two lines: an id above a name.
  const step = commonest(takenLines.slice(1).map((line, index) => line - takenLines[index])) ?? 1;
  for (const line of lines)
    if (isEmptyRow(line + step, new Set([...(takenOn.get(line) ?? []), ...placesOn(line)]).size))
      lines.add(line + step);
  return new Set([...taken, ...[...lines].flatMap(placesOn)]);
}
