import { groupBy } from '../../../engine/groupBy';
import { remember } from '../../../engine/remember';
import { inReadingOrder, isInBox, type Address, type Box } from '../../table/box';
import { inPlainSigns, shareOf } from '../../table/cells';
import { addressOfKey, cellKey, SIDES, type Table } from '../../table/table';
import { typeIn } from '../roomWords';
import { rowNameIn, saysRow } from './gridWords';
import { addPatternedLabels } from './patternedLabels';
import { seatLabelIn, type SeatLabel } from './seatLabels';
import { addMissingLabels, addWordyLabels } from './wordyLabels';

/** A cell that shows something. A merged one stands at its top left corner. */
export interface SheetCell extends Address {
  text: string;
  width: number;
  height: number;
  fill?: string;
  /** It has a border all round. */
  isBoxed: boolean;
  label?: SeatLabel;
}

/** A sheet as it looks. */
export interface SheetCells {
  /** Top to bottom, and left to right. */
  all: SheetCell[];
  byLine: Map<number, SheetCell[]>;
  at(line: number, column: number): SheetCell | undefined;
}

/** A larger merge is a background, and going through its cells would take long. */
const LARGEST_MERGE = 2500;
const COLUMN_HEADING = /^col/i;

/** Its own border or a neighbour's will do for a side. A hole in a block has only its neighbours'. */
function isBoxed({ looks }: Table, { line, column, width, height }: SheetCell): boolean {
  const has = (down: number, across: number, side: number): boolean =>
    ((looks?.get(cellKey(line + down, column + across))?.sides ?? 0) & side) !== 0;
  const { left, right, top, bottom } = SIDES;
  const own = [
    has(0, 0, left),
    has(0, width - 1, right) || has(0, 0, right),
    has(0, 0, top),
    has(height - 1, 0, bottom) || has(0, 0, bottom),
  ];
  const borrowed = [has(0, -1, right), has(0, width, left), has(-1, 0, bottom), has(height, 0, top)];
  const count = own.filter(Boolean).length;
  return count >= 3 || (count > 0 && own.every((side, index) => side || borrowed[index]));
}

export function sheetCellsOf(table: Table): SheetCells {
  const byKey = new Map<number, SheetCell>();
  const cellAt = (line: number, column: number): SheetCell =>
    remember(byKey, cellKey(line, column), () => ({
      line,
      column,
      text: '',
      width: 1,
      height: 1,
      fill: undefined,
      isBoxed: false,
      label: undefined,
    }));
  const labels = new Map<string, SeatLabel | undefined>();
  for (const { number, cells } of table.lines) {
    // Col1, Col2, … are headings, but COL1 may be one label among others.
    const isRuler = shareOf(cells.filter(Boolean), (text) => COLUMN_HEADING.test(text)) >= 0.5;
    cells.map(inPlainSigns).forEach(
      (text, column) =>
        text &&
        Object.assign(cellAt(number, column), {
          text,
          label:
            isRuler && COLUMN_HEADING.test(text)
              ? undefined
              : remember(labels, text, () =>
                  saysRow(text) && rowNameIn(text) ? undefined : seatLabelIn(text),
                ),
        }),
    );
  }
  for (const [key, { fill }] of table.looks ?? []) {
    const { line, column } = addressOfKey(key);
    cellAt(line, column).fill = fill;
  }
  let budget = 4 * byKey.size + 100 * LARGEST_MERGE;
  for (const { top, bottom, left, right } of table.merges ?? []) {
    const corner = byKey.get(cellKey(top, left));
    const [width, height] = [right - left + 1, bottom - top + 1];
    if (!corner || width * height > LARGEST_MERGE || (budget -= width * height) < 0) continue;
    for (let line = top; line <= bottom; line++)
      for (let column = left; column <= right; column++) byKey.delete(cellKey(line, column));
    byKey.set(cellKey(top, left), Object.assign(corner, { width, height }));
  }
  const all = [...byKey.values()].filter(
    (cell) => (cell.isBoxed = table.looks !== undefined && isBoxed(table, cell)) || cell.text || cell.fill,
  );
  all.sort(inReadingOrder);
  addWordyLabels(all);
  addPatternedLabels(all);
  addMissingLabels(all);
  return {
    all,
    byLine: groupBy(all, ({ line }) => line),
    at: (line, column) => byKey.get(cellKey(line, column)),
  };
}

/** Cells that are understood already, as a sheet of their own. */
export function indexed(cells: SheetCell[]): SheetCells {
  const all = cells.toSorted(inReadingOrder);
  const byKey = new Map(all.map((cell) => [cellKey(cell.line, cell.column), cell]));
  return {
    all,
    byLine: groupBy(all, ({ line }) => line),
    at: (line, column) => byKey.get(cellKey(line, column)),
  };
}

export function isFloorText(text: string): boolean {
  return text === '' || typeIn(text) === 'floor';
}

/** Text that is neither a seat's label nor a row's name. */
export function isWord(cell: SheetCell | undefined): boolean {
  return (
    cell !== undefined &&
    !cell.label &&
    /\p{L}/u.test(cell.text) &&
    !isFloorText(cell.text) &&
    (rowNameIn(cell.text) === undefined || /^\p{Lo}+$/u.test(cell.text))
  );
}

/** The cells within a box, line by line. */
export function linesIn({ byLine }: SheetCells, box: Box): SheetCell[][] {
  const numbers =
    box.bottom - box.top < byLine.size
      ? Array.from({ length: box.bottom - box.top + 1 }, (_, down) => box.top + down)
      : [...byLine.keys()];
  return numbers
    .map((line) => (byLine.get(line) ?? []).filter((cell) => isInBox(box, cell)))
    .filter((cells) => cells.length > 0);
}
