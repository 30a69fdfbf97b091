import { groupBy } from '../../../engine/groupBy';
import { commonest, shareOf } from '../../table/cells';
import { filledCells, type Line } from '../../table/table';
import { roomInField } from '../roomName';
import { namesRoom } from './gridWords';

// A map that was typed as plain text has no cells until it is cut into them.

const LONGEST_LINE = 20_000;
const WORD = /\[[^[\]]{0,14}\]|\S+/g;

const EMPTY_BOX = '□';

const textOf = (line: Line): string => filledCells(line).join(' ').slice(0, LONGEST_LINE);

/** How far apart the nearest words of most lines start. A program may pad its labels far beyond their width. */
function strideOf(texts: string[]): number {
  const nearest = texts.flatMap((text) => {
    const starts = Array.from(text.matchAll(WORD), ({ index }) => index);
    return starts.length > 2 ? Math.min(...starts.slice(1).map((start, index) => start - starts[index])) : [];
  });
  const usual = commonest(nearest) ?? 0;
  // A title has words too.
  return nearest.filter((each) => each === usual).length > Math.max(1, nearest.length / 2) ? usual : 0;
}

/** A gap about as wide as a label, or as the `stride`, is a cell of floor. Indentation is ignored. */
function cellsBetweenSpaces(given: string, stride: number): string[] {
  // A bench is drawn as `[ 1001 | 2001 ]`.
  const text = given.replace(/\[[^[\]|]{1,20}(\|[^[\]|]{1,20}){1,5}\]/g, (bench) =>
    bench.replace(/[[\]|]/g, ' '),
  );
  const words = Array.from(text.matchAll(WORD));
  const pitch = words.reduce((widest, [word]) => Math.max(widest, word.length + 1), stride);
  return words.flatMap(({ 0: word, index: at }, index) => {
    const distance = index === 0 ? 0 : at - words[index - 1].index;
    const unboxed = /^\[.*\]$/.test(word) ? word.slice(1, -1).trim() || EMPTY_BOX : word;
    return [...Array<string>(Math.max(0, Math.round(distance / pitch) - 1)).fill(''), unboxed];
  });
}

const isTitle = (text: string): boolean =>
  roomInField([text]) !== undefined || (text.split(' ').length <= 3 && namesRoom(text));

export function splitIntoWords(lines: Line[]): Line[] {
  const texts = lines.map(textOf);
  const stride = strideOf(texts);
  return texts.map((text, index) => ({
    number: lines[index].number,
    cells: isTitle(text) ? [text] : cellsBetweenSpaces(text, stride),
  }));
}

const SIGN = /[xo012#*+■□●○.|_ -]/;
/** More kinds of letter than this make words. */
const MOST_LETTERS = 4;
const NAMED_ROW = /^((?:row ?)?(?:\p{L}|\d{1,2})):? +(\S.*)$/iu;
const FEWEST_SIGNS = 4;

/** Ids such as 10001 are mostly ones and noughts too. But no two are equal, and they end in every digit. */
function areIds(rows: string[]): boolean {
  return (
    rows.every((row) => /^[A-Z]*\d+$/.test(row)) &&
    new Set(rows).size === rows.length &&
    rows.some((row) => /[2-9]$/.test(row))
  );
}

/** A cell for each character, if that is how the map is drawn: `XXX XXX`, `1101111`. All rows may stand on one line. */
export function splitIntoCharacters(lines: Line[]): Line[] | undefined {
  const given =
    lines.length === 1
      ? filledCells(lines[0]).map((text, index) => ({ number: lines[0].number + index, text }))
      : lines.map((line) => ({ number: line.number, text: textOf(line) }));
  const names = given.flatMap(({ text }) => NAMED_ROW.exec(text)?.[1] ?? []);
  // Numbers in front may also count the row's seats.
  const hasNames =
    names.length > given.length / 2 &&
    (new Set(names).size === names.length || names.every((name) => Number(name) > 2));
  const letters = [
    ...groupBy(
      given.flatMap(({ text }) => text.match(/[A-Za-z]/g) ?? []),
      (letter) => letter,
    ),
  ]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_LETTERS)
    .map(([letter]) => letter);
  const isSign = (sign: string): boolean => SIGN.test(sign) || letters.includes(sign);
  const read = given.map(({ number, text }) => {
    const [, name = '', row = text] = (hasNames && NAMED_ROW.exec(text)) || [];
    const isRow = row.length >= FEWEST_SIGNS && shareOf([...row], isSign) >= 0.7;
    return { number, text, name, row: isRow ? row : undefined };
  });
  const rows = read.flatMap(({ row }) => row ?? []);
  const isMap =
    rows.length > Math.max(1, given.length / 2) &&
    shareOf([...rows.join('')], isSign) > 0.9 &&
    rows.some((row) => /(\S)\1\1|[■□●○]{2}/.test(row)) &&
    !areIds(rows);
  if (!isMap) return undefined;
  return read.map(({ number, text, name, row }) => ({
    number,
    cells: row ? [...(hasNames ? [name] : []), ...Array.from(row, (sign) => sign.trim())] : [text],
  }));
}
