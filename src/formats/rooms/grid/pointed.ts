import { groupBy } from '../../../engine/groupBy';
import { isSeatType } from '../../../engine/seatTypes';
import { isInBox } from '../../table/box';
import { shareOf } from '../../table/cells';
import type { SeatFacts } from '../draft';
import type { Example, Pointing } from '../pointing';
import { markIn, type Notation } from './notations';
import { titleOver } from './regions';
import { linesIn, type SheetCell, type SheetCells } from './sheetCells';
import { gridOfRegion, likeliestGrids, type SheetGrid } from './weigh';

const ANY_WORD = 'any word';

/** What makes two cells alike, apart from their look: the same mark, or any label, or any other text. */
function textKinds(cells: SheetCell[]): (cell: SheetCell) => string {
  const counts = groupBy(cells, markIn);
  const labelled = cells.filter(({ label }) => label).length;
  return (cell) => {
    const repeats = counts.get(markIn(cell))?.length ?? 0;
    if (cell.label)
      return (repeats > 2 && repeats > labelled * 0.3) || (cell.label.number === 0 && repeats > 2)
        ? markIn(cell)
        : `label ${cell.label.family === 'coded'}`;
    return repeats > 1 || cell.text.length < 4 ? markIn(cell) : ANY_WORD;
  };
}

const lookOf = ({ fill, isBoxed }: SheetCell): string => (fill || isBoxed ? `${fill} ${isBoxed}` : '');

/**
 * The room in a box that the user drew. Each example decides for the cells that are just like it, the latest first.
 * An example of a seat also reaches those that have only its look, or only its kind of text if it has no look.
 * With no such example, the seats start from the best guess.
 */
export function pointedGrid(sheet: SheetCells, { box, examples }: Pointing): SheetGrid | undefined {
  const cells = linesIn(sheet, box).flat();
  const kindOf = textKinds(cells);
  const rules = examples.toReversed().flatMap(({ line, column, is }) => {
    const cell = cells.find((each) =>
      isInBox(
        {
          top: each.line,
          bottom: each.line + each.height - 1,
          left: each.column,
          right: each.column + each.width - 1,
        },
        { line, column },
      ),
    );
    return cell ? [{ is, cell, look: lookOf(cell), kind: kindOf(cell) }] : [];
  });
  const [guess] = likeliestGrids(sheet, cells, true);
  const guessed = new Set(guess?.seats);
  const seatRules = rules.filter(({ is }) => is === 'seat');
  // A click on one of a few gaps among numbered seats adds them, and does not replace the rest.
  const fillsGaps = ({ cell, kind }: (typeof rules)[number]): boolean =>
    guess?.notation.kind === 'labels' &&
    !guessed.has(cell) &&
    isInBox(guess.box, cell) &&
    cells.filter((each) => kindOf(each) === kind).length < guessed.size;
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
    rules.length === 0
      ? guess.notation
      : {
          kind: isLabelled
            ? 'labels'
            : guess?.notation.kind === 'types' && seatRules.length === 0
              ? 'types'
              : 'look',
          name: 'the cells that you pointed at',
          weight: 1,
          isSeat: (cell) => (verdicts.get(cell) ?? 'floor') !== 'floor',
        };
  const grid = rules.length === 0 ? guess : gridOfRegion(sheet, notation, { cells: seats });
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
