import { groupBy } from '../../../engine/groupBy';
import { isSeatType } from '../../../engine/seatTypes';
import { isInBox, type Box } from '../../table/box';
import { shareOf } from '../../table/cells';
import type { SeatFacts } from '../draft';
import type { Example, Pointing } from '../pointing';
import { covers, withBlanks } from './blanks';
import { chartOfNames } from './chartOfNames';
import { isFixture } from './gridWords';
import { markIn, type Notation } from './notations';
import { titleOver } from './regions';
import { isFloorText, linesIn, type SheetCell, type SheetCells } from './sheetCells';
import { gridOfRegion, likeliestGrids, type SheetGrid } from './weigh';

const ANY_WORD = 'any word';
const NAME = /^\p{Lu}\p{Ll}|^\p{Lo}{2}/u;

/** What makes two cells alike, apart from their look: the same mark, or any label, or any other text. */
function textKinds(cells: SheetCell[]): (cell: SheetCell) => string {
  const counts = groupBy(cells, markIn);
  const labelled = cells.filter(({ label }) => label).length;
  const words = cells.filter(({ text }) => NAME.test(text)).length;
  return (cell) => {
    const repeats = counts.get(markIn(cell))?.length ?? 0;
    if (cell.label)
      return (repeats > 2 && repeats > labelled * 0.3) || (cell.label.number === 0 && repeats > 2)
        ? markIn(cell)
        : `label ${cell.label.family === 'coded'}`;
    // Two people in a chart may have one name.
    const isName =
      NAME.test(cell.text) && repeats <= words / 4 && !isFixture(cell.text) && !isFloorText(cell.text);
    return isName || (repeats === 1 && cell.text.length > 3) ? ANY_WORD : markIn(cell);
  };
}

const lookOf = ({ fill, isBoxed }: SheetCell): string => (fill || isBoxed ? `${fill} ${isBoxed}` : '');

const isBlank = (cell: SheetCell): boolean => cell.text === '' && lookOf(cell) === '';

/** A chart of names may be known by its rows' names, which stand outside the box. */
function chartIn(sheet: SheetCells, box: Box, cells: SheetCell[], found: SheetGrid[]): SheetGrid | undefined {
  const inside = found.filter(({ seats }) => seats.every((seat) => isInBox(box, seat)));
  const charts =
    inside.length > 0
      ? inside
      : chartOfNames({ ...sheet, all: cells, byLine: groupBy(cells, ({ line }) => line) });
  return charts.length === 1 ? charts[0] : undefined;
}

/**
 * The room in a box that the user drew. Each example decides for the cells that are just like it, the latest first.
 * An example of a seat also reaches those that have only its look, or only its kind of text if it has no look.
 * With no such example, the seats start from the best guess.
 */
export function pointedGrid(
  sheet: SheetCells,
  { box, examples }: Pointing,
  found: SheetGrid[],
): SheetGrid | undefined {
  const shown = linesIn(sheet, box).flat();
  const guess: SheetGrid | undefined =
    likeliestGrids(sheet, shown, true)[0] ?? chartIn(sheet, box, shown, found);
  const cells = withBlanks(
    shown,
    guess?.seats ?? shown,
    examples.filter(({ is }) => is !== 'floor'),
  );
  const kindOf = textKinds(cells);
  const rules = examples.toReversed().flatMap(({ line, column, is }) => {
    const cell = cells.find((each) => covers(each, { line, column }));
    return cell ? [{ is, cell, look: lookOf(cell), kind: kindOf(cell) }] : [];
  });
  const guessed = new Set(guess?.seats);
  const seatRules = rules.filter(({ is }) => is === 'seat');
  // A click on one of a few gaps among numbered or named seats adds them, and does not replace the rest.
  const fillsGaps = ({ cell, kind }: (typeof rules)[number]): boolean =>
    guess !== undefined &&
    !guessed.has(cell) &&
    (isBlank(cell) ||
      (['labels', 'names'].includes(guess.notation.kind) &&
        isInBox(guess.box, cell) &&
        cells.filter((each) => kindOf(each) === kind).length < guessed.size));
  const keepsGuess = seatRules.every(fillsGaps);
  const verdictOn = (cell: SheetCell): Example['is'] => {
    const [look, kind] = [lookOf(cell), kindOf(cell)];
    // Different words are alike only as seats, which may hold people's names. "Pillar" says nothing of "wobbly".
    const exact =
      rules.find((rule) => rule.look === look && markIn(rule.cell) === markIn(cell)) ??
      rules.find(
        (rule) => rule.look === look && rule.kind === kind && (kind !== ANY_WORD || rule.is === 'seat'),
      );
    if (exact) return exact.is;
    if (keepsGuess) return guessed.has(cell) ? 'seat' : 'floor';
    const isAlike = (rule: (typeof rules)[number]): boolean =>
      rule.kind.startsWith('label') || !rule.look
        ? rule.kind === kind
        : rule.look === look && rule.cell.width === cell.width;
    return seatRules.some(isAlike) ? 'seat' : 'floor';
  };
  const verdicts = new Map(cells.map((cell) => [cell, verdictOn(cell)]));
  const seats = cells.filter((cell) => verdicts.get(cell) !== 'floor');
  if (seats.length === 0) return undefined;

  const isLabelled = shareOf(seats, (cell) => kindOf(cell).startsWith('label')) > 0.5;
  const notation: Notation =
    guess && rules.length === 0
      ? guess.notation
      : {
          kind: isLabelled ? 'labels' : guess?.notation.kind === 'types' && keepsGuess ? 'types' : 'look',
          name: 'the cells that you pointed at',
          weight: 1,
          isSeat: (cell) => (verdicts.get(cell) ?? 'floor') !== 'floor',
        };
  const grid = guess && rules.length === 0 ? guess : gridOfRegion(sheet, notation, { cells: seats });
  const told = new Map(
    seats.flatMap((cell): [SheetCell, SeatFacts][] => {
      const verdict = verdicts.get(cell) ?? '';
      if (verdict === 'outOfService' || verdict === 'stepFree') return [[cell, { [verdict]: true }]];
      if (isSeatType(verdict)) return [[cell, { type: verdict }]];
      const explained = guess?.told?.get(cell);
      return explained ? [[cell, explained]] : [];
    }),
  );
  return { ...grid, title: titleOver(sheet, grid.box), told };
}
