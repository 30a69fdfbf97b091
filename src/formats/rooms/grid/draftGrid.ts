import { sum } from '../../../engine/counts';
import { groupBy } from '../../../engine/groupBy';
import { rowLabelOf, rowLetters, seatLabel } from '../../../engine/labels';
import { commonest } from '../../table/cells';
import { placeOf, type Table } from '../../table/table';
import type { DraftCell, DraftRoom, DraftRow } from '../draft';
import { checkLimit } from '../roomLimits';
import { typeIn } from '../roomWords';
import { frontByLabels } from '../rowOrder';
import { countsAfreshDown, stripsOf } from './counting';
import { markedFront } from './frontMarks';
import { meaningOfMark, rowNameIn } from './gridWords';
import type { Ruler } from './ruler';
import type { SeatLabel } from './seatLabels';
import type { SheetCell, SheetCells } from './sheetCells';
import { namesAcross } from './sideways';
import type { SheetGrid } from './weigh';

/** Dates stand for labels such as 3-7, whose first part is the same along a row. */
function labelReader(rows: SheetCell[][]): (label: SeatLabel) => string {
  const varieties = (part: 'month' | 'day'): number =>
    sum(rows.map((row) => new Set(row.map(({ label }) => label?.date?.[part])).size));
  const isDayFirst = varieties('day') < varieties('month');
  return ({ text, date }) => (date && isDayFirst ? `${date.day}-${date.month}` : text);
}

/** Plain numbers that start again in each row need the row's name in front. */
function numbersRestart(seats: SheetCell[]): boolean {
  const numbers = seats.flatMap(({ label }) => (label?.family === 'plain' ? label.text : []));
  return new Set(numbers).size < 0.8 * numbers.length;
}

function rowNameOf(labels: SeatLabel[], texts: string[]): string | undefined {
  const suffixed = new Set(labels.map(({ family, number }) => (family === 'suffixed' ? number : undefined)));
  if (labels.length > 1 && suffixed.size === 1 && !suffixed.has(undefined)) return String(labels[0].number);
  return commonest(
    texts.map((text) => /^\p{L}(\d+)[-._ ]?\p{L}[-.]?\d+$/u.exec(text)?.[1] ?? rowLabelOf([text])),
  );
}

/**
 * The column of each seat in a row. A seat may be merged over several cells, so columns are counted in `unit`s, seats
 * that touch stay neighbours, and a gap too narrow for a seat becomes an aisle.
 */
function placeRow(
  row: SheetCell[],
  left: number,
  unit: number,
  seatsIn: (cell: SheetCell) => number,
): [SheetCell, DraftCell][] {
  const placed: [SheetCell, DraftCell][] = [];
  for (const cell of row) {
    const [before, last] = placed.at(-1) ?? [];
    const touches = before !== undefined && before.column + before.width >= cell.column;
    const first = Math.max((last?.column ?? -1) + 1, touches ? 0 : Math.floor((cell.column - left) / unit));
    if (last && !touches && first === last.column + 1) last.aisleAfter = true;
    for (let count = 0; count < seatsIn(cell); count++) placed.push([cell, { column: first + count }]);
  }
  return placed;
}

/** Desks that are each merged over several cells may all stand a narrow gap apart. A column is then a desk and its gap. */
function pitchOf(rows: SheetCell[][], width: number): number {
  const step = commonest(
    rows.flatMap((row) => row.slice(1).map(({ column }, index) => column - row[index].column)),
  );
  const [{ column: first }] = rows[0];
  const isRegular = rows.flat().every(({ column }) => (column - first) % (step ?? 1) === 0);
  return step && isRegular && width < step && step < 2 * width ? step : width;
}

/** Where the numbers start again in each column, its name goes in front of them. */
function columnNamesOf(sheet: SheetCells, grid: SheetGrid): Map<number, string> | undefined {
  if (!countsAfreshDown(grid.seats)) return undefined;
  const names = namesAcross(sheet, grid);
  return new Map(
    stripsOf(grid.seats, 'column').map(([{ column }], index) => [
      column,
      rowNameIn(names[index]?.text ?? '') ?? rowLetters(index),
    ]),
  );
}

function lowestNumber(cells: DraftCell[]): string {
  const numbers = cells.map(({ label = '' }) => parseInt(label)).filter(Number.isFinite);
  return numbers.length > 0 ? String(Math.min(...numbers)) : '';
}

export function draftGrid(
  table: Table,
  sheet: SheetCells,
  grid: SheetGrid,
  name: string,
  ruler?: Ruler,
): DraftRoom {
  const { notation, box, rowNames, told } = grid;
  const { span } = notation;
  const seats = span ? grid.seats.map((cell) => ({ ...cell, width: span })) : grid.seats;
  const place = placeOf(table);
  const lines = [...groupBy(seats, ({ line }) => line).values()];
  checkLimit(place, lines.length, 'rows in a room');
  const widths = seats.map(({ width }) => width).sort((a, b) => a - b);
  // A label names one seat, however wide. A type that is merged over three cells says that there are three.
  const isRepeating = notation.kind === 'types' || notation.kind === 'mark';
  const unit = isRepeating ? widths[0] : (commonest(widths) ?? 1);
  const pitch = pitchOf(lines, unit);
  const [textOf, restarts] = [labelReader(lines), notation.kind === 'labels' && numbersRestart(seats)];
  const columnNames = columnNamesOf(sheet, grid);

  const contentOf = (cell: SheetCell): Omit<DraftCell, 'column'> => {
    if (notation.kind === 'types') return { type: typeIn(cell.text), ...told?.get(cell) };
    if (notation.kind === 'names' && meaningOfMark(cell.text)?.outOfService) return { outOfService: true };
    // Among labels, the column's number would be taken for one of them.
    if (notation.kind === 'labels' && !cell.label && /^\p{L}{1,4}$/u.test(cell.text))
      return { ...told?.get(cell), label: cell.text };
    if (notation.kind !== 'labels' || !cell.label) return { ...told?.get(cell) };
    const [text, columnName] = [textOf(cell.label), columnNames?.get(cell.column)];
    return {
      ...meaningOfMark(cell.label.mark ?? ''),
      ...told?.get(cell),
      ...(restarts && /^\d/.test(text) ? { number: text } : { label: text }),
      ...(columnName && { label: seatLabel(columnName, text) }),
    };
  };
  // A merged type stands for several seats, which one number cannot name.
  const numbers = isRepeating && widths.at(-1) !== unit ? undefined : ruler?.numbers;
  const numberOf = ({ line, column }: SheetCell): Pick<DraftCell, 'number' | 'label'> => {
    const [number = '', row = ''] = [numbers?.get(column), rowNames.get(line)];
    if (/^\d/.test(number)) return { number };
    // Letters name the columns only beside numbered rows, as in 12C.
    return number && /^\d+$/.test(row) ? { label: row + number } : {};
  };
  const rows = lines.map((line): DraftRow => {
    const placed = placeRow(line, box.left, pitch, ({ width }) =>
      isRepeating ? Math.round(width / unit) : 1,
    );
    const cells = placed.map(([cell, draft]): DraftCell => ({
      ...draft,
      ...numberOf(cell),
      ...contentOf(cell),
    }));
    checkLimit(placeOf(table, line[0].line), (cells.at(-1)?.column ?? 0) + 1, 'cells in a row');
    const labels = notation.kind === 'labels' ? line.flatMap(({ label }) => label ?? []) : [];
    return {
      label:
        rowNames.get(line[0].line) ??
        rowNameOf(
          labels,
          cells.map(({ label = '' }) => label),
        ),
      cells,
    };
  });
  // The word before every number, as in "Desk 7", names no row.
  if (rows.length > 1 && rows.every(({ label }) => label === rows[0].label))
    for (const row of rows) delete row.label;
  // Seats that the file marks as left-handed imply tablet arms.
  const hasLefties =
    notation.kind !== 'types' &&
    ![...(told?.values() ?? [])].some(({ type }) => type) &&
    rows.some(({ cells }) => cells.some(({ type }) => type === 'L'));
  const marked = markedFront(sheet, grid);
  return {
    name,
    place,
    rows,
    front: marked ?? frontByLabels(rows.map(({ label, cells }) => label ?? lowestNumber(cells))),
    isUpsideDown: marked === 'last',
    defaultType: hasLefties ? 'R' : 'C',
  };
}
