// Which sheets of a file are read, and in what form.

import { listed, quote } from '../messages';
import { ROSTER_HEADINGS } from '../roster/rosterWords';
import { keyword } from '../table/cells';
import { cellOf, hasColumn, namedColumns, withChosenColumns } from '../table/headings';
import { doubtsAboutStruck } from '../table/struck';
import { cropped, lineNumbered, type Table } from '../table/table';
import type { RoomChoices } from './choices';
import type { DraftRoom, FoundRoom, Notes } from './draft';
import { isGuess, readGrids } from './grid/readGrids';
import { sheetCellsOf } from './grid/sheetCells';
import { LIST_KINDS } from './lists/listForm';
import { readBareRanges } from './lists/ranges';
import { readListSheet, type ListReading } from './lists/readListSheet';
import type { Pointing } from './pointing';
import { BARE_NAME } from './roomWords';
import { formOf, isReadableList, listUnder, type TableForm } from './tableForm';
import { understood } from './understood';

export interface RoomsSheet {
  table: Table;
  form: TableForm;
  pointings: Pointing[];
  /** Once it has been read as one. */
  list?: ListReading;
}

export function isReadable({ table, form }: RoomsSheet): boolean {
  return form.is !== 'list' || isReadableList(table, form);
}

function isSure(sheet: RoomsSheet): boolean {
  const { form } = sheet;
  if (form.is === 'drawn') return form.drawn.grids.some(({ notation }) => notation.kind !== 'look');
  return isReadable(sheet) && !isDoubtfulList(form);
}

/** Departments and courses have a "name" and a number of students too. */
function isDoubtfulList(form: TableForm): boolean {
  if (form.is !== 'list') return false;
  const [name, size] = (['room', 'capacity'] as const).map((field) =>
    keyword(form.header ? cellOf(form.header, form.columns, field) : ''),
  );
  const isOfCourses =
    !hasColumn(form.columns, 'room', 'seat', 'label', 'row') &&
    hasColumn(namedColumns(ROSTER_HEADINGS, form.header?.cells ?? []), 'course');
  return !!form.isGuess || isOfCourses || (BARE_NAME.test(name) && /students|persons|people/.test(size));
}

/** Each sheet with its form, after the user's choices. Columns chosen for one list hold for all with the same headings. */
export function sheetsOf(
  tables: Table[],
  choices: RoomChoices,
): { sheets: RoomsSheet[]; shown?: RoomsSheet } {
  const sheets = tables.map((table) => ({ ...understood(table), pointings: [] as Pointing[] }));
  const visible = sheets.filter(({ table }) => !table.hidden);
  const named = (name: string | undefined): RoomsSheet | undefined =>
    name === undefined ? undefined : sheets.find(({ table }) => table.sheet === name);
  const shown =
    named(choices.shown) ?? visible.find(isSure) ?? visible.find(isReadable) ?? visible[0] ?? sheets[0];
  for (const pointing of choices.pointings ?? []) (named(pointing.sheet) ?? shown)?.pointings.push(pointing);
  for (const sheet of sheets) {
    const { table, form, pointings } = sheet;
    if (pointings.length === 0 || form.is === 'drawn') continue;
    // A box may hold a list as well as a drawing.
    const part = cropped(table, pointings[0].box);
    const inside = pointings.length === 1 && pointings[0].examples.length === 0 ? formOf(part) : undefined;
    const isList = inside && inside.is !== 'drawn' && isReadable({ ...sheet, table: part, form: inside });
    Object.assign(
      sheet,
      isList
        ? { table: part, form: inside }
        : { form: { is: 'drawn', drawn: { table, cells: sheetCellsOf(table), grids: [], isSpaced: false } } },
    );
  }
  if (shown && choices.headerLine !== undefined)
    shown.form = listUnder(shown.table, lineNumbered(shown.table, choices.headerLine));
  const headings = shown?.form.is === 'list' && String(shown.form.header?.cells);
  for (const { form } of sheets) {
    if (form.is === 'list' && String(form.header?.cells) === headings) {
      form.columns = withChosenColumns(form.columns, choices.columns);
      form.isGuess &&= !choices.columns;
    }
  }
  return { sheets, shown };
}

export function* readSheets(
  sheets: RoomsSheet[],
  chosen: string | undefined,
  notes: Notes,
): Generator<FoundRoom> {
  const guessed: string[] = [];
  const isPointing = sheets.some(({ pointings }) => pointings.length > 0);
  // A sheet of contacts has names beside numbers too.
  const hasSureSheet = sheets.some((sheet) => !sheet.table.hidden && isSure(sheet));
  for (const sheet of sheets) {
    const { table, form, pointings } = sheet;
    const leaveOut = (cause: string): void =>
      void (
        table.sheet !== undefined && notes.warnings.push(`Skipped sheet ${quote(table.sheet)}: ${cause}.`)
      );
    const found = (shape: string, draft: DraftRoom): FoundRoom => ({
      shape,
      draft,
      origin: { sheet: table.sheet, how: shape, isOnlyCapacity: shape === LIST_KINDS.capacities },
    });
    if (!table.hidden && isReadable(sheet)) notes.warnings.push(...doubtsAboutStruck(table));
    if (table.hidden && pointings.length === 0) leaveOut('it is hidden');
    else if (form.is === 'ranges') yield found('Rows as ranges of seats', readBareRanges(table, notes));
    else if (form.is === 'drawn') {
      if (isPointing && pointings.length === 0 && form.drawn.grids.some(isGuess))
        guessed.push(quote(table.sheet ?? ''));
      else yield* readGrids(form.drawn, pointings, notes);
    } else {
      if (isDoubtfulList(form) && hasSureSheet && table.sheet !== chosen) {
        leaveOut('its columns are only a guess. Choose the sheet to read it');
        continue;
      }
      const list = (sheet.list = readListSheet(table, form, notes));
      if (!list) leaveOut('no room was recognised in it');
      else
        for (const draft of list.drafts)
          yield found(LIST_KINDS[list.spread?.holds === 'blocks' ? 'rows' : list.kind], draft);
    }
  }
  if (guessed.length > 0)
    notes.warnings.push(
      `The rooms on ${listed(guessed)} were only a guess, and are left out until you point at them.`,
    );
}
