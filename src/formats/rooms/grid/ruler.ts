// Seats that are drawn as marks or colours get their numbers from a line above or below them.

import { shareOf } from '../../table/cells';
import { seriesIn } from '../columnSeries';
import type { SheetCell, SheetCells } from './sheetCells';
import type { SheetGrid } from './weigh';

/** How many lines from the seats it may stand. */
const REACH = 3;
const FEWEST_COLUMNS = 3;

export interface Ruler {
  line: number;
  /** By the sheet's column. Left out unless every column of seats has a number of its own. */
  numbers?: Map<number, string>;
}

function ordinalOf({ text, label }: SheetCell): number {
  if (/^[a-z]$/i.test(text)) return parseInt(text, 36) - 9;
  return label?.family === 'plain' ? label.number : NaN;
}

/** In ones, or in twos where odd and even seats have a side each. Totals do not, and a program's indexes start from 0. */
function countsSeats(places: number[]): boolean {
  const steps = places.slice(1).map((place, index) => place - places[index]);
  const goesOn = (step: number, index: number): boolean =>
    Math.abs(step) <= 2 && step !== 0 && (steps[index - 1] === step || steps[index + 1] === step);
  return (
    places.length >= FEWEST_COLUMNS && places.every((place) => place > 0) && shareOf(steps, goesOn) >= 0.7
  );
}

export function rulerOf(sheet: SheetCells, { box, seats, notation }: SheetGrid): Ruler | undefined {
  if (notation.kind === 'labels') return undefined;
  const columns = [...new Set(seats.map(({ column }) => column))].sort((a, b) => a - b);
  const distances = Array.from({ length: REACH }, (_, index) => index + 1);
  // Those above go first, since one below may be the next room's.
  const lines = [...distances.map((each) => box.top - each), ...distances.map((each) => box.bottom + each)];
  for (const line of lines) {
    const cells = columns.flatMap((column) => sheet.at(line, column) ?? []).filter(({ text }) => text);
    const isSeries = seriesIn(cells.map(({ text }) => text))?.columns.length === cells.length;
    const places = cells.map((cell) => (isSeries ? Number(/\d+/.exec(cell.text)) : ordinalOf(cell)));
    if (cells.length <= columns.length / 2 || !countsSeats(places)) continue;
    const areLetters = !isSeries && cells.some(({ label }) => !label);
    const texts = cells.map(({ text }, index) => (areLetters ? text.toUpperCase() : String(places[index])));
    if (new Set(texts).size < columns.length) return areLetters ? undefined : { line };
    return { line, numbers: new Map(columns.map((column, index) => [column, texts[index]])) };
  }
  return undefined;
}
