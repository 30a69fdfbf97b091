import { sum } from '../../../engine/counts';
import { groupBy } from '../../../engine/groupBy';
import { quote } from '../../messages';
import { keyword } from '../../table/cells';
import { hasColumn } from '../../table/headings';
import { skip, type Line } from '../../table/table';
import type { Listing } from './listing';

const SITTING = /^(exam)?(date|day|session|slot|timeslot|time|shift|period|exam|datum|fecha)(id|no|name)?$/;

function columnsOfSitting(header: Line | undefined): number[] {
  return (header?.cells ?? []).flatMap((heading, column) => (SITTING.test(keyword(heading)) ? column : []));
}

const textIn = (line: Line, columns: number[]): string =>
  columns.map((column) => line.cells[column]).join('\n');

/** Gives the same text for the lines of one sitting. */
export function sittingReader(header: Line | undefined): (line: Line) => string {
  const columns = columnsOfSitting(header);
  return (line) => textIn(line, columns);
}

/** The most that these lines add up to in any one sitting. */
export function inFullestSitting(
  lines: Line[],
  header: Line | undefined,
  sizeOn: (line: Line) => number,
): number {
  const sittings = [...groupBy(lines, sittingReader(header)).values()];
  return sittings.reduce((most, own) => Math.max(most, sum(own.map(sizeOn))), 0);
}

/** A plan for several sittings gives each seat again for each of them. */
export function withSeatsOnce(listing: Listing, warnings: string[]): Listing {
  const { table, header, columns, skipped } = listing;
  const when = columnsOfSitting(header);
  if (when.length === 0 || !hasColumn(columns, 'seat', 'label')) return listing;
  const read = Object.values({ ...columns, code: null }).filter((column) => typeof column === 'number');
  const firsts = new Map<string, Line>();
  const lines = listing.lines.filter((line) => {
    const first = firsts.get(textIn(line, read));
    if (!first) firsts.set(textIn(line, read), line);
    else if (textIn(first, when) !== textIn(line, when)) {
      skipped.push(skip(table, line, `has the same seat as line ${first.number}`));
      return false;
    }
    return true;
  });
  if (lines.length < listing.lines.length)
    warnings.push(
      `Seats that come again under another ${quote(header?.cells[when[0]] ?? '')} were read once.`,
    );
  return { ...listing, lines };
}
