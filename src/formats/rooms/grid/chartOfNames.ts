import { looksLikeName, ROSTER_HEADINGS } from '../../roster/rosterWords';
import { commonest, isTotal, shareOf } from '../../table/cells';
import { lookUp } from '../../table/headings';
import { seriesIn } from '../columnSeries';
import { stripsOf } from './counting';
import { isFixture, namesRoom, saysRow } from './gridWords';
import type { Notation } from './notations';
import { isBoxedPlan, placesAround, saysVacant } from './places';
import { regionsOf } from './regions';
import { isFloorText, type SheetCell, type SheetCells } from './sheetCells';
import { gridOfRegion, type SheetGrid } from './weigh';

const FEWEST_COLUMNS = 4;
const LONGEST_NAME = 40;
const WIDEST_BLOCK = 4;
const DOUBT = 'it was taken for a seating chart, with a seat for each name. The names are not kept';

const isOccupant = ({ text }: SheetCell): boolean =>
  /\p{L}{2}|\d{3}/u.test(text) && !isFloorText(text) && !isFixture(text);
/** A number or a class may stand with it: `4273 Ada Q.`, `Ada Quill 9/B No: 56`. */
function isName({ text }: SheetCell): boolean {
  if (text.length > LONGEST_NAME || isFloorText(text) || isFixture(text)) return false;
  const words = text.replace(/(^| )(no:? )?\S*\d\S*/gi, '').trim();
  return looksLikeName(text.replace(/\d$/, '')) || (words.includes(' ') && looksLikeName(words));
}

/** Beside "Row 3", or below "Column 1, Column 2", a seat may hold anything. */
function framedRows(lines: SheetCell[][]): SheetCell[][] {
  let headed: { columns: Set<number>; line: number } | undefined;
  const rows = lines.map((cells) => {
    const [first, ...rest] = cells;
    const headings = seriesIn(cells.map(({ text }) => text))?.columns.map((index) => cells[index]);
    if (headings) {
      // A heading may stand over the first desk of its block only.
      const pitch = Math.min(Math.abs(headings[1].column - headings[0].column) - 1, WIDEST_BLOCK);
      const columns = headings.flatMap(({ column, width }) =>
        Array.from({ length: Math.max(width, pitch) }, (_, step) => column + step),
      );
      headed = { columns: new Set(columns), line: first.line };
      return [];
    }
    // A ruled line may part the rows.
    const isHeaded = headed !== undefined && first.line <= headed.line + (cells.length > 2 ? 2 : 1);
    if (isTotal([first.text]) || (rest.length === 0 && namesRoom(first.text))) return [];
    if (!headed || !isHeaded) return saysRow(first.text) ? rest.filter(isOccupant) : [];
    headed.line = first.line;
    return cells.filter((cell) => headed?.columns.has(cell.column) && isOccupant(cell));
  });
  return rows.filter(({ length }) => length > 0);
}

/** A list shows itself by headings, by its length, or by a column that repeats itself more than the others do. */
function bareRows(lines: SheetCell[][]): SheetCell[][] {
  const named = lines
    .filter(
      (cells) =>
        shareOf(
          cells.filter(({ label, text }, index) => (index > 0 || !label) && !isFixture(text)),
          (cell) => isName(cell) || saysVacant(cell),
        ) > 0.7,
    )
    .map((cells) => cells.filter((cell) => isName(cell) && !saysVacant(cell)));
  // A lone word at the top is a title. Further down, it is a row of one.
  const rows = named.slice(
    Math.max(
      0,
      named.findIndex(({ length }) => length > 1),
    ),
  );
  const seats = rows.flat();
  const columns = stripsOf(seats, 'column');
  const variety = (cells: SheetCell[]): number => new Set(cells.map(({ text }) => text)).size / cells.length;
  // Sentences that were cut into words have both.
  const lowerCase = shareOf(seats, ({ text }) => /^\p{Ll}/u.test(text));
  const isChart =
    (lowerCase < 0.4 || lowerCase > 0.95) &&
    rows.length >
      Math.max(1, (isBoxedPlan(seats) ? lines.filter(({ length }) => length > 2) : lines).length / 2) &&
    columns.length >= FEWEST_COLUMNS &&
    rows.length <= 2 * columns.length &&
    !rows[0].some(({ text }) => lookUp(ROSTER_HEADINGS, text)) &&
    columns.every((cells) => cells.length < 3 || variety(cells) > 0.7 * variety(seats));
  return isChart ? rows : [];
}

/** A seating chart with a name in each seat. Any table of words could pass for one, so it is the last reading that is tried. */
export function chartOfNames(sheet: SheetCells): SheetGrid[] {
  const lines = [...sheet.byLine.values()]
    .map((cells) => cells.filter(({ text }) => text))
    .filter(({ length }) => length > 0);
  const framed = framedRows(lines);
  const isFramed = framed.length > 1 && shareOf(framed, ({ length }) => length > 1) >= 0.5;
  const names = (isFramed ? framed : bareRows(lines)).flat();
  if (names.length === 0) return [];
  // Furniture has a box of another size, or none.
  const [hasBoxes, usualWidth] = [isBoxedPlan(names), commonest(names.map(({ width }) => width))];
  const taken = names.filter(({ isBoxed, width }) => !hasBoxes || (isBoxed && width === usualWidth));
  const places = placesAround(taken, sheet.all);
  const notation: Notation = {
    kind: 'names',
    name: 'names',
    weight: 0,
    isSeat: (cell) => places.has(cell),
    doubt: DOUBT,
  };
  return regionsOf(sheet, sheet.all.filter(notation.isSeat)).map((region) =>
    gridOfRegion(sheet, notation, region),
  );
}
