import { groupBy } from '../../../engine/groupBy';
import { remember } from '../../../engine/remember';
import { listed, quote } from '../../messages';
import { boxAround, isInBox, type Box } from '../../table/box';
import { shareOf } from '../../table/cells';
import { typeIn } from '../roomWords';
import { stripsOf } from './counting';
import { occupantNotations } from './occupants';
import { pairedNotations } from './pairedColumns';
import type { SheetCell } from './sheetCells';

/** One way in which a sheet may show its seats. */
export interface Notation {
  kind: 'types' | 'labels' | 'mark' | 'names' | 'look';
  /** For the user: "A grid of …". */
  name: string;
  /** How sure a sign of a seat it is, when notations are weighed against each other. */
  weight: number;
  isSeat(cell: SheetCell): boolean;
  /** Where a seat takes several cells of a line: how many, and whether a cell is one of the others. */
  span?: number;
  isBesideSeat?(cell: SheetCell): boolean;
  /** Text that stands for floor in this notation only. */
  floor?: string[];
  /** What the user should check, if it is taken. */
  doubt?: string;
}

const MARKS = new Set([
  'x',
  'o',
  '1',
  '0',
  'y',
  'yes',
  'seat',
  'desk',
  'true',
  'free',
  'available',
  'vacant',
  'empty',
  'taken',
  'booked',
  'occupied',
  'reserved',
  'sold',
  '#',
  '*',
  '+',
  '■',
  '□',
  '●',
  '○',
  '✓',
  '✔',
  '×',
  '🪑',
  '💺',
]);
const FEWEST_MARKS = 4;
const LONGEST_MARK = 9;
export const FLOOR_MARKS = ['0', '-1', 'n', 'no', 'false'];

/** Without case, or the ".0" of a number. */
export function markIn({ text }: SheetCell): string {
  return text.toLowerCase().replace(/^(-?\d+)[.,]0$/, '$1');
}

/** Neither a seat, nor part of one, nor the notation's own sign for floor. */
export function isForeignTo({ isSeat, isBesideSeat, floor }: Notation, cell: SheetCell): boolean {
  return !isSeat(cell) && !isBesideSeat?.(cell) && !floor?.includes(markIn(cell));
}

function markNotations(cells: SheetCell[]): Notation[] {
  const found = groupBy(
    cells.filter((cell) => cell.text.length <= LONGEST_MARK && MARKS.has(markIn(cell))),
    markIn,
  );
  const count = (mark: string): number => found.get(mark)?.length ?? 0;
  const hasMinusOne = cells.some((cell) => markIn(cell) === '-1');
  const single = [...found]
    .filter(([, marked]) => marked.length >= FEWEST_MARKS)
    .map(([mark, [{ text }]]): Notation => ({
      kind: 'mark',
      name: `seats marked ${quote(text)}`,
      // Beside ones, a zero is floor, unless -1 has that job.
      weight: mark === '0' && count('1') >= FEWEST_MARKS && !hasMinusOne ? 0.3 : 0.9,
      isSeat: (cell) => markIn(cell) === mark,
      floor: [...FLOOR_MARKS, ...MARKS].filter((other) => other !== mark),
    }));
  if (single.length === 0) return dashNotations(cells);
  const [usual, second = []] = [...found.values()].sort((a, b) => b.length - a.length);
  // A legend stands outside.
  const box = boxAround(usual);
  const other = second.filter((cell) => isInBox(box, cell));
  if (other.length === 0 || hasMinusOne || !areBothSeats(usual, other)) return single;
  const both = new Set([...usual, ...other, ...wholeStripsBeside(box, second)]);
  const marks = [usual, other].map(([{ text }]) => quote(text));
  return [
    {
      kind: 'mark',
      name: `seats marked ${marks.join(' or ')}`,
      weight: 0.9,
      isSeat: (cell) => both.has(cell),
      doubt: `both ${marks.join(' and ')} were read as seats, free or taken. If one of them is floor, point that out`,
    },
  ];
}

/** The outer rows or columns of a room may have only its second mark. */
function wholeStripsBeside(box: Box, cells: SheetCell[]): SheetCell[] {
  const sides = [
    ['column', box.left, box.right, box.bottom - box.top + 1],
    ['line', box.top, box.bottom, box.right - box.left + 1],
  ] as const;
  return sides.flatMap(([axis, from, to, length]) => {
    const strips = groupBy(cells, (cell) => cell[axis]);
    const outward = (start: number, step: number): SheetCell[] => {
      const found: SheetCell[][] = [];
      for (let at = start; (strips.get(at)?.length ?? 0) >= Math.max(2, 0.7 * length); at += step)
        found.push(strips.get(at) ?? []);
      return found.flat();
    };
    return [...outward(from - 1, -1), ...outward(to + 1, 1)];
  });
}

/** A second mark that is strewn about says that a seat is taken. Floor makes aisles, or pads the ends of rows. */
function areBothSeats(usual: SheetCell[], other: SheetCell[]): boolean {
  if (markIn(other[0]) === '0' || (markIn(usual[0]) === '0' && other.length > usual.length / 5)) return false;
  const rows = groupBy(usual, ({ line }) => line);
  const isAmongSeats = ({ line, column }: SheetCell): boolean => {
    const row = rows.get(line) ?? [];
    return row.length > 0 && row[0].column < column && column < row[row.length - 1].column;
  };
  const inner = stripsOf(other, 'column').filter((strip) => strip.some(isAmongSeats));
  const aisles = inner.filter(({ length }) => length >= Math.max(2, 0.8 * rows.size));
  // Among a few rows, a whole column may be taken by chance.
  const isAisle = aisles.length > 0 && aisles.flat().length >= inner.flat().length / 2;
  const words = [usual, other].filter(([{ text }]) => text.length > 3).length;
  return !isAisle && (words === 2 || (words === 0 && other.some(isAmongSeats)));
}

/** Dots and dashes are floor, unless they are all that there is. */
function dashNotations(cells: SheetCell[]): Notation[] {
  const isDash = ({ text }: SheetCell): boolean => /^[-_.]$/.test(text);
  if (shareOf(cells, isDash) < 0.7) return [];
  return [
    {
      kind: 'mark',
      name: 'dots or dashes',
      weight: 0.5,
      isSeat: ({ text }) => /^[^|]$/.test(text),
      doubt: 'it has little but dots or dashes, so those were read as seats too',
    },
  ];
}

/** Letters that repeat over a grid stand for zones or prices. Among them, an x is more likely no seat. */
function letterNotations(cells: SheetCell[]): Notation[] {
  const isSeat = ({ text }: SheetCell): boolean => /^[a-wyz]$/i.test(text);
  const letters = cells.filter(isSeat);
  const kinds = new Set(letters.map(markIn));
  const areOwn = [...kinds].some((letter) => !typeIn(letter) && !MARKS.has(letter) && letter !== 'n');
  const lone = [...groupBy(letters, markIn).values()].flatMap((own) =>
    own.length === 1 ? quote(own[0].text) : [],
  );
  const doubt =
    lone.length > 0
      ? `every letter was read as a seat, though one that stands once may be a door or a desk: ${listed(lone)}`
      : undefined;
  return areOwn && letters.length >= 3 * kinds.size
    ? [{ kind: 'mark', name: 'single letters', weight: 0.8, isSeat, floor: ['x'], doubt }]
    : [];
}

function lookNotations(cells: SheetCell[]): Notation[] {
  const isBlank = (cell: SheetCell): boolean => cell.text === '' || MARKS.has(markIn(cell));
  const looks: Notation[] = [
    {
      kind: 'look',
      name: 'cells with a border',
      weight: 0.5,
      isSeat: (cell) => cell.isBoxed && isBlank(cell),
    },
    {
      kind: 'look',
      name: 'coloured cells',
      weight: 0.45,
      isSeat: (cell) => cell.fill !== undefined && isBlank(cell),
    },
  ];
  // A table of text has borders and colours too, and an empty cell here and there.
  const styled = [({ isBoxed }: SheetCell) => isBoxed, ({ fill }: SheetCell) => fill].map((has) =>
    cells.filter(has),
  );
  return looks.filter(
    (_, index) => styled[index].length >= FEWEST_MARKS && shareOf(styled[index], isBlank) > 0.6,
  );
}

/** Below labels such as A1, numbers of four digits are candidates'. Among chairs such as 1a, "Table 1" is their table. */
function labelNotation(cells: SheetCell[]): Notation {
  const isLong = ({ label }: SheetCell): boolean => label?.family === 'plain' && label.number >= 1000;
  const coded = cells.filter(({ label }) => label?.family === 'coded').length;
  const hasIds = coded >= FEWEST_MARKS && coded >= cells.filter(isLong).length;
  const namesTable = ({ text }: SheetCell): boolean => /^table ?\d+$/i.test(text);
  const areChairs =
    cells.filter(({ label }) => label?.family === 'suffixed').length >= 3 * cells.filter(namesTable).length;
  return {
    kind: 'labels',
    name: 'seat labels',
    weight: 1,
    isSeat: (cell) => !!cell.label && !(hasIds && isLong(cell)) && !(areChairs && namesTable(cell)),
  };
}

/** Those that the cells could be in. */
export function notationsOf(cells: SheetCell[]): Notation[] {
  const types = new Map<string, boolean>();
  const isType = ({ text }: SheetCell): boolean =>
    remember(types, text, () => (typeIn(text) ?? 'floor') !== 'floor' && text.length <= 3);
  return [
    { kind: 'types', name: 'seat types', weight: 1, isSeat: (cell) => !cell.label && isType(cell) },
    labelNotation(cells),
    ...markNotations(cells),
    ...letterNotations(cells),
    ...occupantNotations(cells),
    ...pairedNotations(cells),
    ...lookNotations(cells),
  ];
}
