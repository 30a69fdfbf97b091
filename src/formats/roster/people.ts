import { fullName, type Person } from '../../workspace/model/interchange';
import type { Skipped } from '../source';
import { keyword, shareOf } from '../table/cells';
import { cellOf } from '../table/headings';
import { skip, type Line, type Table } from '../table/table';
import { furnitureIn } from './furniture';
import { joinNotes, type NeedColumns } from './needColumns';
import { A_NOTE, reasonToSkip } from './nobody';
import { personOn } from './person';
import type { RosterColumns } from './rosterWords';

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
      reasonToSkip(line, person, columns, haveDigits) ?? (furniture.has(line) ? A_NOTE : undefined);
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

/** A name alone does not show that two lines are one person. Beside one id, it may be typed with its accents or without. */
export function identityOf(person: Person): string | undefined {
  const key = person.id || person.email.toLowerCase();
  return key ? `${key}\n${keyword(fullName(person))}` : undefined;
}
