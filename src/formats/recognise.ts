import { seriesIn } from './rooms/columnSeries';
import type { SheetGrid } from './rooms/grid/weigh';
import { areRecordsOfRooms, couldHoldRooms } from './rooms/lists/listForm';
import { ROOM_FILE_LINES } from './rooms/roomLimits';
import { ROOM_HEADINGS } from './rooms/roomWords';
import { formOf, type TableForm } from './rooms/tableForm';
import { understood } from './rooms/understood';
import { areRecordsOfPeople, findColumns, findKnownHeader } from './roster/findColumns';
import { identifiesPeople, ROSTER_HEADINGS } from './roster/rosterWords';
import { withRunsParted } from './roster/runTogether';
import type { Source } from './source';
import { keyword } from './table/cells';
import { cellOf, hasColumn, HEADER_DEPTH, linesBelow, lookUp, namedColumns } from './table/headings';
import { readTables } from './table/readTables';
import { cropped, MOST_COLUMNS, widthOf, type Table } from './table/table';
import { kindOfCounts } from './timetable/readHeadCounts';
import { timetableHeaderOf } from './timetable/readTimetable';
import { TIMETABLE_HEADINGS } from './timetable/timetableWords';

/** An `enrolment` list has a line for each person in each examination, and may also be read as one class list. */
export type FileKind = 'rooms' | 'roster' | 'timetable' | 'counts' | 'enrolment' | 'unsure';

/** The top of each visible sheet. Nothing for JSON that lays rooms out. */
async function topsOf(source: Source): Promise<Table[] | undefined> {
  const { tables, json } = await readTables(source, {
    limit: ROOM_FILE_LINES,
    isHeading: (cell) =>
      (lookUp(ROOM_HEADINGS, cell) ?? lookUp(ROSTER_HEADINGS, cell) ?? lookUp(TIMETABLE_HEADINGS, cell)) !==
      undefined,
    isWanted: (records) => areRecordsOfRooms(records) || areRecordsOfPeople(records),
  });
  if (json !== undefined) return undefined;
  return tables
    .filter(({ hidden }) => !hidden)
    .map((table) =>
      cropped(table, {
        top: 1,
        bottom: table.lines[2 * HEADER_DEPTH]?.number ?? Infinity,
        left: 0,
        right: MOST_COLUMNS,
      }),
    );
}

/** Whatever else a file holds, whether it gives single seats: a plan of who sat where has both a class and rooms. */
export async function holdsSeats(source: Source): Promise<boolean> {
  return (await topsOf(source))?.some(givesSeats) ?? true;
}

function givesSeats(table: Table): boolean {
  const { form } = understood(table);
  if (form.is !== 'list' || seriesIn(form.header?.cells ?? [])) return true;
  // The pupils of each class are numbered from 1, as seats are.
  return hasColumn(form.columns, 'seat', 'label') && !(form.isGuess && findKnownHeader(table));
}

/** Two columns of ids may be a list with telephone numbers. */
function isWideChart(form: TableForm): boolean {
  return (
    form.is === 'drawn' &&
    form.drawn.grids.some(({ seats }) => new Set(seats.map(({ column }) => column)).size > 2)
  );
}

/** Throws, as the readers would, for a file that neither can read. */
export async function recognise(source: Source): Promise<FileKind> {
  const tops = await topsOf(source);
  if (!tops) return 'rooms';
  // A sheet of notes can pass for a column of names, so firm evidence goes first.
  const forms = tops.map(formOf);
  const firm = new Set(
    tops.map((table, index) => byHeadingsOrGrid(table, forms[index])).filter((kind) => kind !== undefined),
  );
  if (firm.has('timetable')) return 'timetable';
  // A workbook with a class list may have a sheet of its courses, or of its people by course.
  if (firm.has('roster')) for (const kind of ['counts', 'enrolment'] as const) firm.delete(kind);
  if (firm.size > 0) return firm.size === 1 ? [...firm][0] : 'unsure';
  return tops.some(looksLikePeople) && !forms.some(isWideChart) ? 'roster' : 'unsure';
}

function showsPeople({ notation, seats }: SheetGrid): boolean {
  return (
    notation.kind === 'names' ||
    !!notation.span ||
    seats.every(({ label }) => label?.hasOccupant && label.family === 'plain')
  );
}

function byHeadingsOrGrid(table: Table, form: TableForm): FileKind | undefined {
  const ofPeriod = kindInPeriod(table, form);
  if (ofPeriod) return ofPeriod;
  const isChart = form.is === 'drawn' && showsPeople(form.drawn.grids[0]);
  const isRooms = form.is === 'list' ? couldHoldRooms(form.columns) && !form.isGuess : !isChart;
  const header = findKnownHeader(table);
  if (!header) return isRooms ? 'rooms' : undefined;
  if (!isRooms) return 'roster';
  // Rooms have names and ids too, and a seating list gives each person a room and a seat.
  const columns = namedColumns(ROSTER_HEADINGS, header.cells);
  const hasSeats = form.is === 'list' && hasColumn(form.columns, 'seat', 'label');
  if (hasColumn(columns, 'given', 'family', 'email')) return 'roster';
  if (hasSeats && hasColumn(columns, 'id') && hasColumn(columns, 'name')) return 'roster';
  return form.is === 'list' ? 'rooms' : 'unsure';
}

function kindInPeriod(table: Table, form: TableForm): FileKind | undefined {
  const header = timetableHeaderOf(table);
  const people = namedColumns(ROSTER_HEADINGS, header?.cells ?? []);
  const columns = namedColumns(TIMETABLE_HEADINGS, header?.cells ?? []);
  const lines = header ? linesBelow(table, header, []) : [];
  // A class list may have a name and the date of enrolment, and a room list a name and the first seat of a row.
  const hasClock = lines.some((line) =>
    /\d[:.h]\d\d|[ap]\.?m|noon|morning/i.test(
      cellOf(line, columns, hasColumn(columns, 'start') ? 'start' : 'date'),
    ),
  );
  const isTimed = hasColumn(columns, 'exam', 'subject')
    ? hasClock || hasColumn(columns, 'date')
    : hasClock && hasColumn(columns, 'date') && hasColumn(columns, 'start');
  const isOfPeople =
    hasColumn(people, 'given', 'family') ||
    (hasColumn(people, 'id') && keyword(header?.cells[people.id ?? -1] ?? '') !== 'id');
  if (isTimed && !isOfPeople) return 'timetable';
  const kind = kindOfCounts(table);
  const isOfRooms =
    form.is === 'list' && hasColumn(form.columns, 'room') && couldHoldRooms(form.columns) && !form.isGuess;
  return kind === 'counts' && isOfRooms ? undefined : kind;
}

function looksLikePeople(table: Table): boolean {
  if (withRunsParted(table)) return true;
  const { lines } = table;
  const { guessed } = findColumns(undefined, lines);
  // A word beside numbers may as well be a room beside its size.
  const isOnlyAWord = Object.keys(guessed).length === 1 && hasColumn(guessed, 'name') && widthOf(lines) > 1;
  return lines.length > 1 && identifiesPeople(guessed) && !isOnlyAWord;
}
