// A plan of an earlier examination has a candidate's id in each seat that was used.

import { looksLikeId } from '../../roster/rosterWords';
import { commonest, keyword, shareOf } from '../../table/cells';
import { stripsOf } from './counting';
import type { Notation } from './notations';
import type { SheetCell } from './sheetCells';

const FEWEST_IDS = 4;
const LONGEST_OCCUPANT = 60;
const VACANT = /^(x{1,8}|empty(seat)?|vacant|free|blank|none|na|null|unassigned)$/;

/** Also with a name or a subject beside it: `21CS001 (Optics)`. */
function idIn(text: string): string | undefined {
  return text.length > LONGEST_OCCUPANT
    ? undefined
    : text.split(/[\s():,]+/).find((word) => /(\d\p{L}{0,5}){5}/u.test(word) && looksLikeId(word));
}

const isVacant = ({ text }: SheetCell): boolean => text.length < 12 && VACANT.test(keyword(text));

/** A list has an id and a telephone number too, but not several columns of one length. */
export function occupantNotations(cells: SheetCell[]): Notation[] {
  const taken = cells.filter(({ text, label }) => !label && idIn(text));
  const ids = taken.map(({ text }) => idIn(text) ?? '');
  const length = commonest(ids.map((id) => id.length)) ?? 0;
  const columns = stripsOf(taken, 'column').filter((own) => own.length > 1);
  const isPlan =
    ids.length > 0 &&
    ((ids.length >= FEWEST_IDS && columns.length > 1) || shareOf(cells, isVacant) > 0.5) &&
    new Set(ids).size > 0.8 * ids.length &&
    shareOf(ids, (id) => Math.abs(id.length - length) <= (columns.length > 2 ? 2 : 0)) > 0.8;
  if (!isPlan) return [];
  const lines = new Set(taken.map(({ line }) => line));
  const seats = new Set(taken);
  const places = new Set(taken.map(({ column }) => column));
  // A column of nothing but dashes is an aisle.
  const vacant = cells.filter(
    (cell) => isVacant(cell) || (/^-+$/.test(cell.text) && places.has(cell.column)),
  );
  for (const row of stripsOf(vacant, 'line')) {
    const { line } = row[0];
    // The last rows may have had nobody in them, and so may a whole room.
    const followsOn = lines.has(line - 1) && row.length >= Math.max(2, columns.length);
    const isSpeltOut = row.length >= FEWEST_IDS && row.every(({ text }) => /^\p{L}{4}/u.test(text));
    if (!lines.has(line) && !followsOn && !isSpeltOut) continue;
    lines.add(line);
    for (const cell of row) seats.add(cell);
  }
  return [
    {
      kind: 'names',
      name: 'ids',
      weight: 0.9,
      isSeat: (cell) => seats.has(cell),
      doubt:
        'it was taken for a seating chart, with a seat for each id and each mark of an empty place. The ids are not kept, and an empty cell is floor',
    },
  ];
}
