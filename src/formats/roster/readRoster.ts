import { LIMITS } from '../../engine/limits';
import { listed, quote, refuse, refuseOverLimit } from '../messages';
import type { Skipped, Source } from '../source';
import { columnLetters } from '../table/box';
import {
  cellOf,
  columnNames,
  hasColumn,
  HEADER_DEPTH,
  linesBelow,
  lookUp,
  menuColumns,
  namedColumns,
  withChosenColumns,
  withoutAsides,
} from '../table/headings';
import { readTables } from '../table/readTables';
import { listView } from '../table/sheetView';
import { doubtsAboutOffsets, tableOffsets, unfolded } from '../table/sideBySide';
import {
  cropped,
  filledCells,
  lineNumbered,
  placeOf,
  sheetNamed,
  transposed,
  type Line,
  type LineLimit,
  type Table,
} from '../table/table';
import { withHeadingsJoined } from '../table/twoLineHeadings';
import { ROSTER_FIELDS, type RosterChoices, type RosterReading } from './choices';
import { doubtsAbout, doubtsAboutNotes } from './doubts';
import { areRecordsOfPeople, findColumns, findKnownHeader, findUnknownHeader } from './findColumns';
import { orderNames } from './names/nameOrder';
import { needColumnsOf } from './needColumns';
import { columnOfOtherIds } from './otherIds';
import { peopleOn } from './people';
import { identifiesPeople, ROSTER_HEADINGS, type RosterColumns } from './rosterWords';
import { runsAcross, withRunsParted } from './runTogether';
import { doubtsAboutSetAside, howSetAside, linesNotSetAside } from './setAside';
import { joinedSheets, sheetsLike } from './severalSheets';
import { doubtsAboutUnread } from './unreadColumns';
import { doubtAboutFirst, linesBelowTitle, linesBelowWords } from './titles';

type SheetReading = Omit<RosterReading, 'decoding' | 'sheets' | 'likeSheets'>;

const isHeading = (cell: string): boolean => lookUp(ROSTER_HEADINGS, cell) !== undefined;

function whyNoColumns(table: Table, header: Line | undefined): string {
  const line: Line | undefined = header ?? table.lines[0];
  const seen = line ? ` Line ${line.number} has ${listed(filledCells(line).map(quote))}.` : '';
  return `No column of ids or names was recognised.${seen} Say which columns hold what, or give them headings such as "Student ID", "First name" and "Last name".`;
}

export const CLASS_LIST_LINES: LineLimit = {
  lastLine: LIMITS.linesInClassList + HEADER_DEPTH,
  refuse: (place) =>
    refuseOverLimit(
      place,
      LIMITS.linesInClassList,
      'lines in a class list',
      'Split the list, or delete any stray cells below it',
    ),
};

export async function readRoster(source: Source, choices: RosterChoices = {}): Promise<RosterReading> {
  const { tables, decoding, warnings } = await readTables(source, {
    encoding: choices.encoding,
    limit: CLASS_LIST_LINES,
    isHeading,
    isWanted: areRecordsOfPeople,
  });
  if (tables.length === 0)
    refuse(source.name, 'this JSON holds no list of people. Export the list as CSV or .xlsx');
  const sheets = tables.flatMap(({ sheet }) => sheet ?? []);
  const table =
    choices.sheet === undefined ? likeliestSheet(tables) : sheetNamed(tables, choices.sheet, source.name);
  const read = (each: Table): SheetReading => {
    const part = choices.box ? cropped(each, choices.box) : each;
    return readSheet(runsAcross(part) && !findKnownHeader(part) ? transposed(part) : part, choices);
  };
  const alike = sheetsLike(table, tables);
  const taken = choices.isAllSheets ? alike : [table];
  const shown = read(table);
  const reading =
    taken.length > 1
      ? {
          ...shown,
          ...joinedSheets(taken.map((each) => [each.sheet ?? '', each === table ? shown : read(each)])),
        }
      : shown;
  if (reading.people.length > LIMITS.linesInClassList) CLASS_LIST_LINES.refuse(source.name);
  const namesOf = (some: Table[]): string => listed(some.map(({ sheet }) => quote(sheet ?? '')));
  const others = tables.filter((each) => !taken.includes(each));
  if (others.length > 0)
    warnings.push(
      `Only ${taken.length > 1 ? `sheets ${namesOf(taken)} were` : `sheet ${namesOf(taken)} was`} read, not ${namesOf(others)}.`,
    );
  return {
    ...reading,
    warnings: [...warnings, ...reading.warnings],
    decoding,
    choices: { ...(decoding ? { encoding: decoding.encoding } : { sheet: table.sheet }), ...reading.choices },
    sheets,
    likeSheets: alike.flatMap((each) => (each === table ? [] : (each.sheet ?? []))),
  };
}

/** Visible before hidden; then ids with names, names, ids, and no known headings, in that order; and then the longest. */
function likeliestSheet(tables: Table[]): Table {
  const ranked = tables.map((table) => {
    const columns = namedColumns(ROSTER_HEADINGS, findKnownHeader(table)?.cells ?? []);
    const lacks =
      (hasColumn(columns, 'name', 'given', 'family') ? 0 : 2) + (hasColumn(columns, 'id', 'email') ? 0 : 1);
    // A list of rooms or courses has a "name" too.
    const isOfThings =
      lacks === 1 && !hasColumn(columns, 'given', 'family') && Object.keys(columns).length === 1;
    return { table, rank: (table.hidden ? 4 : 0) + (isOfThings ? 2.5 : lacks) };
  });
  return ranked.sort((a, b) => a.rank - b.rank || b.table.lines.length - a.table.lines.length)[0].table;
}

function readSheet(sheet: Table, choices: RosterChoices): SheetReading {
  // Only known headings make a second line of them, since the first person may lack an id.
  const given = withHeadingsJoined(sheet, isHeading, (cells) => cells.some(isHeading));
  const parted = findKnownHeader(given) ? undefined : withRunsParted(given);
  const table = parted?.table ?? given;
  const header = parted && choices.headerLine === undefined ? undefined : headerOf(table, choices.headerLine);
  const skipped: Skipped[] = [];
  const items = withoutAsides(table, header, skipped);
  const lines = header ? linesBelow(items, header, skipped) : linesBelowTitle(items, skipped);
  if (lines.length > LIMITS.linesInClassList) CLASS_LIST_LINES.refuse(placeOf(table));
  const { named, guessed } = parted ? { named: {}, guessed: parted.columns } : findColumns(header, lines);
  const needs = needColumnsOf(header, choices.columns?.notes);
  const columns: RosterColumns = withChosenColumns(
    { ...named, ...guessed, notes: needs.notes },
    choices.columns,
  );
  const headers = columnNames(table, header);
  const offsets = tableOffsets(header, [columns.id, columns.name, columns.given, columns.family]);
  const body = unfolded(header ? lines : linesBelowWords(table, lines, columns, skipped), offsets, columns);
  const wanted = choices.skipsSetAside ? linesNotSetAside(table, body, columns, skipped) : body;
  const found = identifiesPeople(columns) ? peopleOn(table, wanted, columns, skipped, needs) : [];
  if (found.length > LIMITS.linesInClassList) CLASS_LIST_LINES.refuse(placeOf(table));
  const otherIds = offsets.length > 1 ? undefined : columnOfOtherIds(lines, columns, header);
  const courses = new Set(lines.map((line) => cellOf(line, columns, 'course')).filter(Boolean));
  const names = orderNames(found, columns, header, choices.nameOrder);

  const warnings = [
    ...describeGuesses(guessed, columns, choices, headers),
    ...names.doubts,
    ...(header || choices.headerLine === null ? [] : doubtAboutFirst(found)),
    ...doubtsAbout(found, columns, header),
    ...doubtsAboutNotes(wanted, found, skipped),
    ...doubtsAboutSetAside(table, found, columns),
  ];
  if (found.length > 0 && !choices.columns)
    warnings.push(...doubtsAboutUnread(lines, columns, headers, needs.columns));
  warnings.push(...doubtsAboutOffsets(offsets));
  if (otherIds !== undefined)
    warnings.push(`Column ${columnLetters(otherIds)} may hold the ids of more people. It was not read.`);
  if (courses.size > 1)
    warnings.push(
      `The list covers ${courses.size} courses (${listed([...courses].map(quote))}). Everyone on it was taken, once.`,
    );
  if (found.length === 0)
    warnings.push(identifiesPeople(columns) ? 'The list has no candidates.' : whyNoColumns(table, header));
  return {
    people: found.map(({ person }) => person),
    nameOrder: names.order,
    setAside: [...new Set(body.flatMap((line) => howSetAside(table, line, columns) ?? []))],
    skipped: skipped.sort((a, b) => a.line - b.line),
    warnings,
    choices: { headerLine: header?.number ?? null, columns: menuColumns(ROSTER_FIELDS, columns) },
    headers,
    view: listView(
      table,
      header,
      offsets.flatMap((offset) =>
        [...ROSTER_FIELDS.map(({ id }) => columns[id]), ...needs.columns].map((column) =>
          typeof column === 'number' ? column + offset : null,
        ),
      ),
      skipped,
    ),
  };
}

function headerOf(table: Table, chosen: RosterChoices['headerLine']): Line | undefined {
  if (chosen === undefined) return findKnownHeader(table) ?? findUnknownHeader(table);
  return lineNumbered(table, chosen);
}

function describeGuesses(
  guessed: RosterColumns,
  used: RosterColumns,
  choices: RosterChoices,
  headers: string[],
): string[] {
  const guesses = ROSTER_FIELDS.flatMap(({ id, label }) => {
    const column = guessed[id];
    const stands = typeof column === 'number' && used[id] === column && choices.columns?.[id] === undefined;
    return stands ? [`${label.toLowerCase()} from ${quote(headers[column])}`] : [];
  });
  // A bare column leaves nothing to get wrong.
  return guesses.length > 0 && headers.length > 1
    ? [`Columns were guessed from their contents: ${guesses.join(', ')}.`]
    : [];
}
