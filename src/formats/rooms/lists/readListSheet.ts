import { linesBelow } from '../../table/headings';
import { tableOffsets, unfolded } from '../../table/sideBySide';
import { placeOf, widthOf, type Line, type Table } from '../../table/table';
import type { DraftRoom, Notes } from '../draft';
import type { RoomColumns } from '../roomWords';
import { doubtsAboutColumns } from './columnDoubts';
import { listFormOf, readList, type ListForm } from './listForm';
import type { Listing } from './listing';
import { listsPeople, notingGaps } from './occupiedSeats';
import { withRoomsFromCaptions } from './roomCaptions';
import { withSeatsOnce } from './sittings';
import { doubtAboutSpread, spreadOf, withCellsSpread, withSeriesSpread, type Spread } from './spreadLines';

export interface ListSheet {
  header?: Line;
  columns: RoomColumns;
  isGuess?: boolean;
}

export interface ListReading {
  kind: NonNullable<ListForm['kind']>;
  drafts: Iterable<DraftRoom>;
  /** Those of the file's own columns that were read. */
  columns: RoomColumns;
  spread?: Spread;
  /** How far to the right of the first each table stands, from 0. */
  offsets: number[];
}

/** Brings a list into the form that its reader takes, a line for each room, row or seat, and reads it. Nothing if it holds none. */
export function readListSheet(table: Table, sheet: ListSheet, notes: Notes): ListReading | undefined {
  const { header, columns } = sheet;
  const own: Notes = { warnings: [], skipped: [] };
  const width = widthOf(table.lines);
  const offsets = tableOffsets(header, [columns.room, columns.capacity ?? columns.seat ?? columns.rows]);
  const lines = unfolded(linesBelow(table, header, own.skipped), offsets, columns);
  let listing: Listing = withSeatsOnce(table, header, { place: placeOf(table), lines, columns, width }, own);
  const spread = spreadOf(header, lines, columns);
  listing = withRoomsFromCaptions(table, header, listing);
  listing = spread ? withSeriesSpread(listing, spread) : withCellsSpread(listing);
  const list = listFormOf(listing.lines, listing.columns);
  if (!list.kind) return undefined;

  const isAdded = (column: number | null | undefined): boolean => (column ?? -1) >= width;
  const read: RoomColumns = Object.fromEntries(
    Object.entries(list.columns).map(([field, column]) => [
      field,
      isAdded(column) ? columns[field as keyof RoomColumns] : column,
    ]),
  );
  notes.skipped = notes.skipped.concat(own.skipped);
  notes.warnings.push(
    ...own.warnings,
    ...(spread
      ? [doubtAboutSpread(header, spread)]
      : doubtsAboutColumns(table, sheet, { ...list, columns: read })),
  );
  const rooms = readList(table, listing.lines, list, notes);
  const isPlan = !spread && ['seats', 'numbered'].includes(list.kind) && listsPeople(header, columns);
  const drafts = isPlan ? notingGaps(rooms, notes) : rooms;
  return {
    kind: list.kind,
    drafts,
    columns: listing.width > width ? { ...columns, ...read, ...(spread && { seat: columns.seat }) } : read,
    spread,
    offsets,
  };
}
