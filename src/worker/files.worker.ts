import { expose } from 'comlink';
import { readDocument, type Document } from '../formats/documents/readDocument';
import { holdsSeats, recognise, type FileKind } from '../formats/recognise';
import { readRooms } from '../formats/rooms/readRooms';
import { roomsToTables, templateRooms } from '../formats/rooms/roomTable';
import { readRoster } from '../formats/roster/readRoster';
import type { Source } from '../formats/source';
import { writeCsv, writeXlsx, type OutputTable } from '../formats/table/write';
import { readHeadCounts } from '../formats/timetable/readHeadCounts';
import { previewTimetable } from '../formats/timetable/readTimetable';
import type { RoomSheet } from '../workspace/model/interchange';

export type TableFormat = 'csv' | 'xlsx';

export type Recognised = Document | { kind: FileKind };

async function writeTables(tables: OutputTable[], format: TableFormat): Promise<Uint8Array> {
  return format === 'csv' ? writeCsv(tables[0]) : writeXlsx(tables);
}

const api = {
  recognise: async (source: Source): Promise<Recognised> =>
    (await readDocument(source)) ?? { kind: await recognise(source) },
  holdsSeats,
  readRooms,
  readRoster,
  previewTimetable,
  readHeadCounts,
  writeTables,
  writeRooms: (rooms: RoomSheet[] | 'template', format: TableFormat) =>
    writeTables(roomsToTables(rooms === 'template' ? templateRooms() : rooms, format === 'xlsx'), format),
};

export type FilesApi = typeof api;

expose(api);
