import { shareOf } from '../cells';
import { HEADER_DEPTH } from '../headings';
import { MOST_COLUMNS, type Line, type Table } from '../table';
import { fixedWidthCutter } from './fixedWidth';

// A table that was typed by hand parts its columns with bars or spaces, which no separator of a CSV file is.

const BAR = /[|│]/;
const FRAMED = /^[|│].*[|│]$/;
const RULE = /^[-=+|:─-╿ ]{3,}$/;
/** Only beside a word, since an id or a date may have one too. */
const SLASH = /\/(?=\p{Lu}\p{Ll})|(?<=\p{Ll}{2})\//u;
/** Only with no space before it, since "Lab #2" is one name. */
const RARE_SEPARATORS = [/(?<! )#/, /~/, /\^/, /\*/, /\$/, SLASH, / - (?=.{1,80} - )|(?<= - .{1,80}) - /];

const textOf = ({ cells }: Line): string => cells.join(', ');

function cutWith(table: Table, cut: (text: string) => string[]): Table {
  const lines = table.lines.flatMap((line) => {
    const cells = RULE.test(textOf(line))
      ? []
      : cut(textOf(line))
          .slice(0, MOST_COLUMNS)
          .map((cell) => cell.trim());
    const end = cells.findLastIndex(Boolean) + 1;
    return end > 0 ? [{ ...line, cells: cells.slice(0, end) }] : [];
  });
  return { ...table, lines };
}

/** Its headings may have separators, with only spaces below. */
function isSpacedBelowHeadings({ lines: [header, ...rest] }: Table): boolean {
  const fits = ({ cells }: Line): boolean =>
    cells.length === 1 &&
    cells[0].split(/ +/).length === header.cells.length &&
    /(^| )\d+( |$)/.test(cells[0]);
  return rest.length > 0 && header.cells.length > 1 && rest.every(fits);
}

/** Or the other way round. */
function isSpacedAboveColumns(
  { lines: [header, ...rest] }: Table,
  isHeading: (cell: string) => boolean,
): boolean {
  const words = header?.cells.length === 1 ? spacedWords(header.cells[0]) : [];
  return (
    words.filter(isHeading).length > 1 &&
    !isHeading(header.cells[0]) &&
    shareOf(rest, ({ cells }) => cells.length === words.length) > 0.8
  );
}

function spacedWords(text: string): string[] {
  return text.split(text.includes('  ') ? / {2,}/ : ' ');
}

/** `A1|Main hall|50`: a number by itself beside a word; or two words, each by itself. */
function isRecord(parts: string[]): boolean {
  const cells = parts.map((cell) => cell.trim());
  const words = cells.filter((cell) => /\p{Lu}\p{Ll}{2}|\p{Lo}{2}/u.test(cell) && !/^row\b/i.test(cell));
  const hasNumber = cells.some((cell) => /^\p{Lu}{0,3}\d{3,}$|^\d+$/u.test(cell));
  return hasNumber ? words.length > 0 : words.filter((word) => !word.includes(' ')).length > 1;
}

/** A chart's row of whole names. */
function areWords(parts: string[]): boolean {
  return parts.length > 3 && parts.every((part) => /^ ?\p{Lu}\p{Ll}+( \p{Lu}\p{Ll}+)* *$/u.test(part));
}

/** In a map of seats, a bar or a space may be an aisle. So it takes a frame, words or known headings to make them part columns. */
export function withTypedColumns(table: Table, isHeading: (cell: string) => boolean): Table {
  if (isSpacedBelowHeadings(table)) {
    const [header, ...rest] = table.lines;
    return {
      ...table,
      lines: [header, ...rest.map((line) => ({ ...line, cells: line.cells[0].split(/ +/) }))],
    };
  }
  if (isSpacedAboveColumns(table, isHeading)) {
    const [header] = table.lines;
    return { ...table, lines: table.lines.with(0, { ...header, cells: spacedWords(header.cells[0]) }) };
  }
  const top = table.lines.slice(0, HEADER_DEPTH).filter((line) => !RULE.test(textOf(line)));
  const texts = top.map(textOf);
  if (shareOf(texts, (text) => FRAMED.test(text) && text.split(BAR).length > 3) > 0.55)
    return cutWith(table, (text) => (FRAMED.test(text) ? text.split(BAR).slice(1) : [text]));
  // Below framed headings, the frame may be open, and padded with tabs.
  const betweenBars = (text: string): string[] =>
    text
      .replace(/^[|│]|[|│]$/g, '')
      .split(BAR)
      .map((cell) => cell.replace(/^[, ]{1,99}|[, ]{1,99}$/g, ''));
  const framed = FRAMED.test(texts[0] ?? '') ? betweenBars(texts[0]) : [];
  if (
    framed.length > 1 &&
    framed.some(isHeading) &&
    shareOf(texts, (text) => betweenBars(text).length === framed.length) > 0.8
  )
    return cutWith(table, betweenBars);
  if (top.some(({ cells }) => cells.length > 1 && cells.some(isHeading))) return table;

  // A title, or the board, may stand above or below a few lines.
  const barred = texts.filter((text, index) => BAR.test(text) || (index > 0 && index < texts.length - 1));
  const inner = barred.length > 2 ? barred : texts;
  if (
    top.length > 1 &&
    shareOf(inner, (text) => isRecord(text.split(BAR)) || areWords(text.split(BAR))) > 0.8
  )
    return cutWith(table, (text) => text.split(BAR));
  // A word may end the list.
  const records = top
    .filter(({ isAside }, index) => !isAside && (index < top.length - 1 || !/^\p{L}+$/u.test(texts[index])))
    .map(textOf);
  const sign = RARE_SEPARATORS.find((each) => {
    const counts = new Set(records.map((text) => text.split(each).length));
    return (
      records.length > 1 &&
      counts.size === 1 &&
      !counts.has(1) &&
      top.every(({ cells }) => cells.length === 1) &&
      records.every((text) => isRecord(text.split(each)))
    );
  });
  if (sign) return cutWith(table, (text) => text.split(sign));
  const gap = [BAR, / {2,}/, / +/].find((each) => {
    const parts = texts.map((text) => text.split(each));
    const at = parts.findIndex(
      (cells, index) =>
        top[index].cells.length === 1 &&
        !cells.some((cell) => /^\d+:?$/.test(cell)) &&
        cells.filter((cell) => cell.length > 1 && isHeading(cell.trim())).length > 1,
    );
    const below = parts.slice(at + 1);
    // A caption or a count may stand among them.
    const parted = below.filter(({ length }) => length > 1);
    // "Student Name" is one heading, though each of its words is one too.
    const isOneHeading = at >= 0 && each.test(' ') && isHeading(texts[at]);
    return (
      at >= 0 &&
      !isOneHeading &&
      parted.length > below.length / 2 &&
      shareOf(parted, ({ length }) => length === parts[at].length) > 0.8
    );
  });
  const cut = gap ? (text: string): string[] => text.split(gap) : fixedWidthCutter(texts, isHeading);
  return cut ? cutWith(table, cut) : table;
}
