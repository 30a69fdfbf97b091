import { boxAround, columnLetters } from '../../table/box';
import { shareOf } from '../../table/cells';
import { labelSteps } from '../rowOrder';
import {
  areTotals,
  type Axis,
  countsAfreshDown,
  isCounting,
  isPlain,
  lowestOf,
  onlyCounts,
  stripsOf,
} from './counting';
import { rowNameIn } from './gridWords';
import type { Notation } from './notations';
import { isWord, linesIn, type SheetCell, type SheetCells } from './sheetCells';

/** Row names may stand on both sides and in each aisle. Looking at more columns than this would not stay linear. */
const MOST_NAME_COLUMNS = 12;
/** How many columns from the seats their rows' names may stand. */
const NAME_REACH = 3;

/** The seats of one room, as what stands around and between them is taken away. */
export class Sieve {
  seats: SheetCell[];
  /** By line. */
  readonly rowNames = new Map<number, string>();
  /** What looked like seats and was left out, in words. */
  readonly leftOut: string[] = [];

  constructor(cells: SheetCell[]) {
    this.seats = cells;
  }

  leaveOut(what: string, axis: Axis, margin: SheetCell[]): void {
    const gone = new Set(margin);
    const rest = this.seats.filter((cell) => !gone.has(cell));
    if (rest.length === this.seats.length || rest.length === 0) return;
    this.seats = rest;
    this.leftOut.push(
      `${what} in ${axis} ${axis === 'line' ? margin[0].line : columnLetters(margin[0].column)}`,
    );
  }

  takeNames(column: SheetCell[]): void {
    for (const { line, text } of this.rowNames.size === 0 ? column : []) {
      const name = rowNameIn(text);
      if (name !== undefined) this.rowNames.set(line, name);
    }
    this.leaveOut('row names', 'column', column);
  }

  /** Tries the first and the last line or column, and then those that have come to the edge. */
  peel(what: string, axis: Axis, test: (strips: SheetCell[][], index: number) => boolean): void {
    let strips = stripsOf(this.seats, axis);
    for (const isFirst of [true, false, true, false]) {
      const index = isFirst ? 0 : strips.length - 1;
      if (strips.length < 3 || !test(strips, index)) continue;
      this.leaveOut(what, axis, strips[index]);
      strips = strips.toSpliced(index, 1);
    }
  }
}

const isRowCode = ({ text }: SheetCell): boolean => /^R\d+$/i.test(text);

/** R3 is a seat beside Q3 or L3, where the letters go across. Beside A3 it is the row's name. */
function hasLetteredNeighbour({ byLine }: SheetCells, cell: SheetCell): boolean {
  const labelled = byLine.get(cell.line)?.filter(({ label }) => label) ?? [];
  const index = labelled.indexOf(cell);
  return [labelled[index - 1], labelled[index + 1]].some(
    (other) => /^[B-QS-Z]\d+$/i.test(other?.text ?? '') && other.label?.number === cell.label?.number,
  );
}

/** Letters in alphabetical order that do not come again in their rows, as those of zones would. */
function lettersRows({ byLine }: SheetCells, column: SheetCell[]): boolean {
  const isOnce = ({ line, text }: SheetCell): boolean =>
    byLine.get(line)?.filter((cell) => cell.text === text).length === 1;
  return (
    column.length > 2 &&
    column.every(({ text }) => /^[a-z]$/i.test(text)) &&
    labelSteps(column.map(({ text }) => text)).every((step) => step > 0) &&
    shareOf(column, isOnce) > 0.6
  );
}

/** The columns of row names that cannot be seats, left to right. They are looked for among and just beside the seats. */
function nameColumns(sheet: SheetCells, seats: SheetCell[], notation: Notation): SheetCell[][] {
  const box = boxAround(seats);
  const isSeat = new Set(seats);
  const lines = new Set(seats.map(({ line }) => line));
  const near = linesIn(sheet, { ...box, left: box.left - NAME_REACH, right: box.right + NAME_REACH })
    .flat()
    .filter(({ text, line }) => text && lines.has(line));
  const areCodes = shareOf(seats, ({ text }) => text.length > 1) > 0.5;
  // R01, R02, … may be the seats themselves.
  const areRowCodesSeats = shareOf(seats, isRowCode) > 0.6;
  return stripsOf(near, 'column').filter((cells) => {
    const names = cells.map(({ text }) => rowNameIn(text));
    const named = names.filter((name) => name !== undefined);
    const seatLike = cells.filter((cell) => isSeat.has(cell));
    // A ruler above or below the seats has no name, or a heading such as "Row".
    if (
      named.length < Math.max(lines.size - 2, lines.size / 2) ||
      new Set(named).size < named.length ||
      names.slice(1).includes(undefined)
    )
      return false;
    if (seatLike.length === 0) return true;
    if (notation.kind === 'labels')
      return (
        named.length > 1 &&
        !areRowCodesSeats &&
        seatLike.every(isRowCode) &&
        !seatLike.every((cell) => hasLetteredNeighbour(sheet, cell))
      );
    const couldBeLetters = notation.kind === 'mark' || notation.kind === 'names';
    if (couldBeLetters && cells[0].column <= box.left && lettersRows(sheet, cells)) return true;
    if (notation.kind === 'types' && areCodes && seatLike.every(({ text }) => text.length === 1)) return true;
    return seatLike.length < cells.length / (notation.kind === 'types' ? 1 : 2);
  });
}

/** One column, set apart at the side, with a word of its own beside every cell. */
function isLegend(sheet: SheetCells, columns: SheetCell[][], index: number): boolean {
  const own = columns[index];
  const nearest = columns[index === 0 ? 1 : index - 1];
  if (Math.abs(nearest[0].column - own[0].column) <= own[0].width) return false;
  const words = own.map(
    ({ line, column, width }) =>
      [sheet.at(line, column + width), sheet.at(line, column - 1)].find(isWord)?.text,
  );
  return !words.includes(undefined) && new Set(words).size === own.length;
}

/** Beside labels such as A1, plain numbers that count or add up are no seats. Other plain numbers may be. */
function peelAmongCodes(sieve: Sieve): void {
  const lines = stripsOf(sieve.seats, 'line');
  for (const line of lines.filter((cells) => cells.every(isPlain))) {
    const isOuter =
      line === lines[0] ||
      (line === lines.at(-1) && (line.length === 1 || areTotals(line, sieve.seats, 'column')));
    if (isOuter || (isCounting(line) && lowestOf(line) <= 1)) sieve.leaveOut('numbers', 'line', line);
  }
  const coded = sieve.seats.filter((cell) => !isPlain(cell));
  const codedLines = new Set(coded.map(({ line }) => line));
  const columns = stripsOf(sieve.seats, 'column').filter((cells) =>
    cells.every((cell) => isPlain(cell) && codedLines.has(cell.line)),
  );
  for (const column of columns.slice(0, MOST_NAME_COLUMNS)) {
    if (isCounting(column)) sieve.takeNames(column);
    else if (column.length < codedLines.size / 2 || areTotals(column, coded, 'line'))
      sieve.leaveOut('totals', 'column', column);
  }
}

function peelAmongNumbers(sieve: Sieve): void {
  const countOf = (axis: Axis): number => new Set(sieve.seats.map((cell) => cell[axis])).size;
  // Each margin gets in the way of telling the others, so there are two rounds.
  for (let round = 0; round < 2; round++) {
    const [columns, lines] = [stripsOf(sieve.seats, 'column'), countOf('line')];
    const fromEdge = (index: number): number => Math.min(index, columns.length - 1 - index);
    const counters = [...columns.keys()]
      .filter(
        (index) =>
          columns[index].length >= 0.8 * (lines - 2) &&
          isCounting(columns[index]) &&
          lowestOf(columns[index]) <= 100,
      )
      .sort((a, b) => lowestOf(columns[a]) - lowestOf(columns[b]) || fromEdge(a) - fromEdge(b));
    let strips = columns;
    for (const own of counters.slice(0, MOST_NAME_COLUMNS).map((index) => columns[index])) {
      if (!onlyCounts(strips, strips.indexOf(own))) continue;
      sieve.takeNames(own);
      strips = strips.filter((cells) => cells !== own);
    }
    sieve.peel('totals', 'column', (all, index) => areTotals(all[index], sieve.seats, 'line'));
    sieve.peel('totals', 'line', (all, index) => index > 0 && areTotals(all[index], sieve.seats, 'column'));
    sieve.peel('column numbers', 'line', (all, index) => {
      const { rowNames } = sieve;
      const own = all[index];
      if (rowNames.has(own[0].line) || !isCounting(own, 1)) return false;
      if (rowNames.size > 0 && rowNames.size >= all.length - 2) return true;
      const isRestarting = shareOf(all, (line) => lowestOf(line) <= 1) > 0.75;
      return !isRestarting && own.length >= countOf('column') / 2 && onlyCounts(all, index);
    });
  }
}

/** Among seats that are marked 1, the 1 above 2 and 3 numbers a row. It may come again after a cross aisle. */
function startsCount(sheet: SheetCells, { line, column }: SheetCell): boolean {
  return [1, 2, 3].every((number) => sheet.at(line + number - 1, column)?.label?.text === String(number));
}

/** Where the seats have borders, whole columns that have none are notes beside them. */
export function unboxedColumns(seats: SheetCell[]): SheetCell[] {
  if (shareOf(seats, ({ isBoxed }) => isBoxed) < 0.85) return [];
  const boxed = new Set(seats.flatMap(({ column, isBoxed }) => (isBoxed ? column : [])));
  const [left, right] = [Math.min(...boxed), Math.max(...boxed)];
  return seats.filter(({ column }) => column < left || column > right);
}

/** Tells the seats from row names, column numbers, totals and a legend. */
export function withoutMargins(sheet: SheetCells, notation: Notation, cells: SheetCell[]): Sieve {
  const sieve = new Sieve(cells);
  // Headings have said which cells are seats.
  if (notation.span) return sieve;
  sieve.peel('legend', 'column', (columns, index) => isLegend(sheet, columns, index));
  for (const column of nameColumns(sheet, sieve.seats, notation)) sieve.takeNames(column);
  if (notation.kind === 'mark')
    sieve.peel('row numbers', 'column', (columns, index) =>
      columns[index].every((cell) => startsCount(sheet, cell)),
    );
  if (notation.kind !== 'labels' || !sieve.seats.some(isPlain) || countsAfreshDown(sieve.seats)) return sieve;
  const isCoded = (line: SheetCell[]): boolean =>
    line.filter((cell) => !isPlain(cell)).length >= Math.max(2, line.length * 0.4) || !line.some(isPlain);
  if (shareOf(stripsOf(sieve.seats, 'line'), isCoded) >= 0.5) peelAmongCodes(sieve);
  else peelAmongNumbers(sieve);
  return sieve;
}
