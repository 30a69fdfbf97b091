// A program's print-out may have no line of headings, and put one before each value instead:
// "Name: Ada" above "Id: 12", or "Row 1, seat 4".

import { remember } from '../../../engine/remember';
import { listed, quote } from '../../messages';
import { keyword, shareOf } from '../cells';
import { HEADER_DEPTH } from '../headings';
import { tableOfRecords } from '../records';
import { filledCells, type Line, type Table, type TableOptions } from '../table';

type Pair = [heading: string, value: string];

const MOST = 0.8;
const WITH_SIGN = /^(\p{L}[\p{L} ._'-]{0,30}?) ?[:=：] ?(.*)$/u;
const WITH_SPACE = /^(\p{L}{3,12}) (\d{1,4}|\p{Lu})$/u;
const BETWEEN_PAIRS = /(; | [-–|] |, |，| {2,9}(?=\p{L}{1,20}[:：]))/u;

/** Not a rule, nor a mark such as `#end` or `[room]`. */
const isWordy = ({ cells }: Line): boolean =>
  /\p{L}/u.test(cells.join()) && !/^[#[]\w+\]?$/.test(cells.join());

function pairsOn(line: Line, isHeading: (cell: string) => boolean): Pair[] {
  const pieces = filledCells(line)
    .join(', ')
    .replace(/^[-*•] /, '')
    .split(BETWEEN_PAIRS);
  const pairs: Pair[] = [];
  let isOpen = false;
  for (let index = 0; index < pieces.length; index += 2) {
    const piece = pieces[index].trim();
    const [signed, spaced] = [WITH_SIGN.exec(piece), WITH_SPACE.exec(piece)];
    const found = signed ?? (spaced && isHeading(spaced[1]) ? spaced : null);
    if (found) {
      pairs.push([found[1], found[2]]);
      isOpen = signed !== null;
    } else if (pairs.length === 0) return [];
    // "Name: Quill, Ada" is one value.
    else if (isOpen) pairs[pairs.length - 1][1] += pieces[index - 1] + piece;
    else pairs.push([`Value ${pairs.length + 1}`, piece]);
  }
  return pairs;
}

/** A record ends where one of its headings comes again. */
function recordsOf(pairs: Pair[]): Map<string, Pair>[] {
  const records: Map<string, Pair>[] = [];
  for (const pair of pairs) {
    const key = keyword(pair[0]);
    if (records.at(-1)?.has(key) ?? true) records.push(new Map());
    records[records.length - 1].set(key, pair);
  }
  return records;
}

function holdsRecords(lines: Line[], isHeading: (cell: string) => boolean): boolean {
  const pairs = lines.filter(isWordy).map((line) => pairsOn(line, isHeading));
  const records = recordsOf(pairs.flat());
  const usual = [...(records[0] ?? [])].filter(
    ([key, [heading]]) => isHeading(heading) && shareOf(records, (record) => record.has(key)) > MOST,
  );
  return records.length > 1 && usual.length > 1 && shareOf(pairs, ({ length }) => length > 0) > 0.7;
}

/** The table as a line of headings and a line for each record, if it is written so. */
export function withLabelsAsHeadings(
  given: Table,
  { limit, isHeading }: TableOptions,
  warnings: string[],
): Table {
  if (!holdsRecords(given.lines.slice(0, HEADER_DEPTH), isHeading)) return given;
  const read = given.lines.map((line) => ({ line, pairs: pairsOn(line, isHeading) }));
  const others = read
    .filter(({ line, pairs }) => pairs.length === 0 && isWordy(line))
    .map(({ line }) => `${quote(filledCells(line).join(', '))} on line ${line.number}`);
  if (others.length > 0) warnings.push(`Left out, as it has no heading in front: ${listed(others)}.`);
  const records = recordsOf(read.flatMap(({ pairs }) => pairs));
  // A heading that was typed in several ways is still one column.
  const spellings = new Map<string, string>();
  const spelt = ([heading, value]: Pair): Pair => [
    remember(spellings, heading.toLowerCase(), () => heading),
    value,
  ];
  return tableOfRecords(
    given.file,
    records.map((record) => [...record.values()].map(spelt)),
    limit,
  );
}
