import { keyword, shareOf } from '../table/cells';
import {
  anyOf,
  findHeader,
  firstFullLine,
  hasColumn,
  HEADER_DEPTH,
  lookUp,
  namedColumns,
} from '../table/headings';
import { keysOf } from '../table/records';
import { filledCells, widthOf, type Fields, type Line, type Table } from '../table/table';
import { guessColumns } from './guessColumns';
import { hasKnownName } from './names/knownNames';
import { holdsKnownNames } from './names/nameColumns';
import { needColumnsOf } from './needColumns';
import { withRivalsWeighed } from './rivalColumns';
import {
  EMAIL,
  identifiesPeople,
  looksLikeId,
  looksLikeName,
  ROSTER_HEADINGS,
  SECRET_HEADING,
  type RosterColumns,
} from './rosterWords';

const SAMPLE_LINES = 200;
const MOST = 0.7;
const LINES_COMPARED = 10;

export function findKnownHeader(table: Table): Line | undefined {
  const fullLine = firstFullLine(table);
  return findHeader(ROSTER_HEADINGS, table, (columns, line) => {
    if (!identifiesPeople(columns)) return false;
    if (
      Object.keys(columns).length > 1 ||
      (hasColumn(columns, 'id') &&
        needColumnsOf(line, undefined).columns.length > 0 &&
        !line.cells.some((cell) => /\d{3}/.test(cell)))
    )
      return true;
    // One known word could be a caption ("Name: Algebra") or somebody's role ("Student").
    const isData = line.cells.some((cell) => /^#?\d+$/.test(cell) || EMAIL.test(cell));
    const [column] = Object.values(columns);
    const next: Line | undefined = table.lines[table.lines.indexOf(line) + 1];
    if (typeof column === 'number' && next?.cells[column] === line.cells[column]) return false;
    // Or somebody's name ("Roll"), below others that are written alike.
    const above = table.lines.slice(0, table.lines.indexOf(line)).slice(-LINES_COMPARED);
    const isAlike = (other: Line): boolean =>
      other.cells.length === line.cells.length &&
      looksLikeName(other.cells[column ?? 0]) &&
      other.cells.some(hasKnownName);
    if (line.cells.length > 1 && above.filter(isAlike).length > 1) return false;
    // One heading may stand over several columns of marks.
    const isJustAbove = next === fullLine && filledCells(line).length > 2;
    return (
      !isData && (isJustAbove || filledCells(line).length >= (fullLine ? filledCells(fullLine).length : 0))
    );
  });
}

/** Headings that we do not know show themselves by being words above a column of ids or addresses. */
export function findUnknownHeader(table: Table): Line | undefined {
  const isData = (cell: string): boolean => looksLikeId(cell) || EMAIL.test(cell);
  const top = table.lines.slice(0, HEADER_DEPTH);
  const firstData = top.findIndex(({ cells }) => cells.some(isData));
  const header = top[firstData - 1];
  if (!header || shareOf(top.slice(firstData), ({ cells }) => cells.some(isData)) < MOST) return undefined;
  const isFull = filledCells(header).length >= filledCells(top[firstData]).length;
  return isFull && firstData <= top.length / 2 ? header : undefined;
}

/** By heading where there is one that we know; otherwise by what the cells look like, which is a guess. */
export function findColumns(
  header: Line | undefined,
  lines: Line[],
): { named: RosterColumns; guessed: RosterColumns } {
  const sample = lines.slice(0, SAMPLE_LINES);
  const values = Array.from({ length: widthOf(sample) }, (_, column) =>
    sample.map(({ cells }) => cells[column]).filter(Boolean),
  );
  const named = byHeadings(header?.cells ?? [], values, lines);
  const ofNeeds = needColumnsOf(header, undefined).columns;
  const unknown = [...values.keys()].filter(
    (column) =>
      !ofNeeds.includes(column) &&
      column !== named.id &&
      values[column].length > sample.length / 2 &&
      !SECRET_HEADING.test(keyword(header?.cells[column] ?? '')) &&
      !lookUp(ROSTER_HEADINGS, header?.cells[column] ?? ''),
  );
  const guessed = guessColumns(named, { values, unknown, headings: header?.cells });
  return {
    named: hasColumn(guessed, 'given') && hasColumn(guessed, 'family') ? { ...named, name: null } : named,
    guessed,
  };
}

/** Classes and courses have a "name" and an "id" too, but not such names. */
export function areRecordsOfPeople(records: Fields[]): boolean {
  const keys = keysOf(records);
  const columns = namedColumns(ROSTER_HEADINGS, keys);
  const names = records.flatMap((fields) =>
    fields.flatMap(([key, value]) => (key === keys[columns.name ?? -1] ? String(value) : [])),
  );
  return (
    hasColumn(columns, 'given', 'family', 'email') ||
    holdsKnownNames(names.filter(looksLikeName)) ||
    (hasColumn(columns, 'id') && !/^(id|name)$/i.test(keys[columns.id ?? -1]))
  );
}

type NameField = 'name' | 'given' | 'family';

/** Headings whose meaning another settles. In French, "nom" is the family name, but in Catalan it stands beside one. */
const BY_COMPANY: [heading: RegExp, beside: NameField, meaning: string, unless: NameField][] = [
  [new RegExp(`^${anyOf('nom ชื่อ نام الاسم שם')}$`), 'family', 'given name', 'given'],
  [/^nume(le)?$/, 'given', 'family name', 'family'],
  // GitHub Classroom gives the school's own id this heading, or the name.
  [/^identifier$/, 'name', 'student id', 'given'],
];

function withMeaningsSettled(headings: string[], values: string[][]): string[] {
  return headings.map((heading, column) => {
    const [, beside, meaning = heading, unless] =
      BY_COMPANY.find(([word]) => word.test(keyword(heading))) ?? [];
    if (!beside || !unless) return heading;
    const others = namedColumns(ROSTER_HEADINGS, headings.with(column, ''));
    const fits = beside !== 'name' || shareOf(values[column] ?? [], looksLikeId) > MOST;
    return fits && hasColumn(others, beside) && !hasColumn(others, unless) ? meaning : heading;
  });
}

function byHeadings(headings: string[], values: string[][], lines: Line[]): RosterColumns {
  // Course systems export their id columns even where the institution leaves them empty.
  const settled = withMeaningsSettled(headings, values);
  const inUse = settled.map((heading, column) =>
    lookUp(ROSTER_HEADINGS, heading) && lines.some(({ cells }) => cells[column]) ? heading : '',
  );
  const { name, ...columns } = namedColumns(
    ROSTER_HEADINGS,
    lines.length > 0 ? withRivalsWeighed(inUse, settled, values) : settled,
  );
  const hasGiven = hasColumn(columns, 'given');
  const hasFamily = hasColumn(columns, 'family');
  const half = hasGiven === hasFamily ? undefined : (columns.given ?? columns.family);
  // With no other half beside it, "Nom", "Nombre" or "Adı" may be the whole name.
  const isWhole =
    typeof half === 'number' &&
    /^nom(bre|e)?$|adi?$/.test(keyword(headings[half])) &&
    shareOf(values[half] ?? [], (cell) => cell.includes(' ')) > MOST;
  if (typeof name !== 'number')
    return isWhole ? { ...columns, given: null, family: null, name: half } : columns;
  const cells = values[name] ?? [];
  if (shareOf(cells, looksLikeId) > MOST && !hasColumn(columns, 'id')) return { ...columns, id: name };
  if (hasGiven && hasFamily) return columns;
  // In "Name, Vorname" and in "Name, Surname", the first is only the other half.
  if (
    hasGiven !== hasFamily &&
    /^(name|ho(va)?ten)$/.test(keyword(headings[name])) &&
    !repeatsHalf(name, columns, lines)
  ) {
    return { ...columns, [hasGiven ? 'family' : 'given']: name };
  }
  return { ...columns, name };
}

function repeatsHalf(name: number, { given, family }: RosterColumns, lines: Line[]): boolean {
  const half = given ?? family ?? name;
  return (
    shareOf(lines, ({ cells }) => /[ ,]/.test(cells[name] ?? '') && cells[name].includes(cells[half])) > 0.5
  );
}
