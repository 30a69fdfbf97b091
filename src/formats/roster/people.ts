import { fullName, nameOf, type Person } from '../../workspace/model/interchange';
import { repeated } from '../../workspace/model/repeated';
import { listed, onLines, quote } from '../messages';
import type { Skipped } from '../source';
import { commonest, flagIn, shareOf } from '../table/cells';
import { cellOf, hasColumn } from '../table/headings';
import { skip, type Line, type Table } from '../table/table';
import { furnitureIn } from './furniture';
import { joinNotes, type NeedColumns } from './needColumns';
import { reasonToSkip, roleKind, statusKind } from './nobody';
import { personOn } from './person';
import { looksLikeName, type RosterColumns } from './rosterWords';

const MANY_PEOPLE = 8;
const FEW_NAMES = 3;
const LONGEST_NAME = 7;

export interface ListedPerson {
  line: Line;
  person: Person;
}

/** The candidates on the lines; the other lines are added to `skipped`. */
export function peopleOn(
  table: Table,
  lines: Line[],
  columns: RosterColumns,
  skipped: Skipped[],
  needs: NeedColumns,
): ListedPerson[] {
  const hasDigits = (field: 'id' | 'name'): boolean =>
    shareOf(lines, (line) => /\d/.test(cellOf(line, columns, field))) > 0.7;
  const haveDigits = { id: hasDigits('id'), name: hasDigits('name') };
  const all = lines.map((line) => ({
    line,
    person: Object.assign(personOn(line, columns), needs.read(line)),
  }));
  const furniture = furnitureIn(all);
  const firsts = new Map<string, ListedPerson>();
  const turns = new Map<string, number>();
  /** With a line per course, the first Ann Lee of each course is one person, and the second another. */
  const identityByCourse = (line: Line, name: string): string | undefined => {
    const course = cellOf(line, columns, 'course');
    const key = `${course}\n${name}`;
    turns.set(key, (turns.get(key) ?? 0) + 1);
    return course && name ? `${name}\n\n${turns.get(key)}` : undefined;
  };
  return all.flatMap(({ line, person }) => {
    const identity = identityOf(person) ?? identityByCourse(line, fullName(person).toLowerCase());
    const first = identity === undefined ? undefined : firsts.get(identity);
    const unfit =
      reasonToSkip(line, person, columns, haveDigits) ??
      (furniture.has(line) ? 'a note, not a person' : undefined);
    // A list of needs may have a line for each.
    if (first && !unfit && (person.needs || person.notes)) {
      Object.assign(first.person, joinNotes(first.person, person));
      return [];
    }
    const reason = unfit ?? (first && `repeats line ${first.line.number}`);
    if (reason) {
      skipped.push(skip(table, line, reason));
      return [];
    }
    if (identity !== undefined) firsts.set(identity, { line, person });
    return [{ line, person }];
  });
}

/** A name alone does not show that two lines are one person. */
export function identityOf(person: Person): string | undefined {
  const key = person.id || person.email.toLowerCase();
  return key ? `${key}\n${fullName(person).toLowerCase()}` : undefined;
}

/** What was kept but deserves a look. */
export function doubtsAbout(
  found: ListedPerson[],
  columns: RosterColumns,
  header: Line | undefined,
): string[] {
  const doubts: string[] = [];
  const doubt = (test: (each: ListedPerson) => unknown, describe: (lines: string) => string): void => {
    const numbers = found.filter(test).map(({ line }) => line.number);
    if (numbers.length > 0) doubts.push(describe(onLines(numbers)));
  };
  const sharedIds = repeated(found.map(({ person }) => person.id));
  const sharedNames = repeated(
    found.map(({ person }) => (person.id || person.email ? '' : fullName(person))),
  );
  const idLength = lengthOfNumericIds(found.map(({ person }) => person.id).filter(Boolean));

  doubt(
    ({ person }) => sharedIds.has(person.id),
    (lines) =>
      `Different people have the same id (${listed([...sharedIds].map(quote))}) on ${lines}. All were kept.`,
  );
  doubt(
    ({ person }) => !person.id && sharedNames.has(fullName(person)),
    (lines) => `A name is repeated on ${lines}, with no id to tell the people apart. All were kept.`,
  );
  doubt(
    ({ person }) => hasColumn(columns, 'id') && !person.id,
    (lines) => `There is no id on ${lines}. Delete any line that is not a candidate.`,
  );
  doubt(
    ({ person }) => hasColumn(columns, 'name', 'given', 'family') && !fullName(person),
    (lines) => `There is no name on ${lines}. Delete any line that is not a candidate.`,
  );
  const isName = ({ person }: ListedPerson): boolean =>
    looksLikeName(fullName(person)) && fullName(person).split(' ').length <= LONGEST_NAME;
  // Beside an id, even an odd name is somebody's.
  const areNames = shareOf(found, isName) > 0.6;
  doubt(
    (each) => areNames && !each.person.id && fullName(each.person) && !isName(each),
    (lines) => `What stands on ${lines} is not written like a name. Delete any line that is not a candidate.`,
  );
  doubt(
    ({ person }) => /^\d([.,]\d+)?e\+\d+$/i.test(person.id),
    (lines) => `A spreadsheet has rounded the id on ${lines}, as in 1.2E+07. Export the list again.`,
  );
  doubt(
    ({ person }) => person.id && person.id.length < idLength,
    (lines) => `The id on ${lines} is shorter than the others: a spreadsheet may have dropped leading zeros.`,
  );
  doubt(
    ({ line }) => roleKind(cellOf(line, columns, 'role')) === 'unknown',
    (lines) => `The role on ${lines} is not one that Elbowroom knows, and was taken for a student's.`,
  );
  doubt(
    ({ line }) => statusKind(cellOf(line, columns, 'status')) === 'doubtful',
    (lines) => `By the status on ${lines}, someone may not be enrolled. All were kept.`,
  );
  const barred = found.filter(
    ({ line }) =>
      flagIn(cellOf(line, columns, 'suspended')) ||
      (cellOf(line, columns, 'available') && flagIn(cellOf(line, columns, 'available')) === false),
  );
  if (barred.length > 0) {
    const who = listed(barred.map(({ person, line }) => `${nameOf(person)} (line ${line.number})`));
    doubts.push(`The list marks as suspended or unavailable: ${who}. All were kept.`);
  }
  doubt(
    ({ line }) => header && line.cells.length > header.cells.length,
    (lines) => `There are more cells than headings on ${lines}. Check that no comma has shifted the columns.`,
  );
  // "Ada, F" is written like "Quill, A".
  const givenNames = [...new Set(found.map(({ person }) => person.given))];
  if (
    found.length >= MANY_PEOPLE &&
    givenNames.length > 1 &&
    givenNames.length <= FEW_NAMES &&
    givenNames.every(Boolean)
  )
    doubts.push(
      `The only given names are ${listed(givenNames.map(quote))}. Check that these are not marks or groups.`,
    );
  if (!hasColumn(columns, 'name') && hasColumn(columns, 'given') !== hasColumn(columns, 'family')) {
    doubts.push(`No column of ${hasColumn(columns, 'given') ? 'family' : 'given'} names was found.`);
  }
  return doubts;
}

/** The usual length, if the ids could have been through a spreadsheet as numbers; otherwise 0. */
function lengthOfNumericIds(ids: string[]): number {
  const length = commonest(ids.map((id) => id.length)) ?? 0;
  return length >= 5 && ids.every((id) => /^[1-9]\d*$/.test(id)) ? length : 0;
}
