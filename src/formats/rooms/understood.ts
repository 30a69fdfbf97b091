// Some tables can be read only once they are turned, cut up or rewritten.

import { numberIn, shareOf } from '../table/cells';
import { hasColumn, HEADER_DEPTH, lookUp } from '../table/headings';
import { filledCells, transposed, type Line, type Table } from '../table/table';
import { withHeadingsJoined } from '../table/twoLineHeadings';
import { seriesIn } from './columnSeries';
import { headingsAbove } from './grid/gridDoubts';
import { namesAcross } from './grid/sideways';
import { guessList } from './lists/guessList';
import { columnsUnder } from './lists/headedColumns';
import { couldHoldRooms } from './lists/listForm';
import { partingsOf } from './lists/partings';
import { listOfRoomColumns } from './lists/roomColumns';
import { printedSeats } from './printedPlans';
import { ROOM_HEADINGS, type RoomColumns } from './roomWords';
import { formOf, isReadableList, listsSeats, type TableForm } from './tableForm';

interface Understanding {
  table: Table;
  form: TableForm;
}

/** A line of names above one of sizes. Seats' numbers would count on. */
function runsAcross({ lines }: Table): boolean {
  if (lines.length !== 2 || lines[0].cells.length < 3) return false;
  const sizes = lines[1].cells.flatMap((cell) => numberIn(cell) ?? []);
  const countsOn = (size: number, index: number): boolean => [1, 2].includes(Math.abs(size - sizes[index]));
  return (
    lines[0].cells.every((cell) => /\p{L}/u.test(cell) && !lookUp(ROOM_HEADINGS, cell)) &&
    sizes.length > Math.max(1, lines[0].cells.length / 2) &&
    shareOf(sizes.slice(1), countsOn) < 0.5
  );
}

/** A column for each room, with headings such as "Seats" down the side. */
function headedDownTheSide(table: Table): Understanding | undefined {
  if (table.lines.length > HEADER_DEPTH) return undefined;
  const turned = transposed({ ...table, lines: table.lines.filter((line) => filledCells(line).length > 2) });
  const names = turned.lines.map(({ cells }) => cells[0]);
  if (seriesIn(names) || shareOf(names, (name) => /\p{L}{3}|\d{3}/u.test(name)) < 0.7) return undefined;
  const columns = columnsUnder(turned, turned.lines[0]);
  return hasColumn(columns, 'capacity', 'rows') && couldHoldRooms(columns)
    ? { table: turned, form: { is: 'list', header: turned.lines[0], columns } }
    : undefined;
}

/** A program's input may have a section for each thing that it knows of: `COURSES:`, `ROOMS:`. The others are set aside. */
function withRoomSectionOnly(table: Table): Table[] {
  const { lines } = table;
  const isCaption = ({ cells }: Line): boolean =>
    cells.length === 1 && /^[[#<]?\p{L}+[\]:>.]?$/u.test(cells[0]);
  const start = lines.findIndex(
    (line) => isCaption(line) && lookUp(ROOM_HEADINGS, line.cells[0])?.field === 'room',
  );
  if (start < 0) return [];
  const end = lines.findIndex(
    (line, index) => index > start + 1 && (isCaption(line) || line.number > lines[index - 1].number + 1),
  );
  const isInside = (index: number): boolean => index > start && (end < 0 || index < end);
  return [
    { ...table, lines: lines.map((line, index) => (isInside(index) ? line : { ...line, isAside: true })) },
  ];
}

function guessed(table: Table): Understanding | undefined {
  const guess = guessList(table, undefined);
  return guess && { table, form: { is: 'list', ...guess, isGuess: true } };
}

function firstGuessed(tables: Table[]): Understanding | undefined {
  for (const table of tables) {
    const guess = guessed(table);
    if (guess) return guess;
  }
  return undefined;
}

function asList(
  list: { table: Table; columns: RoomColumns; doubt?: string } | undefined,
): Understanding | undefined {
  return list && { table: list.table, form: { is: 'list', columns: list.columns, doubt: list.doubt } };
}

function isSure(form: TableForm): boolean {
  if (form.is === 'ranges') return true;
  if (form.is === 'list')
    return !form.isGuess && Object.values(form.columns).filter((column) => column !== undefined).length > 1;
  const { cells, grids, isSpaced } = form.drawn;
  return !isSpaced && (grids[0].notation.kind === 'labels' || namesAcross(cells, grids[0]).length > 2);
}

function betterThan(form: TableForm, table: Table): Understanding | undefined {
  const printed = isSure(form) ? undefined : asList(printedSeats(table));
  if (printed || form.is === 'ranges') return printed;
  if (form.is === 'drawn') {
    const { drawn } = form;
    if (drawn.isSpaced && listsSeats(drawn, drawn.table)) return guessed(drawn.table);
    return headingsAbove(drawn.cells, drawn.grids[0]).length > 0 ? headedDownTheSide(table) : undefined;
  }
  if (isReadableList(table, form)) return undefined;
  return (
    headedDownTheSide(table) ??
    firstGuessed(partingsOf(table)) ??
    firstGuessed(withRoomSectionOnly(table).flatMap((each) => [each, ...partingsOf(each)]))
  );
}

export function understood(given: Table): Understanding {
  const table = withHeadingsJoined(given, (cell) => lookUp(ROOM_HEADINGS, cell) !== undefined);
  const across =
    (runsAcross(table) ? guessed(transposed(table)) : undefined) ?? asList(listOfRoomColumns(table));
  if (across) return across;
  const form = formOf(table);
  return betterThan(form, table) ?? { table, form };
}
