// Head counts for a timetable that has none: a line for each examination, or one for each person in each.

import { sum } from '../../engine/counts';
import { groupBy } from '../../engine/groupBy';
import type { HeadCount } from '../../workspace/model/interchange';
import { nameKey } from '../../workspace/model/search';
import { listed } from '../messages';
import { findColumns } from '../roster/findColumns';
import { orderNames } from '../roster/names/nameOrder';
import { needColumnsOf } from '../roster/needColumns';
import { doubtsAbout } from '../roster/doubts';
import { peopleOn, type ListedPerson } from '../roster/people';
import { CLASS_LIST_LINES } from '../roster/readRoster';
import { identifiesPeople, type RosterColumns } from '../roster/rosterWords';
import type { Source } from '../source';
import { isTotal, shareOf } from '../table/cells';
import { openList, type ListChoices, type ListReading } from '../table/chosenList';
import {
  HEADER_DEPTH,
  cellOf,
  findHeader,
  hasColumn,
  linesBelow,
  namedColumns,
  withChosenColumns,
  type Columns,
} from '../table/headings';
import { filledCells, skip, type Line, type Table } from '../table/table';
import { examNameIn, headCountIn, textOn } from './timetableLine';
import { COUNT_FIELDS, TIMETABLE_HEADINGS, type TimetableColumns } from './timetableWords';

type CountField = keyof TimetableColumns | keyof RosterColumns;

export type CountChoices = ListChoices<CountField>;

export interface CountReading extends ListReading<CountField> {
  counts: HeadCount[];
}

/** "Students" and "Name" mean one thing above numbers or courses, and another above people. */
function columnsUnder(header: Line | undefined, lines: Line[]): Columns<CountField> {
  const cells = header?.cells ?? [];
  const { exam, subject, number, title, candidates } = namedColumns(TIMETABLE_HEADINGS, cells);
  const values = lines.slice(0, HEADER_DEPTH).map(({ cells: own }) => own[candidates ?? -1] ?? '');
  // A column of people has no small numbers, and has several lines for an examination.
  const hasRepeats =
    new Set(lines.map((line) => line.cells[exam ?? subject ?? title ?? -1])).size < lines.length;
  const isCounted =
    typeof candidates === 'number' && (!hasRepeats || values.some((cell) => /^\d{1,4}([.,]0+)?$/.test(cell)));
  const ofExams = { exam, subject, number };
  const taken = Object.values(ofExams);
  const { named } = findColumns(
    header && { ...header, cells: cells.map((cell, column) => (taken.includes(column) ? '' : cell)) },
    lines,
  );
  const isOfPeople = hasColumn(named, 'given', 'family', 'email') || (!isCounted && identifiesPeople(named));
  if (!isOfPeople) return { ...ofExams, title, candidates };
  return { ...named, course: null, ...ofExams, title: title === named.name ? undefined : title };
}

function namesExams(columns: Columns<CountField>): boolean {
  return hasColumn(columns, 'exam', 'subject', 'title');
}

function countHeaderOf(table: Table): Line | undefined {
  return findHeader(
    TIMETABLE_HEADINGS,
    table,
    (columns, line) => namesExams(columns) && filledCells(line).length > 1,
  );
}

/** What a table with no times is, if it speaks of several examinations. */
export function kindOfCounts(table: Table): 'counts' | 'enrolment' | undefined {
  const header = countHeaderOf(table);
  const lines = linesBelow(table, header, []);
  const columns = columnsUnder(header, lines);
  const names = lines.map((line) => examNameIn(textOn(line, columns)));
  // A department is no examination.
  if (
    !header ||
    !(
      hasColumn(columns, 'exam') ||
      (hasColumn(columns, 'subject') && shareOf(names, (name) => /\d/.test(name)) > 0.7)
    )
  )
    return undefined;
  return identifiesPeople(columns) ? 'enrolment' : hasColumn(columns, 'candidates') ? 'counts' : undefined;
}

export async function readHeadCounts(source: Source, choices: CountChoices = {}): Promise<CountReading> {
  const list = await openList<CountField>(source, choices, {
    what: 'a table of head counts',
    words: TIMETABLE_HEADINGS,
    limit: CLASS_LIST_LINES,
    headerOf: countHeaderOf,
  });
  const { table, header, lines, skipped, warnings } = list;
  const needs = needColumnsOf(header, choices.columns?.notes);
  const columns = withChosenColumns({ ...columnsUnder(header, lines), notes: needs.notes }, choices.columns);
  const isOfPeople = !hasColumn(columns, 'candidates');
  const done = (counts: HeadCount[]): CountReading => ({
    ...list.reading(COUNT_FIELDS, { ...columns, exam: columns.exam ?? columns.subject ?? columns.title }),
    counts,
  });
  if (!namesExams(columns) || (isOfPeople && !identifiesPeople(columns))) {
    warnings.push('Say which column names the examination, and which has its head count or its people.');
    return done([]);
  }

  const leaveOut = (line: Line, reason: string): [] => {
    skipped.push(skip(table, line, reason));
    return [];
  };
  const named = lines.flatMap((line) => {
    const name = examNameIn(textOn(line, columns));
    return isTotal(line.cells)
      ? leaveOut(line, 'a total')
      : name
        ? [{ name, line }]
        : leaveOut(line, 'no examination is named');
  });
  const everyone: ListedPerson[] = [];
  const summed: string[] = [];
  const counts = [...groupBy(named, ({ name }) => nameKey(name)).values()].flatMap((own): HeadCount[] => {
    const [{ name }] = own;
    if (isOfPeople) {
      const found = peopleOn(
        table,
        own.map(({ line }) => line),
        columns,
        skipped,
        needs,
      );
      for (const each of found) everyone.push(each);
      return [{ name, candidates: found.length, people: found.map(({ person }) => person) }];
    }
    const numbers = own.flatMap(({ line }) => {
      const count = headCountIn(cellOf(line, columns, 'candidates'));
      return typeof count === 'number' ? [count] : leaveOut(line, count ?? `${name} has no head count`);
    });
    if (numbers.length > 1) summed.push(name);
    return numbers.length > 0 ? [{ name, candidates: sum(numbers) }] : [];
  });
  if (summed.length > 0) warnings.push(`Several lines were added up for ${listed(summed)}.`);
  warnings.push(...orderNames(everyone, columns, header).doubts);
  const once = groupBy(everyone, ({ person }) => JSON.stringify([person.id, person.given, person.family]));
  warnings.push(
    ...doubtsAbout(
      [...once.values()].map(([first]) => first),
      columns,
      header,
    ),
  );
  return done(counts);
}
