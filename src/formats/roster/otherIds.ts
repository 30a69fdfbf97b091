import { shareOf } from '../table/cells';
import { HEADER_DEPTH, lookUp } from '../table/headings';
import { type Line, widthOf } from '../table/table';
import { ROSTER_HEADINGS, type RosterColumns } from './rosterWords';

/** A column that is not read, and holds other ids of the same form as those that are. */
export function columnOfOtherIds(
  lines: Line[],
  columns: RosterColumns,
  header: Line | undefined,
): number | undefined {
  const sample = lines.slice(0, HEADER_DEPTH);
  const valuesIn = (column: number): string[] => sample.map(({ cells }) => cells[column]).filter(Boolean);
  const ids = valuesIn(columns.id ?? -1);
  const patternOf = (id: string): string => id.slice(0, 2) + id.slice(2).replace(/\d/g, '0');
  const [known, forms] = [new Set(ids), new Set(ids.map(patternOf))];
  const isTaken = (column: number): boolean =>
    Object.values(columns).includes(column) ||
    (header?.cells[column] !== header?.cells[columns.id ?? -1] &&
      lookUp(ROSTER_HEADINGS, header?.cells[column] ?? '') !== undefined);
  return [...Array(widthOf(sample)).keys()].find(
    (column) =>
      !isTaken(column) &&
      new Set(valuesIn(column)).size > 1 &&
      shareOf(valuesIn(column), (id) => id.length >= 5 && forms.has(patternOf(id)) && !known.has(id)) > 0.8,
  );
}
