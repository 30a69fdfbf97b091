import { commonest, inPlainSigns, isTotal, keyword, numberIn, shareOf } from '../table/cells';
import {
  cellOf,
  findHeader,
  firstFullLine,
  hasColumn,
  HEADER_DEPTH,
  lookUp,
  namedColumns,
} from '../table/headings';
import { filledCells, transposed, type Line, type Table } from '../table/table';
import { withHeadingsJoined } from '../table/twoLineHeadings';
import { seriesIn } from './columnSeries';
import { headingsAbove } from './grid/gridDoubts';
import { namesPartOfRoom } from './grid/gridWords';
import { pairingOf } from './grid/pairedColumns';
import { findGrids, type DrawnSheet } from './grid/readGrids';
import { seatLabelIn } from './grid/seatLabels';
import { guessAllocationColumns } from './lists/guessAllocation';
import { guessSeatColumns } from './lists/guessSeats';
import { guessSizeColumns, partingsOf } from './lists/guessSizes';
import { columnsUnder, firstLinesBelow, withInService } from './lists/headedColumns';
import { couldHoldRooms } from './lists/listForm';
import { columnsOfOccupants } from './lists/occupancy';
import { holdsRanges } from './lists/ranges';
import { listsOnlyOccupants, type ListSheet } from './lists/readListSheet';
import { listOfRoomColumns } from './lists/roomColumns';
import { spreadOf } from './lists/spread';
import { printedSeats } from './printedPlans';
import { BARE_NAME, IS_EXAM, ROOM_HEADINGS, type RoomColumns } from './roomWords';

/** A plan in order of names has each room's seats far apart. */
const ALLOCATION_DEPTH = 3_000;

/** How a table holds its rooms: drawn, as ranges of seats, or as a list whose columns may or may not be known. */
export type TableForm = { is: 'drawn'; drawn: DrawnSheet } | { is: 'ranges' } | ({ is: 'list' } & ListSheet);

export function listUnder(table: Table, header: Line | undefined): TableForm {
  const columns = columnsUnder(table, header);
  const occupants = isReadableList(table, { header, columns })
    ? undefined
    : columnsOfOccupants(table, header);
  return {
    is: 'list',
    header,
    columns,
    ...(occupants && { columns: occupants, hasOccupants: true, isGuess: true }),
  };
}

export function isReadableList(table: Table, sheet: ListSheet): boolean {
  const { header, columns } = sheet;
  return (
    couldHoldRooms(columns) ||
    listsOnlyOccupants(sheet) ||
    (!!header && !!spreadOf(header, firstLinesBelow(table, header), columns))
  );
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
function headedDownTheSide(table: Table): { table: Table; form: TableForm } | undefined {
  if (table.lines.length > HEADER_DEPTH) return undefined;
  const turned = transposed({ ...table, lines: table.lines.filter((line) => filledCells(line).length > 2) });
  const names = turned.lines.map(({ cells }) => cells[0]);
  if (seriesIn(names) || shareOf(names, (name) => /\p{L}{3}|\d{3}/u.test(name)) < 0.7) return undefined;
  const columns = columnsUnder(turned, turned.lines[0]);
  return hasColumn(columns, 'capacity', 'rows') && couldHoldRooms(columns)
    ? { table: turned, form: { is: 'list', header: turned.lines[0], columns } }
    : undefined;
}

/** A program's input may have a section for each thing that it knows of: `COURSES:`, `ROOMS:`. */
function roomSection(table: Table): Table | undefined {
  const isCaption = ({ cells }: Line): boolean =>
    cells.length === 1 && /^[[#<]?\p{L}+[\]:>]?$/u.test(cells[0]);
  const start = table.lines.findIndex(
    (line) => isCaption(line) && lookUp(ROOM_HEADINGS, line.cells[0])?.field === 'room',
  );
  const rest = table.lines.slice(start + 1);
  const end = rest.findIndex(
    (line, index) => isCaption(line) || (index > 0 && line.number > rest[index - 1].number + 1),
  );
  return start < 0 ? undefined : { ...table, lines: end < 0 ? rest : rest.slice(0, end) };
}

/** A table with its form. If nothing else reads it, its lines are cut into a name and a size. */
export function understood(given: Table): { table: Table; form: TableForm } {
  const table = withHeadingsJoined(given, (cell) => lookUp(ROOM_HEADINGS, cell) !== undefined);
  const guessed = (other: Table): { table: Table; form: TableForm } | undefined => {
    const form = other === table ? undefined : withGuessedColumns(other, undefined);
    return form?.is === 'list' && form.isGuess ? { table: other, form } : undefined;
  };
  const across = runsAcross(table) ? guessed(transposed(table)) : undefined;
  if (across) return across;
  const byColumn = listOfRoomColumns(table);
  if (byColumn) return { table: byColumn.table, form: { is: 'list', columns: byColumn.columns } };
  const form = formOf(table);
  const isSure =
    form.is === 'list'
      ? !form.isGuess && Object.values(form.columns).filter((column) => column !== undefined).length > 1
      : form.is === 'ranges' || (form.drawn.grids[0].notation.kind === 'labels' && !form.drawn.isSpaced);
  const printed = isSure ? undefined : printedSeats(table);
  if (printed) return { table: printed.table, form: { is: 'list', columns: printed.columns } };
  const isUnread = form.is === 'list' && !isReadableList(table, form);
  const spaced = form.is === 'drawn' && form.drawn.isSpaced ? form.drawn : undefined;
  const numbers = spaced && listsSeats(spaced, spaced.table) ? guessed(spaced.table) : undefined;
  if (numbers) return numbers;
  const turned =
    isUnread || (form.is === 'drawn' && headingsAbove(form.drawn.cells, form.drawn.grids[0]).length > 0)
      ? headedDownTheSide(table)
      : undefined;
  const rewritten = isUnread
    ? [table, roomSection(table)].flatMap((each) => (each ? [each, ...partingsOf(each)] : []))
    : [];
  return turned ?? rewritten.map(guessed).find(Boolean) ?? { table, form };
}

export function formOf(table: Table): TableForm {
  if (holdsRanges(table)) return { is: 'ranges' };
  const header = findHeader(ROOM_HEADINGS, table, (columns, line) =>
    couldHoldRooms(columns)
      ? !isCaption(table, columns, line)
      : isReadableList(table, { header: line, columns }),
  );
  // A lone word such as "Seats" may be the title of a map.
  const isHeaded = header && filledCells(header).length > 1 && !headsDrawing(table, header);
  const ofPeople = header ? undefined : listUnder(table, firstFullLine(table));
  if (ofPeople?.is === 'list' && ofPeople.hasOccupants && !seriesIn(ofPeople.header?.cells ?? []))
    return withGuessedColumns(table, ofPeople.header);
  const drawn = isHeaded ? undefined : findGrids(table);
  const isList = !!drawn && listsSeats(drawn, table);
  // So can the numbers in a list of rooms pass for labels.
  const above = drawn?.grids.length === 1 ? headingsAbove(drawn.cells, drawn.grids[0]) : [];
  const named = namedColumns(ROOM_HEADINGS, above);
  const listsRooms = hasColumn(named, 'room') && !hasColumn(named, 'row');
  if (drawn && !isList && !listsRooms) return { is: 'drawn', drawn };
  if (header) return listUnder(table, header);
  const first = firstFullLine({ ...table, lines: table.lines.filter(({ isAside }) => !isAside) });
  const isHeader =
    first &&
    !first.cells.some(
      (cell) =>
        numberIn(cell) !== undefined || /^[\d.,]+$/.test(cell) || seatLabelIn(cell) || /[ :=]\d+$/.test(cell),
    );
  return withGuessedColumns(table, isHeader ? first : undefined);
}

/** The many ones in a list of rows and seats can pass for marks, and its numbers for labels that come again and again. */
function listsSeats({ grids: [{ notation, seats }] }: DrawnSheet, table: Table): boolean {
  const isRepetitive =
    notation.kind === 'labels' && new Set(seats.map(({ text }) => text)).size < seats.length / 3;
  return (
    (notation.kind === 'mark' || isRepetitive) &&
    hasColumn(guessSeatColumns(sampleOf(table, undefined)) ?? {}, 'row')
  );
}

/** "Seat, Name, Seat, Name, …", or "Bench, Left, Right" with no column of rooms. */
function headsDrawing(table: Table, header: Line): boolean {
  const columns = namedColumns(ROOM_HEADINGS, header.cells);
  if (hasColumn(columns, 'room') && !BARE_NAME.test(keyword(cellOf(header, columns, 'room')))) return false;
  const isSeries = !!seriesIn(header.cells) && Object.keys(columns).length < 2;
  return (
    !!pairingOf(filledCells(header)) ||
    (isSeries && !spreadOf(header, firstLinesBelow(table, header), columns))
  );
}

/** "Seats: 120" above a map is not a line of headings. */
function isCaption(table: Table, columns: RoomColumns, line: Line): boolean {
  const cells = filledCells(line);
  if (cells.some((cell) => /^\d+$/.test(cell))) return true;
  if (Object.keys(columns).length > 1) return false;
  const below = firstLinesBelow(table, line);
  // A title may speak of seats too, but has no column of numbers below it.
  const isCount = (each: Line): boolean =>
    /^\d/.test(cellOf(each, columns, 'capacity')) && filledCells(each).length < 3;
  if (cells.length === 1) return hasColumn(columns, 'capacity') && shareOf(below, isCount) < 0.5;
  // One known heading among unknown ones will do, above a column of numbers beside one of names.
  const areWords = cells.every(
    (cell) => /^\p{L}{3}\D*$/u.test(cell) && !namesPartOfRoom(cell.replace(/bench/i, '')),
  );
  const isFull = (each: Line): boolean =>
    Math.abs(each.cells.length - line.cells.length) <= 1 &&
    (numberIn(cellOf(each, columns, 'capacity')) !== undefined ||
      (areWords && /\d/.test(cellOf(each, columns, 'seat') + cellOf(each, columns, 'label'))));
  return shareOf(below, isFull) < 0.7;
}

/** The first lines that look like data, with their numbers in plain digits. */
function sampleOf({ lines }: Table, header: Line | undefined, depth = HEADER_DEPTH): Line[] {
  const top = lines
    .slice(0, depth)
    .filter(({ number, cells, isAside }) => number > (header?.number ?? 0) && !isTotal(cells) && !isAside);
  const width = commonest(top.map(({ cells }) => cells.length).reverse()) ?? 0;
  return top
    .filter(({ cells }) => cells.length >= Math.min(width, 3))
    .map((line) => ({
      ...line,
      cells: line.cells.map((cell) => inPlainSigns(cell).replace(/^(\d+)[.,]0$/, '$1')),
    }));
}

/** A single column of labels such as A1 needs no heading, nor do names beside one column of sizes. */
function withGuessedColumns(table: Table, header: Line | undefined): TableForm {
  const lines = sampleOf(table, header);
  const column = commonest(lines.map(({ cells }) => cells.findIndex(Boolean))) ?? 0;
  const labels = lines.map(({ cells }) => /^(\p{L}{1,2})[ .-]?\d{1,3}$/u.exec(cells[column] ?? '')?.[1]);
  const labelCount = ({ cells }: Line): number =>
    cells.filter((cell) => seatLabelIn(cell) && /\p{L}/u.test(cell)).length;
  const isAlone = shareOf(lines, (line) => filledCells(line).length === 1) > 0.8;
  // Beside other columns, the labels must start each row at 1, or they could be rooms.
  const startRows = shareOf([...new Set(labels)], (row) =>
    lines.some(({ cells }) => keyword(cells[column] ?? '') === keyword(`${row}1`)),
  );
  const isBare =
    lines.length > 2 &&
    shareOf(lines, (line, index) => labels[index] !== undefined && labelCount(line) <= 1) > 0.8 &&
    (isAlone || (startRows > 0.8 && !guessSizeColumns(lines)));
  if (isBare && new Set(labels).size > 1) return { is: 'list', header, columns: { seat: column } };
  const named = namedColumns(ROOM_HEADINGS, header?.cells ?? []);
  // "Normal" and "Exam" may be all that heads two capacities.
  const exam = header?.cells.findIndex((heading) => IS_EXAM.test(keyword(heading))) ?? -1;
  if (hasColumn(named, 'room') && shareOf(lines, ({ cells }) => /^\d{1,4}\b/.test(cells[exam] ?? '')) > 0.8)
    return { is: 'list', header, columns: { ...named, capacity: exam }, isGuess: true };
  const seats = guessSeatColumns(lines);
  // Beside a column of sizes, S1 and S2 are rooms.
  const columns =
    (seats && hasColumn(seats, 'row', 'x', 'room') ? seats : undefined) ??
    (seats ? undefined : guessAllocationColumns(sampleOf(table, header, ALLOCATION_DEPTH), named)) ??
    (columnsOfOccupants(table, header) ? undefined : (guessSizeColumns(lines, header) ?? seats));
  return columns
    ? { is: 'list', header, columns: withInService(table, header, columns), isGuess: true }
    : listUnder(table, header);
}
