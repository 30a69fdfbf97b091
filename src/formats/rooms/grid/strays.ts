import { sum } from '../../../engine/counts';
import { groupBy } from '../../../engine/groupBy';
import { commonest, isTotal, shareOf } from '../../table/cells';
import { marksFront } from './gridWords';
import { isForeignTo, type Notation } from './notations';
import type { SeatLabel } from './seatLabels';
import { isFloorText, isWord, type SheetCell, type SheetCells } from './sheetCells';

// Titles, totals and legends hold cells that look like seats. These are the signs that they are not.

function isTitle(
  cell: SheetCell,
  usualWidth: number,
  numbers: Map<number, number>,
  stems: Map<string, number>,
  isSetOff: boolean,
): boolean {
  const { label, width } = cell;
  if (width > 2 * usualWidth) return true;
  if (!label || numbers.size === 0) return false;
  if ((label.mark || label.hasOccupant) && isSetOff) return true;
  if (label.family === 'plain') {
    const isNearOthers = [-2, -1, 1, 2].some((step) => numbers.has(label.number + step));
    const isOnlyRepeat =
      (numbers.get(label.number) ?? 0) > 1 && numbers.size > 0.8 * sum([...numbers.values()]);
    return !isNearOthers || isOnlyRepeat;
  }
  const stem = stemOf(label);
  return (
    label.date !== undefined ||
    (stems.get(stem) === 1 &&
      (label.number >= 1000 ||
        (isSetOff && !numbers.has(label.number - 1) && !numbers.has(label.number + 1))))
  );
}

function stemOf({ text }: SeatLabel): string {
  return text.replace(/\d+\D*$/, '');
}

function countsOf<Key>(labels: SeatLabel[], keyOf: (label: SeatLabel) => Key): Map<Key, number> {
  return new Map([...groupBy(labels, keyOf)].map(([key, alike]) => [key, alike.length]));
}

/** The cells of a notation, without those on lines that are mostly something else. */
export function withoutStrays(sheet: SheetCells, notation: Notation, cells: SheetCell[]): SheetCell[] {
  const candidates = cells.filter(
    (cell) => notation.isSeat(cell) && !isTotal([sheet.at(cell.line, cell.column - 1)?.text ?? '']),
  );
  const labels = notation.kind === 'labels' ? candidates.flatMap(({ label }) => label ?? []) : [];
  const [numbers, stems] = [countsOf(labels, ({ number }) => number), countsOf(labels, stemOf)];
  const usualWidth = commonest(candidates.map(({ width }) => width)) ?? 1;
  const inScope = groupBy(cells, ({ line }) => line);
  const lines = groupBy(candidates, ({ line }) => line);
  const isPacked = shareOf([...lines.keys()], (line) => lines.has(line + 1)) >= 0.5;
  return [...lines].flatMap(([line, seats]) => {
    const others = (inScope.get(line) ?? []).filter((cell) => cell.text && isForeignTo(notation, cell));
    const texts = (inScope.get(line) ?? []).map(({ text }) => text);
    if (isTotal(texts) || (notation.kind === 'mark' && marksFront(texts))) return [];
    // A mistyped code is short. In a ruler, the 1 or the C looks like a seat and the rest count.
    const words = others.filter(
      (cell) => isWord(cell) && (notation.kind !== 'types' || cell.text.length > 3),
    );
    const ruler = others.filter((cell) => !isWord(cell) && !isFloorText(cell.text));
    if (seats.length <= words.length || (ruler.length > 2 && ruler.length > seats.length)) return [];
    if (notation.kind === 'types') return seats;
    const isSetOff = isPacked && !lines.has(line - 1) && !lines.has(line + 1);
    const isAlone = seats.length === 1 && lines.size > 1;
    return seats.filter(
      (cell) =>
        !(isAlone
          ? isTitle(cell, usualWidth, numbers, stems, isSetOff)
          : cell.width > 2 * usualWidth && seats.every(({ width }) => width > 2 * usualWidth)),
    );
  });
}
