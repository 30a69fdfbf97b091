import { cached } from '../../../workspace/model/cached';
import type { Box } from '../../table/box';
import type { SeatFacts } from '../draft';
import { meaningOfMark } from './gridWords';
import { linesIn, type SheetCell, type SheetCells } from './sheetCells';

const KEY_AND_MEANING = /(?<=^|[\s,;])(\S{1,2}) ?[=:] ?(\p{L}[\p{L} -]{0,30}?)(?=$|[,;.]|\s+\S{1,2} ?[=:])/gu;

const REACH = 3;

/** What lines such as `! = broken, w = wheelchair` say, by the mark in lower case. */
const legendOf = cached(({ byLine }: SheetCells) => {
  const legend = new Map<string, SeatFacts>();
  // A typed map was cut into words, and its legend with it.
  const keyed = [...byLine.values()]
    .map((cells) => cells.map(({ text }) => text))
    .filter((texts) => texts.some((text) => /[=:]/.test(text)));
  for (const text of keyed.map((texts) => texts.join(texts.includes('=') ? ' ' : ';')))
    for (const [, mark, words] of text.matchAll(KEY_AND_MEANING)) {
      const facts = meaningOfMark(words.replace(/ (seat|place|space|chair|desk)s?$/i, ''));
      if (facts) legend.set(mark.toLowerCase(), facts);
    }
  return legend;
});

/** The cells in and just beside a box of seats that the sheet's legend explains. */
export function explainedByLegend(
  sheet: SheetCells,
  { top, bottom, left, right }: Box,
): Map<SheetCell, SeatFacts> {
  const legend = legendOf(sheet);
  const near =
    legend.size > 0
      ? linesIn(sheet, { top: top - 1, bottom: bottom + 1, left: left - REACH, right: right + REACH })
      : [];
  // A row may be called L too.
  const isRowName = ({ line, column, text }: SheetCell): boolean =>
    column < left &&
    [-1, 1].some(
      (step) => sheet.at(line + step, column)?.text === String.fromCharCode(text.charCodeAt(0) + step),
    );
  return new Map(
    near.flat().flatMap((cell): [SheetCell, SeatFacts][] => {
      const facts = legend.get(cell.text.toLowerCase());
      return facts && !isRowName(cell) ? [[cell, facts]] : [];
    }),
  );
}
