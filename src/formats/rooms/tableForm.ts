import { keyword, numberIn, shareOf } from '../table/cells';
import { cellOf, findHeader, firstFullLine, hasColumn, namedColumns } from '../table/headings';
import { filledCells, type Line, type Table } from '../table/table';
import { seriesIn } from './columnSeries';
import { headingsAbove } from './grid/gridDoubts';
import { namesPartOfRoom } from './grid/gridWords';
import { pairingOf } from './grid/pairedColumns';
import { findGrids, type DrawnSheet } from './grid/readGrids';
import { seatLabelIn } from './grid/seatLabels';
import { guessList, sampleOf } from './lists/guessList';
import { guessSeatColumns } from './lists/guessSeats';
import { columnsUnder, firstLinesBelow } from './lists/headedColumns';
import { partsOfLabel } from './lists/labelParts';
import { couldHoldRooms } from './lists/listForm';
import { columnsOfOccupants } from './lists/occupancy';
import { holdsRanges } from './lists/ranges';
import { listsOnlyOccupants, type ListSheet } from './lists/readListSheet';
import { countIn } from './lists/sizes';
import { spreadOf } from './lists/spread';
import { BARE_NAME, ROOM_HEADINGS, type RoomColumns } from './roomWords';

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
  const guess = table.isOfRecords && !header ? guessList(table, table.lines[0]) : undefined;
  if (guess) return { is: 'list', ...guess };
  const drawn = isHeaded ? undefined : findGrids(table);
  const isList = !!drawn && listsSeats(drawn, table);
  // The numbers in a list of rooms can pass for labels too.
  const above = drawn?.grids.length === 1 ? headingsAbove(drawn.cells, drawn.grids[0]) : [];
  const named = namedColumns(ROOM_HEADINGS, above);
  const listsRooms = hasColumn(named, 'room') && !hasColumn(named, 'row');
  if (drawn && !isList && !listsRooms) return { is: 'drawn', drawn };
  if (header) {
    const list = listUnder(table, header);
    return list.is === 'list' && isReadableList(table, list) ? list : withGuessedColumns(table, header);
  }
  const first = firstFullLine({ ...table, lines: table.lines.filter(({ isAside }) => !isAside) });
  const isHeader =
    first &&
    !first.cells.some(
      (cell) =>
        numberIn(cell) !== undefined ||
        /^[\d.,]+$/.test(cell) ||
        seatLabelIn(cell) ||
        (first.cells.length === 1 && partsOfLabel(cell)) ||
        /[ :=]\d+$/.test(cell),
    );
  return withGuessedColumns(table, isHeader ? first : undefined);
}

/** The many ones in a list of rows and seats can pass for marks, and its numbers for labels that come again and again. */
export function listsSeats({ grids: [{ notation, seats }] }: DrawnSheet, table: Table): boolean {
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

const MOST_LETTER_HEADINGS = 10;

const isSize = (cell: string): boolean =>
  numberIn(cell) !== undefined || typeof countIn(cell, '') === 'number';

/** "Seats: 120" above a map is not a line of headings. */
function isCaption(table: Table, columns: RoomColumns, line: Line): boolean {
  const cells = filledCells(line);
  if (cells.some((cell) => /^\d+$/.test(cell))) return true;
  // A row of crosses heads no coordinates, and nor does a ruler that runs on to X and Y.
  const letters = cells.filter((cell) => /^[a-z]$/i.test(cell));
  if (letters.length > MOST_LETTER_HEADINGS || letters.filter((cell) => /x/i.test(cell)).length > 2)
    return true;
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
    (isSize(cellOf(each, columns, 'capacity')) ||
      (areWords && /\d/.test(cellOf(each, columns, 'seat') + cellOf(each, columns, 'label'))));
  return shareOf(below, isFull) < 0.7;
}

function withGuessedColumns(table: Table, header: Line | undefined): TableForm {
  const guess = guessList(table, header);
  return guess ? { is: 'list', ...guess } : listUnder(table, header);
}
