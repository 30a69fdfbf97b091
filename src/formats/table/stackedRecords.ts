// A program may write each field on a line of its own, with no headings: a name, a capacity, a name, a capacity.

import type { Line, Table } from './table';

const LONGEST_RECORD = 8;
const FEWEST_RECORDS = 3;

function kindOf({ cells: [cell] }: Line): string {
  if (/^[\d.]+$/.test(cell)) return 'number';
  return /\p{L}/u.test(cell) ? 'word' : 'rule';
}

/** A line for each record, numbered as its first field is, if words and numbers take turns all the way down. */
export function withRecordsUnstacked(table: Table): Table {
  const { lines } = table;
  if (lines.some(({ cells }) => cells.length > 1)) return table;
  const kinds = lines.map(kindOf);
  const size = Array.from({ length: LONGEST_RECORD - 1 }, (_, index) => index + 2).find(
    (each) =>
      kinds.length >= FEWEST_RECORDS * each - 1 && kinds.every((kind, index) => kind === kinds[index % each]),
  );
  const record = kinds.slice(0, size ?? 0);
  const isWhole = size && record.slice(kinds.length % size || size).every((kind) => kind === 'rule');
  if (!isWhole || !record.includes('word') || !record.includes('number')) return table;
  const records = Array.from({ length: Math.ceil(lines.length / size) }, (_, index) =>
    lines.slice(index * size, (index + 1) * size).filter((line) => kindOf(line) !== 'rule'),
  );
  return {
    ...table,
    lines: records.map((own) => ({ number: own[0].number, cells: own.flatMap(({ cells }) => cells) })),
  };
}
