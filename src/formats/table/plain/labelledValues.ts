// A program's print-out or settings may have no line of headings, and put one before each value instead:
// "Name: Ada" above "Id: 12", or "Row 1, seat 4".

import { remember } from '../../../engine/remember';
import { listed, quote } from '../../messages';
import { keyword, shareOf } from '../cells';
import { HEADER_DEPTH } from '../headings';
import { tableOfRecords } from '../records';
import { filledCells, type Line, type Table, type TableOptions } from '../table';

type Pair = [heading: string, value: string];
type IsHeading = TableOptions['isHeading'];
/** By the `keyword` of each heading. */
type Pairs = Map<string, Pair>;

interface PairedLine {
  line: Line;
  pairs: Pair[];
}

const MOST = 0.8;
const MANY_RECORDS = 4;
const LONGEST_CAPTION = 60;
const WITH_SIGN = /^(\p{L}[\p{L} ._'-]{0,30}?) ?[:=：] ?(.*)$/u;
const WITH_SPACE = /^(\p{L}{3,12}) (\d{1,4}|\p{Lu})$/u;
const BETWEEN_PAIRS = /(; | [-–|] |, |，| {2,9}(?=\p{L}{1,20}[:：]))/u;

/** Not a rule, nor a mark such as `#end` or `[room]`. */
const isWordy = ({ cells }: Line): boolean =>
  /\p{L}/u.test(cells.join()) && !/^(#|\[{1,2})\w+\]{0,2}$/.test(cells.join());

function pairsOn(line: Line, isHeading: IsHeading): Pair[] {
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
  return pairs.map(([heading, value]) => [heading, value.replace(/^"([^"]*)"$/, '$1')]);
}

/** A record ends where one of its headings comes again. */
function recordsOf(lines: PairedLine[]): Pairs[] {
  const records: Pairs[] = [];
  for (const pair of lines.flatMap(({ pairs }) => pairs)) {
    const key = keyword(pair[0]);
    if (records.at(-1)?.has(key) ?? true) records.push(new Map());
    records[records.length - 1].set(key, pair);
  }
  return records;
}

/** A record's name may stand above it with no heading: `[Elm]`, `## Elm` or `Elm:`. */
function withCaptionsAsNames(lines: PairedLine[]): PairedLine[] {
  const hasValues = (each?: PairedLine): boolean => !!each?.pairs.some(([, value]) => value);
  return lines.map((each, index) => {
    const text = each.line.cells.join(', ');
    if (hasValues(each) || !hasValues(lines[index + 1]) || text.length > LONGEST_CAPTION) return each;
    const name = text.replace(/^\[(?:\p{Ll}+\.)?"?(.*?)"?\]$/u, '$1').replace(/^\d{1,3}[.)] | ?:$/g, '');
    return /[\p{L}\d]/u.test(name) ? { ...each, pairs: [['Name', name]] } : each;
  });
}

function holdsRecords(lines: PairedLine[], isHeading: IsHeading): boolean {
  const records = recordsOf(lines);
  // Where many records have the same headings, these need not be known.
  const usual = [...(records[0] ?? [])].filter(
    ([key, [heading]]) =>
      (isHeading(heading) || (records.length >= MANY_RECORDS && /^\D{2,}$/.test(key))) &&
      shareOf(records, (record) => record.has(key)) > MOST,
  );
  const hasPairs = ({ pairs }: PairedLine): boolean => pairs.length > 0;
  // A letterhead is written like a single record, but has more below it.
  const areEnough =
    records.length > 1
      ? shareOf(
          lines.filter(({ line }) => isWordy(line)),
          hasPairs,
        ) > 0.7
      : lines.every((each) => hasPairs(each) || each.line.isAside);
  return usual.length > 1 && areEnough;
}

function holdsCaptionedRecords(lines: PairedLine[], isHeading: IsHeading): boolean {
  const captioned = withCaptionsAsNames(lines);
  const names = captioned.flatMap((each, index) => (each === lines[index] ? [] : each.pairs[0][1]));
  return (
    new Set(names).size > Math.max(1, MOST * recordsOf(captioned).length) &&
    holdsRecords(captioned, isHeading)
  );
}

/** The table as a line of headings and a line for each record, if it is written so. */
export function withLabelsAsHeadings(
  given: Table,
  { limit, isHeading }: TableOptions,
  warnings: string[],
): Table {
  const paired = (lines: Line[]): PairedLine[] =>
    lines.map((line) => ({ line, pairs: pairsOn(line, isHeading) }));
  const top = paired(given.lines.slice(0, HEADER_DEPTH));
  const isCaptioned = holdsCaptionedRecords(top, isHeading);
  if (!isCaptioned && !holdsRecords(top, isHeading)) return given;
  const read = isCaptioned ? withCaptionsAsNames(paired(given.lines)) : paired(given.lines);
  const others = read
    .filter(({ line, pairs }) => pairs.length === 0 && isWordy(line))
    .map(({ line }) => `${quote(filledCells(line).join(', '))} on line ${line.number}`);
  if (others.length > 0) warnings.push(`Left out, as it has no heading in front: ${listed(others)}.`);
  // A heading that was typed in several ways is still one column.
  const spellings = new Map<string, string>();
  const spelt = ([heading, value]: Pair): Pair => [
    remember(spellings, heading.toLowerCase(), () => heading),
    value,
  ];
  return tableOfRecords(
    given.file,
    recordsOf(read).map((record) => [...record.values()].map(spelt)),
    limit,
  );
}
