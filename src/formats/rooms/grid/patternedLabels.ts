// Labels of an unknown form show themselves by being alike, and by counting along their rows or columns.

import { groupBy } from '../../../engine/groupBy';
import { shareOf } from '../../table/cells';
import { stripsOf, type Axis } from './counting';
import { namesRoom, saysRow } from './gridWords';
import { lastNumberIn } from './seatLabels';
import type { SheetCell } from './sheetCells';

const FEWEST_SEATS = 6;
const LONGEST_LABEL = 20;
/** Ids, times, prices and shares count on too. */
const NO_LABEL = /\d{4}|(\d\D*){6}|\d\p{L}{2,3}\d\d|\d:\d\d|[%\p{Sc}]|^[-+]?[\d.,]+$/u;

/** The same for `1A` and `12AB`, or for `II-3` and `VIII-10`. */
export function patternOf({ text }: SheetCell): string {
  return text.replace(/\d+/g, '9').replace(/(?<!\p{L})(\p{Lu}{1,2}|[IVXL]{3,7})(?!\p{L})/gu, 'A');
}

function countAlong(cells: SheetCell[], axis: Axis, fewest: number): boolean {
  const strips = stripsOf(cells, axis).filter(({ length }) => length > 1);
  const steps = strips.flatMap((strip) =>
    strip.slice(1).map((cell, index) => Math.abs(lastNumberIn(cell.text) - lastNumberIn(strip[index].text))),
  );
  return strips.length >= fewest && shareOf(steps, (step) => step === 1 || step === 2) > 0.8;
}

/** A list may have two columns that count. */
function lieAsSeats(cells: SheetCell[]): boolean {
  return (
    new Set(cells.map(({ text }) => text)).size > 0.9 * cells.length &&
    (countAlong(cells, 'line', 2) || countAlong(cells, 'column', 3))
  );
}

/** Such as `1排2座`, `#7` or `(3,4)`; and `1AA` where the letters have run out. */
export function addPatternedLabels(all: SheetCell[]): void {
  const isOpen = ({ label, text }: SheetCell): boolean => !label && !NO_LABEL.test(text) && !saysRow(text);
  const numbered = all.filter(({ text }) => text.length <= LONGEST_LABEL && /\d/.test(text));
  if (!numbered.some(isOpen)) return;
  for (const alike of groupBy(numbered, patternOf).values()) {
    const open = alike.filter(isOpen);
    if (alike.length < FEWEST_SEATS || open.length < 2 || namesRoom(open[0].text)) continue;
    const known = alike.find(({ label }) => label)?.label;
    if (known ? alike.length - open.length < FEWEST_SEATS : !lieAsSeats(open)) continue;
    for (const cell of open)
      cell.label = { text: cell.text, family: known?.family ?? 'coded', number: lastNumberIn(cell.text) };
  }
}
