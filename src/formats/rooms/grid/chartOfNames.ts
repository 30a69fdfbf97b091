import { looksLikeName, ROSTER_HEADINGS } from '../../roster/rosterWords';
import { shareOf } from '../../table/cells';
import { lookUp } from '../../table/headings';
import { stripsOf } from './counting';
import { marksFront } from './gridWords';
import type { Notation } from './notations';
import { isFloorText, type SheetCell, type SheetCells } from './sheetCells';
import { gridOfRegion, type SheetGrid } from './weigh';

const FEWEST_COLUMNS = 4;
const LONGEST_NAME = 30;

const isName = (text: string): boolean =>
  text.length <= LONGEST_NAME &&
  looksLikeName(text.replace(/\d$/, '')) &&
  !isFloorText(text) &&
  !marksFront([text]);
const isMargin = ({ text }: SheetCell): boolean => /^(row|col(umn)?|seat|bench) ?(\d+|[a-z])$/i.test(text);

/**
 * A seating chart with a name in each seat. Any table of words could pass for one, so it is the last reading that is tried.
 * A list shows itself by headings, by its length, or by a column that repeats itself more than the others do.
 */
export function chartOfNames(sheet: SheetCells): SheetGrid[] {
  const namedRows = new Set(
    [...sheet.byLine].flatMap(([line, [first]]) => (/^row/i.test(first.text) && isMargin(first) ? line : [])),
  );
  // Beside "Row 3", a name may have anything after it.
  const isInNamedRow = ({ line, text }: SheetCell): boolean =>
    namedRows.has(line) && /^\p{L}{2}/u.test(text) && !isFloorText(text);
  const notation: Notation = {
    kind: 'names',
    name: 'names',
    weight: 0,
    isSeat: (cell) => (isName(cell.text) || isInNamedRow(cell)) && !isMargin(cell),
  };
  const lines = [...sheet.byLine.values()].map((cells) =>
    cells.filter((cell) => cell.text && !isMargin(cell)),
  );
  const named = lines.filter((cells) => shareOf(cells, notation.isSeat) > 0.7);
  // A lone word at the top is a title. Further down, it is a row of one.
  const rows = named.slice(
    Math.max(
      0,
      named.findIndex(({ length }) => length > 1),
    ),
  );
  const seats = rows.flat().filter(notation.isSeat);
  const columns = stripsOf(seats, 'column');
  const variety = (cells: SheetCell[]): number => new Set(cells.map(({ text }) => text)).size / cells.length;
  const hasRowNames = rows.every(([{ line }]) => namedRows.has(line));
  const isChart =
    rows.length > Math.max(1, lines.length / 2) &&
    columns.length >= (hasRowNames ? 2 : FEWEST_COLUMNS) &&
    rows.length <= 2 * columns.length &&
    !rows[0].some(({ text }) => lookUp(ROSTER_HEADINGS, text)) &&
    columns.every((cells) => cells.length < 3 || variety(cells) > 0.7 * variety(seats));
  if (!isChart) return [];
  const grid = gridOfRegion(sheet, notation, { cells: seats });
  const doubt =
    'it was taken for a seating chart, with a seat for each name. Those are not kept, and an empty cell is floor';
  return [{ ...grid, doubts: [doubt] }];
}
