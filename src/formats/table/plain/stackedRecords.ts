// A program may write each field on a line of its own, with no headings: a name, a capacity, a name, a capacity.

import { shareOf } from '../cells';
import type { Line, Table } from '../table';

const LONGEST_RECORD = 12;
const FEWEST_RECORDS = 3;

function kindOf({ cells: [cell] }: Line): string {
  if (/^[-+\d./]*\d$/.test(cell.slice(0, 40))) return 'number';
  return /\p{L}/u.test(cell) ? 'word' : 'rule';
}

const isMixed = (kinds: string[]): boolean => kinds.includes('word') && kinds.includes('number');

/** Where words and numbers take turns all the way down. */
function recordsByTurns(lines: Line[]): Line[][] | undefined {
  const kinds = lines.map(kindOf);
  const size = Array.from({ length: LONGEST_RECORD - 1 }, (_, index) => index + 2).find(
    (each) =>
      kinds.length >= FEWEST_RECORDS * each - 1 && kinds.every((kind, index) => kind === kinds[index % each]),
  );
  const record = kinds.slice(0, size ?? 0);
  if (!size || !isMixed(record)) return undefined;
  // The last record may lack its rule, or have one after it too.
  const rest = kinds.length % size;
  const [lacksRule, hasSpareRule] = [record.slice(rest), record.slice(0, rest)].map((part) =>
    part.every((kind) => kind === 'rule'),
  );
  return lacksRule || hasSpareRule
    ? Array.from({ length: Math.floor(lines.length / size) + Number(lacksRule) }, (_, index) =>
        lines.slice(index * size, (index + 1) * size),
      )
    : undefined;
}

/** Where blank lines part records of one length. */
function recordsByGaps(lines: Line[]): Line[][] | undefined {
  const records: Line[][] = [];
  lines.forEach((line, index) => {
    if (line.number !== lines[index - 1]?.number + 1) records.push([]);
    records[records.length - 1].push(line);
  });
  const kindsOf = (record: Line[]): string => String(record.map(kindOf));
  const [first = []] = records;
  const areAlike =
    records.length > 1 &&
    first.length <= LONGEST_RECORD &&
    records.every(({ length }) => length === first.length) &&
    shareOf(records, (record) => kindsOf(record) === kindsOf(first)) > 0.7;
  return areAlike && isMixed(first.map(kindOf)) ? records : undefined;
}

/** The first line may say how many follow. */
function recordsBelowCount([count, ...rest]: Line[]): Line[][] | undefined {
  const records = recordsByGaps(rest) ?? recordsByTurns(rest);
  return records && String(records.length) === count.cells[0] ? records : undefined;
}

/** A group's title above its ids, or a room's above the rows of its map. */
function isTitledList([, ...rest]: Line[]): boolean {
  return (
    rest.length > 1 &&
    rest.every(({ cells: [cell] }) => /^\d{4,}$/.test(cell) && cell.length === rest[0].cells[0].length)
  );
}

/** A line for each record, numbered as its first field is. */
export function withRecordsUnstacked(table: Table): Table {
  const { lines } = table;
  if (lines.some(({ cells }) => cells.length > 1)) return table;
  const records = recordsBelowCount(lines) ?? recordsByTurns(lines) ?? recordsByGaps(lines);
  if (!records || records.every(isTitledList)) return table;
  return {
    ...table,
    lines: records.map((own) => ({
      number: own[0].number,
      cells: own.filter((line) => kindOf(line) !== 'rule').flatMap(({ cells }) => cells),
    })),
  };
}
