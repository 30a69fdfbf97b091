import type { Skipped } from '../../source';
import { hasColumn, linesBelow, numbersColumns, withoutAsides } from '../../table/headings';
import { doubtsAboutOffsets, tableOffsets, unfolded } from '../../table/sideBySide';
import { filledCells, skip, widthOf, type Line, type Table } from '../../table/table';
import type { DraftRoom, Notes } from '../draft';
import type { RoomColumns } from '../roomWords';
import { doubtsAboutColumns } from './columnDoubts';
import { withRangesCounted } from './idRanges';
import { couldHoldRooms, listFormOf, readList, type ListForm } from './listForm';
import { withBlocksSpread } from './unevenBlocks';
import { withOccupantsNumbered, withRoomsOnce } from './occupancy';
import { listsPeople, notingGaps } from './occupiedSeats';
import { withRoomsFromCaptions } from './roomCaptions';
import { withSeatsOnce } from './sittings';
import { doubtAboutSpread, spreadOf, type Spread } from './spread';
import { withCellsSpread, withSeriesSpread } from './spreadLines';

export interface ListSheet {
  header?: Line;
  columns: RoomColumns;
  isGuess?: boolean;
  /** How the sheet was made into a list. */
  doubt?: string;
  /** Each line is a person. */
  hasOccupants?: boolean;
}

/** The user may yet name a column of seats. */
export function listsOnlyOccupants({ hasOccupants, columns }: ListSheet): boolean {
  return !!hasOccupants && hasColumn(columns, 'room', 'row') && !couldHoldRooms(columns);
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

/** With only three columns, `1, 2, 3` may be a room. */
function withoutColumnNumbers(
  table: Table,
  lines: Line[],
  header: Line | undefined,
  skipped: Skipped[],
): Line[] {
  const [first] = lines;
  if (!header || !first || filledCells(first).length < 4 || !numbersColumns(first)) return lines;
  skipped.push(skip(table, first, 'numbers the columns'));
  return lines.slice(1);
}

/** Brings a list into the form that its reader takes, a line for each room, row or seat, and reads it. Nothing if it holds none. */
export function readListSheet(table: Table, sheet: ListSheet, notes: Notes): ListReading | undefined {
  const { header, columns } = sheet;
  const { warnings, skipped }: Notes = { warnings: sheet.doubt ? [sheet.doubt] : [], skipped: [] };
  const width = widthOf(table.lines);
  const offsets = tableOffsets(header, [columns.room, columns.capacity ?? columns.seat ?? columns.rows]);
  const lines = unfolded(
    withoutColumnNumbers(
      table,
      linesBelow(sheet.isGuess ? withoutAsides(table, header, skipped) : table, header, skipped),
      header,
      skipped,
    ),
    offsets,
    columns,
  );
  const spread = spreadOf(header, lines, columns);
  const given = withRangesCounted(
    withRoomsFromCaptions({ table, header, lines, columns, width, skipped }),
    warnings,
  );
  const isOfOccupants = listsOnlyOccupants(sheet);
  const named = withSeatsOnce(
    isOfOccupants ? withOccupantsNumbered(given, warnings) : withRoomsOnce(given, warnings),
    warnings,
  );
  const blocks = spread ? undefined : withBlocksSpread(named);
  const listing = spread ? withSeriesSpread(named, spread) : (blocks ?? withCellsSpread(named));
  const list = listFormOf(listing.lines, listing.columns);
  if (!list.kind) return undefined;

  // The menus know nothing of columns that were added.
  const read = listing.width > width ? columns : list.columns;
  notes.skipped = notes.skipped.concat(skipped);
  notes.warnings.push(
    ...warnings,
    ...doubtsAboutOffsets(offsets),
    ...(spread
      ? [doubtAboutSpread(header, spread)]
      : doubtsAboutColumns(
          table,
          { ...sheet, isGuess: sheet.isGuess && !isOfOccupants },
          { ...list, columns: read },
        )),
  );
  const rooms = readList(table, listing.lines, list, notes);
  const isPlan = !spread && ['seats', 'numbered'].includes(list.kind) && listsPeople(header, columns);
  return {
    kind: blocks ? 'shapes' : list.kind,
    drafts: isPlan ? notingGaps(rooms, notes) : rooms,
    columns: read,
    spread,
    offsets,
  };
}
