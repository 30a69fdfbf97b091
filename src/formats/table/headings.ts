import type { Skipped } from '../source';
import { columnLetters } from './box';
import { keyword } from './cells';
import { filledCells, type Line, skip, type Table, widthOf, withMergesFilled } from './table';

/** How many lines from the top may hold the headings. */
export const HEADER_DEPTH = 100;
const LONGEST_HEADING = 80;
/** Canvas and Blackboard put a number after an assignment's title, which could be anything. */
const GRADE_BOOK_COLUMN = /\(\d{2,}\)$|\|\d+$/;

/** Heading -> its field, and its place among that field's headings (0 is the best). */
export interface Vocabulary<Field> {
  known: Map<string, { field: Field; rank: number }>;
  /** For headings that are not known word for word. They are tried in order, on the heading as a `keyword`, and rank last unless they say. */
  patterns: [Field, RegExp, rank?: number][];
  /** A word that may stand before or after any known heading, as "student" does in "student_surname". */
  affix?: RegExp;
}
export type Columns<Field extends string> = Partial<Record<Field, number | null>>;

/** Each field's headings, best first, parted by commas. */
export function vocabulary<Field extends string>(
  headings: Record<Field, string>,
  patterns: Vocabulary<NoInfer<Field>>['patterns'] = [],
  affix?: RegExp,
): Vocabulary<Field> {
  const known = new Map(
    (Object.keys(headings) as Field[]).flatMap((field) =>
      headings[field].split(',').map((heading, rank) => [keyword(heading), { field, rank }] as const),
    ),
  );
  return { known, patterns, affix };
}

export function lookUp<Field>(
  words: Vocabulary<Field>,
  cell: string,
): { field: Field; rank: number } | undefined {
  if (cell === '' || cell.length > LONGEST_HEADING) return undefined;
  const plain = cell.normalize('NFKC').replaceAll('#', 'no');
  if (GRADE_BOOK_COLUMN.test(plain)) return undefined;
  const bare = keyword(plain.replace(/[([].*/, ''));
  const whole = keyword(plain);
  // What stands in brackets may give a heading its rank: "Seats (exam)".
  const ranked =
    whole === bare
      ? undefined
      : words.patterns.find(([, pattern, rank]) => rank !== undefined && pattern.test(whole));
  const known =
    words.known.get(whole) ?? (ranked ? { field: ranked[0], rank: ranked[2] ?? 0 } : words.known.get(bare));
  if (known) return known;
  const index = words.patterns.findIndex(([, pattern]) => pattern.test(bare));
  if (index < 0) {
    const stem = words.affix && words.known.get(bare.replace(words.affix, ''));
    if (!stem) return agreedBy(words, plain.split(/[/|]/));
    return { field: stem.field, rank: words.known.size + words.patterns.length + stem.rank };
  }
  const [field, , rank = words.known.size + index] = words.patterns[index];
  return { field, rank };
}

/** "Room / Salle" says one thing twice. "Seats/Row" does not. */
function agreedBy<Field>(words: Vocabulary<Field>, parts: string[]): ReturnType<typeof lookUp<Field>> {
  const [first, ...others] = parts.length > 1 ? parts.map((part) => lookUp(words, part)) : [];
  return others.every((other) => other?.field === first?.field) ? first : undefined;
}

/** A pattern for any of these words, which spaces part. */
export function anyOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).map(keyword).join('|')})`;
}

const OF = anyOf('of the of-the de del de-la de-l do da di du des van der');

/** A heading of two words in either order, as in "room name" and "nom de la salle". */
export function paired(first: string, second: string): string {
  return `^(?:${first}s?${second}|${second}${OF}?${first}s?)$`;
}

/** For each field, the column with its best heading. */
export function namedColumns<Field extends string>(
  words: Vocabulary<Field>,
  cells: readonly string[],
): Columns<Field> {
  const columns: Columns<Field> = {};
  const ranks = new Map<Field, number>();
  for (const [column, cell] of cells.entries()) {
    const match = lookUp(words, cell);
    if (!match || match.rank >= (ranks.get(match.field) ?? Infinity)) continue;
    ranks.set(match.field, match.rank);
    columns[match.field] = column;
  }
  return columns;
}

/** The acceptable line that names most fields, which passes over titles and small tables above the real one. */
export function findHeader<Field extends string>(
  words: Vocabulary<Field>,
  { lines }: Table,
  accept: (columns: Columns<Field>, line: Line) => boolean,
): Line | undefined {
  const candidates = lines
    .slice(0, HEADER_DEPTH)
    .map((line) => ({ line, columns: namedColumns(words, line.cells) }))
    .filter(({ line, columns }) => accept(columns, line));
  return candidates.sort((a, b) => Object.keys(b.columns).length - Object.keys(a.columns).length)[0]?.line;
}

/** The first line that is about as full as those below it. */
export function firstFullLine({ lines }: Table): Line | undefined {
  const top = lines.slice(0, HEADER_DEPTH);
  const sizes = top.map(({ cells }) => cells.filter(Boolean).length);
  const typical = sizes.toSorted((a, b) => a - b)[Math.floor(sizes.length / 2)];
  return top[sizes.findIndex((size) => size >= typical)];
}

export function columnNames({ lines }: Table, header: Line | undefined): string[] {
  return Array.from(
    { length: widthOf(lines) },
    (_, column) => header?.cells[column] || `Column ${columnLetters(column)}`,
  );
}

/** The user's choices over our findings. A column that the user gives to one field leaves the one we gave it to. */
export function withChosenColumns<Field extends string>(
  found: Columns<Field>,
  chosen: Columns<Field> = {},
): Columns<Field> {
  const choices = Object.entries(chosen).filter(([, column]) => column !== undefined);
  const kept = Object.entries(found).filter(([, column]) => choices.every(([, other]) => other !== column));
  return Object.fromEntries([...kept, ...choices]) as Columns<Field>;
}

/** An entry for every field that has a menu. */
export function menuColumns<Field extends string>(
  fields: readonly { id: Field }[],
  columns: Columns<NoInfer<Field>>,
): Columns<Field> {
  return Object.fromEntries(fields.map(({ id }) => [id, columns[id] ?? null])) as Columns<Field>;
}

/** The headings in their places, with those of the columns that are read left empty. */
export function unreadHeadings(header: Line | undefined, columns: Columns<string>): string[] {
  const read = Object.values(columns);
  return (header?.cells ?? []).map((heading, column) => (read.includes(column) ? '' : heading));
}

export function hasColumn<Field extends string>(
  columns: Columns<Field>,
  ...fields: NoInfer<Field>[]
): boolean {
  return fields.some((field) => typeof columns[field] === 'number');
}

export function cellOf<Field extends string>(
  line: Line,
  columns: Columns<Field>,
  field: NoInfer<Field>,
): string {
  const column = columns[field];
  return typeof column === 'number' ? (line.cells[column] ?? '') : '';
}

/** Without a document's headings and prose. */
export function withoutAsides(table: Table, header: Line | undefined, skipped: Skipped[]): Table {
  const lines = table.lines.filter((line) => {
    const isNote = line.isAside && line.number !== header?.number;
    if (isNote) skipped.push(skip(table, line, 'a title or a note'));
    return !isNote;
  });
  return { ...table, lines };
}

/** The lines that may hold data; the others are added to `skipped`. */
export function linesBelow(table: Table, header: Line | undefined, skipped: Skipped[]): Line[] {
  const below = table.lines.filter((line) => {
    if (header === undefined) return true;
    if (line.number < header.number) skipped.push(skip(table, line, 'above the headings'));
    else if (!repeatsHeader(line, header)) return true;
    else if (line !== header) skipped.push(skip(table, line, 'repeats the headings'));
    return false;
  });
  return withMergesFilled(table, below);
}

/** Below the headings, a form may number its columns. */
export function numbersColumns(line: Line): boolean {
  const cells = filledCells(line);
  return cells.length > 2 && cells.every((cell, index) => cell.replace(/[()]/g, '') === String(index + 1));
}

function repeatsHeader({ cells }: Line, header: Line): boolean {
  return (
    cells.length === header.cells.length &&
    cells.every((cell, column) => cell.toLowerCase() === header.cells[column].toLowerCase())
  );
}
