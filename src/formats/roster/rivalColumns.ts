// Where several headings could be the id or the name, what stands below them counts for more than their rank.

import { keyword, shareOf } from '../table/cells';
import { lookUp } from '../table/headings';
import { countFromOne } from './person';
import { looksLikeId, looksLikeName, ROSTER_HEADINGS } from './rosterWords';

const FEWEST_PEOPLE = 3;
const MOST = 0.7;
/** Beside a database's keys, this is the people's own. A bare "number" may be their telephone's. */
const BARE_CODE = /^(code|codigo|codice)$/;

interface Column {
  heading: string;
  field?: string;
  cells: string[];
}

const isConstant = ({ cells }: Column): boolean => cells.length >= FEWEST_PEOPLE && new Set(cells).size === 1;

const differ = ({ cells }: Column): boolean => new Set(cells).size > MOST * cells.length;

/** A class's own roll numbers count from 1 too, but are not headed "id". */
function holdsKeys({ heading, field, cells }: Column): boolean {
  return field === 'id' && keyword(heading).endsWith('id') && countFromOne(cells);
}

function holdsIds(column: Column): boolean {
  return differ(column) && shareOf(column.cells, (cell) => looksLikeId(cell) && /\d{3}/.test(cell)) > MOST;
}

/** The headings, without those that their cells belie. `headings` has only the known ones that are in use, and `given` has all. */
export function withRivalsWeighed(headings: string[], given: string[], values: string[][]): string[] {
  const columns = headings.map((heading, index): Column => ({
    heading: heading || given[index],
    field: lookUp(ROSTER_HEADINGS, heading)?.field,
    cells: values[index] ?? [],
  }));
  const hasNames = columns.some(
    (each) => each.field === 'name' && differ(each) && shareOf(each.cells, looksLikeName) > MOST,
  );
  const couldBeIds = ({ field, heading }: Column): boolean =>
    field === 'name' ? hasNames : !field && BARE_CODE.test(keyword(heading)) && columns.some(holdsKeys);
  const hasIds = columns.some((each) => each.field === 'id' && holdsIds(each));
  const standIn = hasIds ? undefined : columns.find((each) => couldBeIds(each) && holdsIds(each));
  return columns.map((column, index) => {
    if (column === standIn) return 'id';
    const isBelied =
      column.field === 'id'
        ? (hasIds || !!standIn) && (isConstant(column) || holdsKeys(column))
        : column.field === 'name' && hasNames && isConstant(column);
    return isBelied ? '' : headings[index];
  });
}
