// A sheet may show that someone has left without saying so: their line is struck through, or hidden.

import { nameOf } from '../../workspace/model/interchange';
import { listed, onLines } from '../messages';
import type { Skipped } from '../source';
import { isStruckIn } from '../table/struck';
import { skip, type Line, type Table } from '../table/table';
import { namedWithLines } from './doubts';
import type { ListedPerson } from './people';
import { personOn } from './person';
import type { RosterColumns } from './rosterWords';

export type SetAside = 'struck through' | 'hidden';

export function howSetAside(table: Table, line: Line, columns: RosterColumns): SetAside | undefined {
  const { id, name, given, family } = columns;
  return isStruckIn(table, line, [id, name, given, family]) ? 'struck through' : line.hidden && 'hidden';
}

/** The other lines are added to `skipped`. */
export function linesNotSetAside(
  table: Table,
  lines: Line[],
  columns: RosterColumns,
  skipped: Skipped[],
): Line[] {
  return lines.filter((line) => {
    const how = howSetAside(table, line, columns);
    if (how) skipped.push(skip(table, line, `${nameOf(personOn(line, columns))} is ${how}`));
    return !how;
  });
}

/** They are kept unless the user says otherwise: a spare seat does less harm than a missing one. */
export function doubtsAboutSetAside(table: Table, found: ListedPerson[], columns: RosterColumns): string[] {
  const [struck, hidden] = (['struck through', 'hidden'] as const).map((how) =>
    found.filter(({ line }) => howSetAside(table, line, columns) === how),
  );
  return [
    struck.length > 0 && `Struck through on the sheet: ${namedWithLines(struck)}. All were kept.`,
    hidden.length > 0 &&
      `The sheet hides or filters out ${onLines(hidden.map(({ line }) => line.number))}. Kept: ${listed(hidden.map(({ person }) => nameOf(person)))}.`,
  ].filter((doubt) => doubt !== false);
}
