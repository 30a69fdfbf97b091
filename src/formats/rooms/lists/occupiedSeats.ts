// A plan of who sat where has no line for a seat that stayed empty, so such a seat cannot be told from floor.

import { sum } from '../../../engine/counts';
import { listed, quote } from '../../messages';
import { ROSTER_HEADINGS } from '../../roster/rosterWords';
import { hasColumn, namedColumns, unreadHeadings } from '../../table/headings';
import type { Line } from '../../table/table';
import type { DraftRoom, Notes } from '../draft';
import type { RoomColumns } from '../roomWords';

export function listsPeople(header: Line | undefined, columns: RoomColumns): boolean {
  return hasColumn(namedColumns(ROSTER_HEADINGS, unreadHeadings(header, columns)), 'id', 'name', 'given');
}

function hasGaps({ rows }: DraftRoom): boolean {
  const seats = rows.flatMap(({ cells }) => cells);
  const isNumbered = seats.every(({ type, label = '' }) => type === 'I' && /^\d+$/.test(label));
  if (!isNumbered) return sum(rows.map(({ cells }) => (cells.at(-1)?.column ?? -1) + 1)) > seats.length;
  const numbers = seats.map(({ label }) => Number(label));
  return Math.max(...numbers) - Math.min(...numbers) >= seats.length;
}

/** The same rooms, and once they have all been read, a warning of those with gaps. */
export function* notingGaps(drafts: Iterable<DraftRoom>, notes: Notes): Generator<DraftRoom> {
  const names: string[] = [];
  for (const draft of drafts) {
    if (hasGaps(draft)) names.push(quote(draft.name));
    yield draft;
  }
  if (names.length > 0)
    notes.warnings.push(
      `The list says who sat where, and has gaps in ${listed(names)}. If those are seats that nobody had, add them in the room's editor.`,
    );
}
