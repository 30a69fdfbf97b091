import { listed, onLines, quote } from '../../messages';
import { addressText } from '../../table/box';
import { filledCells, type Line, type Table } from '../../table/table';
import { marksFront } from './gridWords';
import { patternOf } from './patternedLabels';
import { linesIn, type SheetCell, type SheetCells } from './sheetCells';
import type { SheetGrid } from './weigh';

const FEWEST_SEATS = 4;

/** A row of codes just behind a room's labels, in a pattern of its own: `BALC1, BALC2, …`. */
function codesBehind(cells: SheetCells, { box, notation }: SheetGrid): SheetCell[] {
  if (notation.kind !== 'labels') return [];
  const codes = linesIn(cells, { ...box, top: box.bottom + 1, bottom: box.bottom + 2 })
    .flat()
    .filter((cell) => !cell.label && /^\S+\d$/.test(cell.text) && !/^col/i.test(cell.text));
  if (codes.length < FEWEST_SEATS) return [];
  // Each seat may have its candidate's id below it.
  const within = new Set(linesIn(cells, box).flat().map(patternOf));
  return codes.filter((cell) => !within.has(patternOf(cell)));
}

/** Marks on the line before or after a room, too few beside its other text to pass for a row. A legend's have a word after them. */
function marksAtEnds(cells: SheetCells, { box, notation }: SheetGrid): SheetCell[] {
  return (notation.kind === 'mark' ? [box.top - 1, box.bottom + 1] : []).flatMap((line) => {
    const own = cells.byLine.get(line)?.filter(({ text }) => text) ?? [];
    const last = marksFront(own.map(({ text }) => text)) ? undefined : own.at(-1);
    const isMark = last && !last.label && notation.isSeat(last);
    return isMark && box.left <= last.column && last.column <= box.right ? last : [];
  });
}

/** What stands outside every room, and may be seats that were missed. `used` has the lines that were read. */
export function doubtsAboutUnread(
  cells: SheetCells,
  grids: SheetGrid[],
  table: Table,
  used: Set<number>,
): string[] {
  const { isSeat, kind } = grids[0].notation;
  const near = new Set(
    grids.flatMap(({ box }) =>
      linesIn(cells, {
        top: box.top - 2,
        bottom: box.bottom + 2,
        left: box.left - 3,
        right: box.right + 3,
      }).flat(),
    ),
  );
  const unread = cells.all
    .filter((cell) => !near.has(cell) && isSeat(cell))
    .concat(grids.flatMap((grid) => codesBehind(cells, grid)));
  // A seat may take up to three lines: its label, an id and a name.
  const isWithinSeats = ({ number }: Line): boolean =>
    (kind === 'names' || kind === 'labels') &&
    [1, 2].some((up) => used.has(number - up)) &&
    [1, 2].some((down) => used.has(number + down));
  const left = table.lines.filter(
    (line) => !used.has(line.number) && filledCells(line).length > 2 && !isWithinSeats(line),
  );
  const dashes = [...cells.byLine.values()].flatMap((line) =>
    line.some(isSeat) ? line.filter((cell) => /^(-{3,}|None)$/.test(cell.text) && !isSeat(cell)) : [],
  );
  const missed = (unread.length >= FEWEST_SEATS ? unread : []).concat(
    grids.flatMap((grid) => marksAtEnds(cells, grid).filter(({ line }) => !used.has(line))),
  );
  return [
    missed.length > 0 && `cells that could be seats were left unread: ${listed(missed.map(addressText))}.`,
    left.length > used.size &&
      `more was left out than read: ${onLines(left.map(({ number }) => number))}. If seats stand there, point them out.`,
    (dashes.length >= FEWEST_SEATS || dashes[0]?.text === 'None') &&
      `${dashes[0].text === 'None' ? 'cells of "None"' : 'dashes'} beside seats were read as floor: ${listed(dashes.map(addressText))}. If they are empty seats, point that out.`,
  ]
    .filter((doubt) => doubt !== false)
    .map((doubt) =>
      table.sheet === undefined
        ? doubt[0].toUpperCase() + doubt.slice(1)
        : `On sheet ${quote(table.sheet)}, ${doubt}`,
    );
}
