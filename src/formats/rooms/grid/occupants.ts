// A plan of an earlier examination has a candidate's id in each seat that was used.

import { looksLikeId } from '../../roster/rosterWords';
import { commonest, shareOf } from '../../table/cells';
import { stripsOf } from './counting';
import type { Notation } from './notations';
import { isBoxedPlan, isVacant, placesAround, saysVacant } from './places';
import { isLongAsId, type SeatLabel } from './seatLabels';
import type { SheetCell } from './sheetCells';

const FEWEST_IDS = 4;
const LONGEST_OCCUPANT = 60;
/** Five digits, or fewer with a programme's letters between them: `B23ECA01`. */
const ID_FORM = /(\d[\p{L}/-]{0,6}){5}|\d\d[\p{L}/-]{2,8}\d\d/u;
/** A letterhead's 2024-25 or 12/11/25. */
const YEARS_OR_DATE = /^((19|20)\d\d[-/](20)?\d\d|\d\d?([-/])\d\d?\4\d\d)$/;

/** These may stand among seats' own labels too. */
const NOT_OF_PEOPLE = /^(none|reserved|blocked|unavailable)$/i;

/** Also with a name or a subject beside it: `21CS001 (Optics)`. */
function idIn(text: string): string | undefined {
  return text.length > LONGEST_OCCUPANT
    ? undefined
    : text
        .split(/[\s():,]+/)
        .find((word) => ID_FORM.test(word) && looksLikeId(word) && !YEARS_OR_DATE.test(word));
}

/** Without the odd number of a letterhead or a signature, which has no box or has a heading in front. */
function withoutLoners(taken: SheetCell[]): SheetCell[] {
  if (isBoxedPlan(taken)) return taken.filter(({ isBoxed }) => isBoxed);
  const isField = ({ text }: SheetCell): boolean => /^\D+[:：]/.test(text);
  const areFields = shareOf(taken, isField) > 0.5;
  return taken.filter((cell) => areFields || !isField(cell));
}

/** Below a plan, a small table may give each subject's first and last id. */
function summaryLines(cells: SheetCell[]): Set<number> {
  const lines = new Set<number>();
  for (const { line, text } of cells) if (/^(from|to)$/i.test(text) || lines.has(line - 1)) lines.add(line);
  return lines;
}

/** A list has an id and a telephone number too, but not several columns of one length. */
export function occupantNotations(cells: SheetCell[]): Notation[] {
  // A short id could be a seat's label. But a labelled seat is not called empty, nor does it stand beside long ids.
  const idLines = new Set(cells.filter(({ text, label }) => !label && idIn(text)).map(({ line }) => line));
  const labelled = new Set(cells.flatMap(({ label, column }) => (label ? column : [])));
  const hasVacancies = cells.some(
    (cell) => labelled.has(cell.column) && saysVacant(cell) && !NOT_OF_PEOPLE.test(cell.text),
  );
  const labels = cells.flatMap(({ label }) => (label?.number ? label : []));
  const isAllLong = idLines.size === 0 && shareOf(labels, ({ number }) => number >= 1000) > 0.8;
  const isId = (label: SeatLabel, line: number): boolean =>
    isLongAsId(label) ||
    (hasVacancies && /\d{3}/.test(label.text)) ||
    ((idLines.has(line) || isAllLong) && label.number >= 1000);
  const idOf = ({ text, label, line }: SheetCell): string | undefined =>
    label ? (!label.hasOccupant && isId(label, line) ? text : undefined) : idIn(text);
  const summary = summaryLines(cells);
  const taken = withoutLoners(cells.filter((cell) => !summary.has(cell.line) && idOf(cell)));
  const ids = taken.map((cell) => idOf(cell) ?? '');
  const length = commonest(ids.map((id) => id.length)) ?? 0;
  const columns = stripsOf(taken, 'column').filter((own) => own.length > 1);
  const isPlan =
    ids.length > 0 &&
    ((ids.length >= FEWEST_IDS && columns.length > (isAllLong ? 2 : 1)) || shareOf(cells, isVacant) > 0.5) &&
    new Set(ids).size > 0.8 * ids.length &&
    shareOf(ids, (id) => Math.abs(id.length - length) <= (columns.length > 2 ? 2 : 0)) > 0.8;
  if (!isPlan) return [];
  const seats = placesAround(taken, cells);
  const isAllLabels = [...seats].every(({ label }) => label);
  // Nobody draws floor behind the last row, so a line of dashes there is of free seats.
  const lastTaken = taken[taken.length - 1].line;
  const endsEmpty = [...seats].some(({ line, text }) => line > lastTaken && /^-{3,}$/.test(text));
  // It must explain more than the labels do; and much more, where nothing but their length makes them ids.
  const weight =
    isAllLong && !hasVacancies && !endsEmpty
      ? 0.6
      : !isAllLabels && taken.some(({ label }) => label)
        ? 1
        : 0.9;
  return [
    {
      kind: 'names',
      name: "candidates' ids",
      weight,
      isSeat: (cell) => seats.has(cell),
      doubt:
        'it was taken for a seating chart, with a seat for each candidate and each free place. The candidates are not kept',
    },
  ];
}
