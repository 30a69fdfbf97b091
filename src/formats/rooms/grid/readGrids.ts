import { sum } from '../../../engine/counts';
import { LIMITS } from '../../../engine/limits';
import { listed, quote } from '../../messages';
import { boxesMeet, boxText } from '../../table/box';
import { isTotal, shareOf } from '../../table/cells';
import { cropped, filledCells, MOST_COLUMNS, placeOf, skip, type Line, type Table } from '../../table/table';
import type { FoundRoom, Notes } from '../draft';
import type { Pointing } from '../pointing';
import { splitAfterRowNames } from '../printedPlans';
import { checkLimit } from '../roomLimits';
import { fallbackName } from '../roomName';
import { TYPE_CODES } from '../roomWords';
import { nameInTitle, soleRoomName } from '../titles';
import { chartOfNames } from './chartOfNames';
import { draftGrid } from './draftGrid';
import { doubtsAboutGrid, headingsAbove } from './gridDoubts';
import { pointedGrid } from './pointed';
import { rulerOf } from './ruler';
import { sheetCellsOf, type SheetCells } from './sheetCells';
import { sidewaysOf, turnedUp } from './sideways';
import { splitIntoCharacters, splitIntoWords } from './textMaps';
import { doubtsAboutUnread } from './unread';
import { likeliestGrids, type SheetGrid } from './weigh';

/** A sheet read as maps of rooms. */
export interface DrawnSheet {
  /** The table that the grids stand in. If spaces part the cells, it is not the file's own. */
  table: Table;
  cells: SheetCells;
  grids: SheetGrid[];
  isSpaced: boolean;
}

/** A long list is not gone through whole only to find that it is no map. */
const SAMPLE_LINES = 300;

function drawnIn(table: Table, isSpaced: boolean): DrawnSheet | undefined {
  if (table.lines.length > 2 * SAMPLE_LINES) {
    const top = cropped(table, {
      top: 1,
      bottom: table.lines[SAMPLE_LINES].number,
      left: 0,
      right: MOST_COLUMNS,
    });
    if (likeliestGrids(sheetCellsOf(top)).length === 0) return undefined;
  }
  checkLimit(
    placeOf(table),
    sum(table.lines.map((line) => filledCells(line).length)) - LIMITS.seatsInRoom,
    'seats in all',
  );
  const cells = sheetCellsOf(table);
  const found = likeliestGrids(cells);
  // A single line of labels may only head a chart's columns.
  const chart = found.every(({ box }) => box.top === box.bottom) ? chartOfNames(cells) : [];
  const grids = chart.length > 0 ? chart : found;
  return grids.length > 0 ? { table, cells, grids, isSpaced } : undefined;
}

function fuller(first?: DrawnSheet, second?: DrawnSheet): DrawnSheet | undefined {
  const seatsIn = (drawn?: DrawnSheet): number => sum(drawn?.grids.map(({ seats }) => seats.length) ?? []);
  return seatsIn(second) > seatsIn(first) ? second : first;
}

/** The table as maps of rooms, if it is any. */
export function findGrids(table: Table): DrawnSheet | undefined {
  const filled = table.lines.slice(0, SAMPLE_LINES).filter((line) => !isTotal(line.cells));
  const isOneColumn = !table.looks && shareOf(filled, (line) => filledCells(line).length === 1) >= 0.7;
  const top = table.lines.slice(0, 20 * LIMITS.rowsInRoom);
  const cutInto = (lines: Line[] | undefined): DrawnSheet | undefined =>
    lines && drawnIn({ ...table, merges: [], lines }, true);
  const hasMixedGaps =
    !table.looks && shareOf(filled, ({ cells }) => cells.some((cell) => /\S {2,}\S/.test(cell))) > 0.3;
  const isOneLine = !table.looks && table.lines.length === 1;
  const found =
    (isOneColumn || isOneLine ? cutInto(splitIntoCharacters(top)) : undefined) ??
    (isOneColumn ? cutInto(splitIntoWords(top)) : undefined) ??
    fuller(drawnIn(table, false), hasMixedGaps ? cutInto(splitIntoWords(top)) : undefined);
  return table.looks ? found : fuller(found, cutInto(splitAfterRowNames(top)));
}

export function isGuess({ doubts, notation }: SheetGrid): boolean {
  return doubts.length > 0 || notation.kind === 'look';
}

/** Each room of a drawn sheet: those that the user pointed at, or with no `pointings`, those that were found. */
export function* readGrids(
  { table, cells, grids, isSpaced }: DrawnSheet,
  pointings: Pointing[],
  notes: Notes,
): Generator<FoundRoom> {
  const pointed = pointings.map((pointing) => pointedGrid(cells, pointing, grids));
  const rooms: (SheetGrid | undefined)[] = pointings.length > 0 ? pointed : grids;
  const used = new Set<number>();
  for (const [index, grid] of rooms.entries()) {
    const pointing: Pointing | undefined = pointings[index];
    if (!grid) {
      notes.warnings.push(
        `Now point at a cell in ${boxText(pointing.box)} that is a seat. None was recognised there.`,
      );
      continue;
    }
    const isOneOfMany = rooms.length > 1 || (pointing && grids.length !== 1);
    const name = isOneOfMany
      ? nameInTitle(grid.title ?? '') || `${fallbackName(table)}${rooms.length > 1 ? ` ${index + 1}` : ''}`
      : soleRoomName(table, grid.title);
    const ruler = rulerOf(cells, grid);
    const draft = draftGrid(table, cells, grid, name, ruler);
    const doubts = doubtsAboutGrid(cells, grid, pointing?.examples.length > 0);
    if (ruler && !ruler.numbers)
      doubts.push(
        `line ${ruler.line} does not give each column a number of its own, so the seats are numbered from the left`,
      );
    if (
      isSpaced &&
      grid.rowNames.size === 0 &&
      new Set(draft.rows.map((row) => row.cells.at(-1)?.column)).size > 1
    )
      doubts.push(
        'spaces do not show how the rows line up, so each starts at the left. To line them up, put a tab between the seats',
      );
    for (const doubt of doubts) notes.warnings.push(`Room ${quote(name)}: ${doubt}.`);
    for (const { line } of grid.seats) used.add(line);
    const shape = `A grid of ${grid.notation.name}`;
    const how = `${shape} in ${boxText(grid.box)}${grid.leftOut.length > 0 ? `, without the ${grid.leftOut.join(', ')}` : ''}`;
    const { side, doubt } = sidewaysOf(cells, grid);

    yield {
      shape,
      draft,
      origin: {
        sheet: table.sheet,
        box: pointing?.box ?? grid.box,
        how,
        isGuess: !pointing && (isGuess(grid) || headingsAbove(cells, grid).length > 0),
      },
      seats: grid.seats,
      sideways: {
        side,
        warning: doubt && `Room ${quote(name)}: ${doubt}.`,
        draft: (front) => {
          const turned = turnedUp(cells, grid, front);
          return draftGrid(table, turned.sheet, turned.grid, name, rulerOf(turned.sheet, turned.grid));
        },
      },
    };
  }
  if (pointings.length > 0) {
    const others = grids.filter(({ box }) => !pointings.some((each) => boxesMeet(each.box, box)));
    if (others.length > 0)
      notes.warnings.push(
        `There may be more seats in ${listed(others.map(({ box }) => boxText(box)))}. They are left out unless you mark them out too.`,
      );
    return;
  }
  const content = grids[0].notation.kind === 'types' ? `seat types (${TYPE_CODES})` : grids[0].notation.name;
  const titles = new Set(grids.map(({ title }) => title));
  const whyUnused = (line: Line): string => {
    if (isTotal(line.cells)) return 'a total';
    return titles.has(filledCells(line).join(' ')) ? "a room's title" : `not a row of ${content}`;
  };
  for (const line of table.lines)
    if (!used.has(line.number)) notes.skipped.push(skip(table, line, whyUnused(line)));
  notes.warnings.push(...doubtsAboutUnread(cells, grids, table, used));
}
