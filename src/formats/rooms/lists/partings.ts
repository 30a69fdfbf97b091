// A typed list of rooms has no cells until it is cut into them.

import { commonest, keyword, shareOf } from '../../table/cells';
import { HEADER_DEPTH } from '../../table/headings';
import { filledCells, type Line, type Table } from '../../table/table';
import { SEAT_UNIT } from '../roomWords';
import { sizeInSentence } from './sentences';

type Parting = (text: string) => string[] | undefined;

const MOST = 0.8;
const NAME_AND_SIZE =
  /^([^\s:=]+(?: [^\s:=]+){0,3}?)(?: ?[:=] ?| [-–] | +\(?)(\d{1,4})( ?\p{L}{1,12})?\)?(?: [-–] \D*)?$/u;
const NAME_AND_SHAPE =
  /^(.{1,40}?)(?: ?[:=] ?| [-–] | )(\d{1,3})(?: \p{L}{3,9})? ?(?:[x×]|of|by) ?(\d{1,3})(?: \p{L}{3,10})?$/u;
const ROW_AND_RANGES = /^((?:row ?)?\w{1,2}) ?[:=] ?(?:seats )?(\d{1,3} ?[-–] ?\d{1,3})$/i;
const SIZE_AND_NAME = /^(\d{2,3}) +(\p{L}\S*)$/u;
/** A setting's full name, as in `room.E2.capacity`. */
const AROUND_KEY = /^\p{Ll}+\.(?=.+\.)|[. ](capacity|seats|size)$/giu;
const SIGNS = [/ ?: ?/, / ?\/ ?/, / ?\| ?/, / [-–] /];

const bySize: Parting = (text) => {
  const [, name, size, unit] = NAME_AND_SIZE.exec(text) ?? [];
  return name && (!unit || SEAT_UNIT.test(keyword(unit)))
    ? [name.replace(AROUND_KEY, ''), size]
    : SIZE_AND_NAME.exec(text)?.slice(1);
};

const byShape: Parting = (text) => {
  const [, name, rows, perRow] = NAME_AND_SHAPE.exec(text) ?? [];
  return name ? [name, `${rows}x${perRow}`] : ROW_AND_RANGES.exec(text)?.slice(1);
};

/** Into as many cells as most of the lines have. */
function byGap(gap: RegExp, fewest: number, top: Line[]): Parting {
  const usual = commonest(top.map(({ cells }) => cells[0].split(gap).length));
  return (text) => [text.split(gap)].find(({ length }) => length === usual && length >= fewest);
}

/** `E1:40, E2:60` is a list on one line. */
function withLineForEach(table: Table): Table {
  const cells = table.lines.length === 1 ? filledCells(table.lines[0]) : [];
  const items = cells.length === 1 ? cells[0].split(/(?<=[:=] ?\d{1,4}) +/) : cells;
  return items.length > 1 && items.every(bySize)
    ? { ...table, lines: items.map((item, index) => ({ number: index + 1, cells: [item] })) }
    : table;
}

/** `Elm 2: 40` and `Row A - 12 seats` as two cells each, and `E2 40 lab` as a cell for each word, where nearly all lines are alike. */
export function partingsOf(given: Table): Table[] {
  const table = withLineForEach(given);
  // A program's input may begin with the number of its lines.
  const start = Number(table.lines[0]?.cells.join()) === table.lines.length - 1 ? 1 : 0;
  const top = table.lines.slice(start, HEADER_DEPTH).filter(({ isAside }) => !isAside);
  // A name may end in a number, but has none in its midst.
  const hasInnerNumber =
    shareOf(top, ({ cells }) => / \d+ .{1,80} \d+$/.test(cells[0]) && !/[:=]| [-–] /.test(cells[0])) >= MOST;
  const ofOneCell =
    (parting: Parting) =>
    ({ cells }: Line): string[] | undefined =>
      cells.length === 1 ? parting(cells[0]) : undefined;
  return [
    ...[byShape, ...(hasInnerNumber ? [] : [bySize])].map(ofOneCell),
    (line: Line) => sizeInSentence(filledCells(line).join(', ')),
    ...[byGap(/ +/, 3, top), ...SIGNS.map((sign) => byGap(sign, 2, top))].map(ofOneCell),
  ]
    .filter((partsOn) => shareOf(top, (line) => !!partsOn(line)) >= MOST)
    .map((partsOn) => ({
      ...table,
      lines: table.lines.map((line) => ({ ...line, cells: partsOn(line) ?? line.cells })),
    }));
}
