import { LIMITS } from '../../engine/limits';
import type { RoomSheet } from '../../workspace/model/interchange';
import { repeated } from '../../workspace/model/repeated';
import { counted, listed, quote } from '../messages';
import type { Source } from '../source';
import { boxText } from '../table/box';
import { columnNames, lookUp, menuColumns } from '../table/headings';
import { encodingChoice, readTables } from '../table/readTables';
import { listView, viewOf, type SheetView, type ViewCell } from '../table/sheetView';
import { cropped, filledCells, MOST_COLUMNS, sheetNamed, widthOf, type Table } from '../table/table';
import { roomBuilder } from './buildRoom';
import { isSide, ROOM_FIELDS, type RoomChoices, type RoomReading } from './choices';
import type { Notes } from './draft';
import { sheetCellsOf } from './grid/sheetCells';
import { readJsonRooms } from './jsonRooms';
import { areRecordsOfRooms, couldHoldRooms } from './lists/listForm';
import { SPREADS } from './lists/spread';
import type { KeyedOrigin } from './pointing';
import { ROOM_FILE_LINES } from './roomLimits';
import { isReadable, readSheets, sheetsOf, type RoomsSheet } from './roomSheets';
import { ROOM_HEADINGS } from './roomWords';
import type { TableForm } from './tableForm';

export async function readRooms(source: Source, choices: RoomChoices = {}): Promise<RoomReading> {
  const { tables, json, decoding, warnings } = await readTables(source, {
    encoding: choices.encoding,
    limit: ROOM_FILE_LINES,
    isHeading: (cell) => lookUp(ROOM_HEADINGS, cell) !== undefined,
    isWanted: areRecordsOfRooms,
  });
  const notes: Notes = { warnings, skipped: [] };
  const wanted =
    choices.sheet === undefined
      ? tables
      : [{ ...sheetNamed(tables, choices.sheet, source.name), hidden: false }];
  const { sheets, shown } = sheetsOf(wanted, choices);
  const found =
    json === undefined
      ? readSheets(sheets, shown?.table.sheet, notes)
      : readJsonRooms(source.name, json, notes);

  const build = roomBuilder(choices, notes);
  const all: { room: RoomSheet; origin: KeyedOrigin }[] = [];
  const lit = new Set<ViewCell>();
  const shapes = new Set<string>();
  const fronts = new Set<RoomChoices['front']>();
  const types = new Set<RoomChoices['defaultType']>();
  for (const { shape, draft, origin, seats = [], sideways } of found) {
    const key = `${origin.sheet} ${origin.box ? boxText(origin.box) : all.length}`;
    const own = choices.facings?.[key];
    // Only a drawing has sides.
    const [forRoom, forFile] = [own?.front, choices.front].map((front) =>
      isSide(front) && !sideways ? undefined : front,
    );
    const usual = draft.front && (forFile ?? sideways?.side ?? draft.front);
    const facing = {
      front: usual && (forRoom ?? usual),
      isMirrored: own?.isMirrored ?? choices.isMirrored,
    };
    if (sideways?.warning && !forRoom && !forFile) warnings.push(sideways.warning);
    const room = build(sideways && isSide(facing.front) ? sideways.draft(facing.front) : draft, facing);
    all.push({ room, origin: { ...origin, key, ...(usual && { facing }) } });
    shapes.add(shape);
    if (origin.sheet === shown?.table.sheet) for (const seat of seats) lit.add(seat);
    if (usual) fronts.add(usual);
    if (draft.rows.some(({ cells }) => cells.some(({ type }) => !type)))
      types.add(choices.defaultType ?? draft.defaultType);
  }
  const kept = withoutSummaries(all, notes);
  const rooms = kept.map(({ room }) => room);
  if (rooms.length === 0 && shown?.pointings.length === 0) warnings.push(whyNoRooms(shown.table, shown.form));
  if (isSide(choices.front) && rooms.length > 0 && !fronts.has(choices.front))
    warnings.push(
      `Only a drawing can have its front at the ${choices.front}, so that choice was passed over.`,
    );
  if (fronts.size > 1)
    warnings.push('The rooms do not all start from the same end. Check the front of each.');
  noteSharedNames(rooms, notes);
  const list = shown?.form.is === 'list' ? shown.form : undefined;
  const spread = shown?.list?.spread;
  return {
    shape: [...shapes].join('; ') || 'A table whose columns are not recognised',
    rooms,
    origins: kept.map(({ origin }) => origin),
    warnings,
    skipped: inFileOrder(notes.skipped, tables),
    decoding,
    // One value cannot stand for rooms that differ, so such a choice is not offered.
    choices: {
      ...encodingChoice(decoding, choices.encoding),
      ...(fronts.size === 1 && { front: [...fronts][0] }),
      ...(types.size === 1 && { defaultType: [...types][0] }),
      ...(list && { columns: menuColumns(ROOM_FIELDS, shown?.list?.columns ?? list.columns) }),
    },
    headers: shown && list ? columnNames(shown.table, list.header) : [],
    series: spread && { columns: spread.columns, label: SPREADS[spread.holds].label },
    sheets: tables.flatMap(({ sheet }) => sheet ?? []),
    view: shown && viewOfSheet(shown, lit, notes),
  };
}

function viewOfSheet(sheet: RoomsSheet, lit: Set<ViewCell>, { skipped }: Notes): SheetView {
  const { table, form } = sheet;
  // A seat that the user pointed out may be a cell that shows nothing.
  if (form.is === 'drawn')
    return viewOf(table, [...new Set([...form.drawn.cells.all, ...lit])], (cell) => lit.has(cell));
  if (form.is === 'ranges')
    return listView(table, undefined, [...Array(widthOf(table.lines)).keys()], skipped);
  if (isReadable(sheet)) {
    const { list } = sheet;
    const read = Object.values({ ...(list ?? form).columns, code: null }).filter(
      (column) => typeof column === 'number',
    );
    const all = (list?.offsets ?? [0]).flatMap((offset) => read.map((column) => column + offset));
    return listView(table, form.header, [...all, ...(list?.spread?.columns ?? [])], skipped);
  }
  const top = cropped(table, { top: 1, bottom: 4 * LIMITS.rowsInRoom, left: 0, right: MOST_COLUMNS });
  return viewOf(table, sheetCellsOf(top).all, () => false, top.lines.length < table.lines.length);
}

/** Says what was seen and where, and what to do about it. */
function whyNoRooms(table: Table, form: TableForm): string {
  const [first] = table.lines;
  const where = table.sheet === undefined ? 'The file' : `Sheet ${quote(table.sheet)}`;
  const header = form.is === 'list' ? form.header : undefined;
  const line = header ?? first;
  const seen = line
    ? `${where} has ${counted(table.lines.length, 'line')} in ${counted(widthOf(table.lines), 'column')}, with ${listed(filledCells(line).map(quote))} on line ${line.number}.`
    : `${where} has borders or colours, but no text.`;
  const cause =
    form.is === 'list' && couldHoldRooms(form.columns)
      ? 'Every line below that was skipped.'
      : 'Nothing there was sure enough to be seats, or the headings of a list of rooms.';
  return `No rooms were found. ${seen} ${cause} If it is a drawing, mark out the room; if it is a list, say which columns hold what.`;
}

/** A workbook of maps often has a sheet that lists the same rooms by their size. */
function withoutSummaries<Found extends { room: RoomSheet; origin: KeyedOrigin }>(
  all: Found[],
  { warnings }: Notes,
): Found[] {
  const drawn = new Set(all.flatMap(({ room, origin }) => (origin.box ? room.name.toLowerCase() : [])));
  const isSummary = ({ room, origin }: Found): boolean =>
    !!origin.isOnlyCapacity && drawn.has(room.name.toLowerCase());
  const names = all.filter(isSummary).map(({ room }) => quote(room.name));
  if (names.length > 0) warnings.push(`Both listed and drawn, and read from the drawing: ${listed(names)}.`);
  return all.filter((each) => !isSummary(each));
}

function noteSharedNames(rooms: RoomSheet[], { warnings }: Notes): void {
  const shared = repeated(rooms.map(({ name }) => name));
  if (shared.size > 0)
    warnings.push(`More than one room is named ${listed([...shared].map(quote))}. All were kept.`);
}

function inFileOrder(skipped: Notes['skipped'], tables: Table[]): Notes['skipped'] {
  const order = new Map(tables.map(({ sheet }, index) => [sheet, index]));
  return skipped.sort((a, b) => (order.get(a.sheet) ?? 0) - (order.get(b.sheet) ?? 0) || a.line - b.line);
}
