// A typed list of rooms has no cells until it is cut into them.

import { commonest, keyword, shareOf } from '../../table/cells';
import { HEADER_DEPTH } from '../../table/headings';
import type { Line, Table } from '../../table/table';
import { SEAT_UNIT } from '../roomWords';

const MOST = 0.8;
const NAME_AND_SIZE =
  /^([^\s:=]+(?: [^\s:=]+){0,3}?)(?: ?[:=] ?| [-–] | +\(?)(\d{1,4})( ?\p{L}{1,12})?\)?(?: [-–] \D*)?$/u;
const NAME_AND_SHAPE =
  /^(.{1,40}?)(?: ?[:=] ?| [-–] | )(\d{1,3})(?: \p{L}{3,9})? ?(?:[x×]|of|by) ?(\d{1,3})(?: \p{L}{3,10})?$/u;
const ROW_AND_RANGES = /^((?:row ?)?\w{1,2}) ?[:=] ?(?:seats )?(\d{1,3} ?[-–] ?\d{1,3})$/i;
const SIZE_AND_NAME = /^(\d{2,3}) +(\p{L}\S*)$/u;

/** `Elm 2: 40` and `Row A - 12 seats` as two cells each, and `E2 40 lab` as a cell for each word, where nearly all lines are alike. */
export function partingsOf(table: Table): Table[] {
  const top = table.lines.slice(0, HEADER_DEPTH).filter(({ isAside }) => !isAside);
  const usual = commonest(top.map(({ cells }) => cells[0].split(/ +/).length));
  const bySize = (text: string): string[] | undefined => {
    const [, name, size, unit] = NAME_AND_SIZE.exec(text) ?? [];
    return name && (!unit || SEAT_UNIT.test(keyword(unit)))
      ? [name, size]
      : SIZE_AND_NAME.exec(text)?.slice(1);
  };
  const byShape = (text: string): string[] | undefined => {
    const [, name, rows, perRow] = NAME_AND_SHAPE.exec(text) ?? [];
    return name ? [name, `${rows}x${perRow}`] : ROW_AND_RANGES.exec(text)?.slice(1);
  };
  const byWords = (text: string): string[] | undefined =>
    [text.split(/ +/)].find(({ length }) => length === usual && length > 2);
  // A name may end in a number, but has none in its midst.
  const hasInnerNumber =
    shareOf(top, ({ cells }) => / \d+ .{1,80} \d+$/.test(cells[0]) && !/[:=]| [-–] /.test(cells[0])) >= MOST;
  return (hasInnerNumber ? [byShape, byWords] : [byShape, bySize, byWords])
    .map(
      (parting) =>
        ({ cells }: Line): string[] | undefined =>
          cells.length === 1 ? parting(cells[0]) : undefined,
    )
    .filter((partsOn) => shareOf(top, (line) => !!partsOn(line)) >= MOST)
    .map((partsOn) => ({
      ...table,
      lines: table.lines.map((line) => ({ ...line, cells: partsOn(line) ?? line.cells })),
    }));
}
