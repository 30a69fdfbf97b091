// A list whose sheet, headings and columns the user may choose in the import dialog.

import { quote, refuse } from '../messages';
import type { Decoding, Skipped, Source } from '../source';
import {
  columnNames,
  firstFullLine,
  linesBelow,
  lookUp,
  menuColumns,
  namedColumns,
  withChosenColumns,
  type Columns,
  type Vocabulary,
} from './headings';
import { readTables } from './readTables';
import { listView, type SheetView } from './sheetView';
import { doubtsAboutStruck } from './struck';
import { lineNumbered, sheetNamed, type Line, type LineLimit, type Table } from './table';

export interface ListChoices<Field extends string> {
  encoding?: string;
  sheet?: string;
  /** The line that holds the headings, from 1, or null for none. */
  headerLine?: number | null;
  /** An index into `headers`, or null for no column. A field that is left out is found by its heading. */
  columns?: Columns<Field>;
}

export interface ListReading<Field extends string> {
  skipped: Skipped[];
  warnings: string[];
  /** Null for a workbook. */
  decoding: Decoding | null;
  /** The values used. */
  choices: ListChoices<Field>;
  /** A name for every column: "Column A" where there is no heading. */
  headers: string[];
  /** Empty for a text file. */
  sheets: string[];
  view: SheetView;
}

export interface ChosenList<Field extends string> {
  table: Table;
  header?: Line;
  columns: Columns<Field>;
  /** Those below the headings. */
  lines: Line[];
  skipped: Skipped[];
  warnings: string[];
  /** To be called once the lines are read, with the fields that have a menu. */
  reading(menus: readonly { id: Field }[], used: Columns<Field>, lit?: number[]): ListReading<Field>;
}

export async function openList<Field extends string>(
  source: Source,
  choices: ListChoices<Field>,
  {
    what,
    words,
    limit,
    headerOf,
  }: { what: string; words: Vocabulary<Field>; limit: LineLimit; headerOf(table: Table): Line | undefined },
): Promise<ChosenList<Field>> {
  const { tables, warnings, decoding } = await readTables(source, {
    encoding: choices.encoding,
    limit,
    isHeading: (cell) => lookUp(words, cell) !== undefined,
  });
  const table =
    choices.sheet === undefined
      ? (tables.find((each) => !each.hidden && headerOf(each)) ?? tables[0])
      : sheetNamed(tables, choices.sheet, source.name);
  if (!table) refuse(source.name, `this JSON is not ${what}. Export it as CSV or .xlsx`);
  if (tables.length > 1) warnings.push(`Only sheet ${quote(table.sheet ?? '')} was read.`);
  warnings.push(...doubtsAboutStruck(table));
  const header =
    choices.headerLine === undefined
      ? (headerOf(table) ?? firstFullLine(table))
      : lineNumbered(table, choices.headerLine);
  const skipped: Skipped[] = [];
  return {
    table,
    header,
    columns: withChosenColumns(namedColumns(words, header?.cells ?? []), choices.columns),
    lines: linesBelow(table, header, skipped),
    skipped,
    warnings,
    reading: (menus, used, lit = []) => ({
      skipped: skipped.sort((a, b) => a.line - b.line),
      warnings,
      decoding,
      choices: { sheet: table.sheet, headerLine: header?.number ?? null, columns: menuColumns(menus, used) },
      headers: columnNames(table, header),
      sheets: tables.flatMap(({ sheet }) => sheet ?? []),
      view: listView(table, header, [...menus.map(({ id }) => used[id]), ...lit], skipped),
    }),
  };
}
