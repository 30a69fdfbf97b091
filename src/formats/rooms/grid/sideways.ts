// A plan may have its front at the side, so that each row of seats runs down the sheet.

import { sum } from '../../../engine/counts';
import { groupBy } from '../../../engine/groupBy';
import { rowLabelOf } from '../../../engine/labels';
import { quote } from '../../messages';
import { addressText, boxAround, inReadingOrder, type Box } from '../../table/box';
import type { Side } from '../choices';
import { frontByLabels, labelSteps } from '../rowOrder';
import { countsAfreshDown, stripsOf } from './counting';
import { markedFront } from './frontMarks';
import { isFixture, marksFront, rowNameIn, saysRow } from './gridWords';
import { indexed, linesIn, type SheetCell, type SheetCells } from './sheetCells';
import type { SheetGrid } from './weigh';

/** How far from the seats their rows' names, their numbers and the mark of the front may stand. */
const REACH = 3;
const FEWEST_ROWS = 3;

const around = ({ top, bottom, left, right }: Box): Box => ({
  top: top - REACH,
  bottom: bottom + REACH,
  left: left - REACH,
  right: right + REACH,
});

/** The cells of a line above or below the seats that give each of their columns a name of its own. */
export function namesAcross(sheet: SheetCells, { seats, box }: SheetGrid): SheetCell[] {
  const columns = [...new Set(seats.map(({ column }) => column))].sort((a, b) => a - b);
  const below = box.bottom + seats[seats.length - 1].height;
  const lines = [box.top - 1, box.top - 2, below, below + 1].map((line) =>
    columns.flatMap((column) => sheet.at(line, column) ?? []),
  );
  const namesEach = (cells: SheetCell[]): boolean =>
    new Set(cells.flatMap(({ text }) => rowNameIn(text) ?? [])).size === columns.length;
  return lines.find(namesEach) ?? [];
}

/** The board, half way down one side and with only doors or windows in its column. A legend has other words there. */
function markAtSide(sheet: SheetCells, { box }: SheetGrid): { text: string; cell: SheetCell } | undefined {
  const beside = linesIn(sheet, { ...around(box), top: box.top - 1, bottom: box.bottom + 1 })
    .flat()
    .filter(({ text, column }) => text && (column < box.left || column > box.right));
  const third = (box.bottom - box.top) / 3;
  for (const cells of groupBy(beside, ({ column }) => column).values()) {
    // It may be spelt out, with a letter on each line.
    const isSpelt = cells.length > 3 && cells.every(({ text }) => text.length === 1);
    const spelt = isSpelt ? cells.map(({ text }) => text).join('') : '';
    const marks = marksFront([spelt]) ? cells : cells.filter(({ text }) => marksFront([text]));
    const [first, last] = [marks[0], marks[marks.length - 1]];
    if (!first || (!isSpelt && !cells.every(({ text }) => isFixture(text)))) continue;
    const isExplained = [-1, first.width].some((step) => {
      const { text, fill, column } = sheet.at(first.line, first.column + step) ?? first;
      return column !== first.column && (column < box.left || column > box.right) && fill && !text;
    });
    const isHalfWay = first.line <= box.bottom - third && last.line + last.height - 1 >= box.top + third;
    if (isHalfWay && !isExplained) return { text: spelt || first.text, cell: first };
  }
  return undefined;
}

/** The lines are lettered in order, beside them or in their labels. A board at the side is then a second one. */
function areLinesLettered({ seats, rowNames }: SheetGrid): boolean {
  const letters = stripsOf(seats, 'line').map(
    (line) => rowNames.get(line[0].line) ?? rowLabelOf(line.map(({ label }) => label?.text ?? '')) ?? '',
  );
  return (
    letters.every((each) => /^\p{L}+$/u.test(each)) &&
    Math.abs(sum(labelSteps(letters))) === letters.length - 1
  );
}

/** The side that the front is at, if the sheet shows it, and what the user should know. */
export function sidewaysOf(sheet: SheetCells, grid: SheetGrid): { side?: Side; doubt?: string } {
  const { seats, box } = grid;
  if (box.bottom - box.top < 2 || markedFront(sheet, grid)) return {};
  const mark = markAtSide(sheet, grid);
  if (mark) {
    const side = mark.cell.column < box.left ? 'left' : 'right';
    const seen = `${quote(mark.text)} in ${addressText(mark.cell)}`;
    return areLinesLettered(grid)
      ? {
          doubt: `${seen} stands at its ${side}, but its rows are lettered from line to line. If the front is there, choose that`,
        }
      : { side, doubt: `${seen} puts the front at the ${side}, so each column was read as a row of seats` };
  }
  const names = namesAcross(sheet, grid);
  if (countsAfreshDown(seats))
    return {
      side: frontByLabels(names.map(({ text }) => text)) === 'last' ? 'right' : 'left',
      doubt: 'its numbers start again in each column, so each column was read as a row of seats',
    };
  // As often as not, such a "row" is a file of desks that runs from the front to the back.
  const areRows =
    names.length >= FEWEST_ROWS &&
    names.every(({ text }) => saysRow(text) && !/bench|table|desk/i.test(text));
  return areRows
    ? {
        doubt: `line ${names[0].line} calls its columns rows, but the seats of a line were read as side by side. If the front is at the left or the right, choose that`,
      }
    : {};
}

/** A room and what stands round it, turned so that this side is at the top. */
export function turnedUp(
  sheet: SheetCells,
  grid: SheetGrid,
  side: Side,
): { sheet: SheetCells; grid: SheetGrid } {
  const reach = around(grid.box);
  const lines = [...new Set(grid.seats.map(({ line }) => line))];
  // A blank line after every line is no aisle.
  const spacing = lines
    .slice(1)
    .reduce((least, line, index) => Math.min(least, line - lines[index]), Infinity);
  const turn = (cell: SheetCell): SheetCell => ({
    ...cell,
    line: 1 + (side === 'left' ? cell.column - reach.left : reach.right - (cell.column + cell.width - 1)),
    column: side === 'left' ? reach.bottom - (cell.line + cell.height - 1) : cell.line - reach.top,
    width: lines.length > 1 ? Math.max(cell.height, spacing) : cell.height,
    height: cell.width,
  });
  const turned = new Map([...linesIn(sheet, reach).flat(), ...grid.seats].map((cell) => [cell, turn(cell)]));
  const twinOf = (cell: SheetCell): SheetCell => turned.get(cell) ?? cell;
  const seats = grid.seats.map(twinOf).sort(inReadingOrder);
  const lineAt = new Map(grid.seats.map((cell) => [cell.column, twinOf(cell).line]));
  return {
    sheet: indexed([...turned.values()]),
    grid: {
      ...grid,
      notation: { ...grid.notation, span: undefined },
      seats,
      box: boxAround(seats),
      rowNames: new Map(
        namesAcross(sheet, grid).map(({ column, text }) => [lineAt.get(column) ?? 0, rowNameIn(text) ?? '']),
      ),
      told: grid.told && new Map([...grid.told].map(([cell, facts]) => [twinOf(cell), facts])),
    },
  };
}
