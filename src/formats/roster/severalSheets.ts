// A course may keep a sheet for each of its classes, and they all sit one examination.

import { repeated } from '../../workspace/model/repeated';
import { listed, quote } from '../messages';
import { keyword } from '../table/cells';
import type { Table } from '../table/table';
import type { RosterReading } from './choices';
import { findKnownHeader } from './findColumns';
import { identityOf } from './people';

type People = Pick<RosterReading, 'people' | 'skipped' | 'warnings' | 'setAside'>;

/** The visible sheets with the same headings as this one, and itself, in the workbook's order. */
export function sheetsLike(table: Table, tables: Table[]): Table[] {
  const headingsOf = (each: Table): string | undefined => findKnownHeader(each)?.cells.map(keyword).join();
  const own = tables.length > 1 ? headingsOf(table) : undefined;
  return tables.filter((each) => each === table || (own && !each.hidden && headingsOf(each) === own));
}

/** Someone who is on two sheets counts once. Those with no section get their sheet's name for one. */
export function joinedSheets(readings: [sheet: string, reading: People][]): People {
  const seen = new Set<string | undefined>();
  const all = readings.flatMap(([sheet, { people }]) =>
    people.map((person) => ({ ...person, section: person.section || sheet })),
  );
  const people = all.filter((person) => {
    const identity = identityOf(person);
    return identity === undefined || (!seen.has(identity) && !!seen.add(identity));
  });
  const sharedIds = [...repeated(people.map(({ id }) => id))];
  return {
    people,
    skipped: readings.flatMap(([, { skipped }]) => skipped),
    setAside: [...new Set(readings.flatMap(([, { setAside }]) => setAside))],
    warnings: [
      ...readings.flatMap(([sheet, { warnings }]) =>
        warnings.map((warning) => `Sheet ${quote(sheet)}: ${warning}`),
      ),
      ...(all.length > people.length
        ? [
            `${all.length - people.length} of the lines repeat someone from an earlier sheet, who was taken once.`,
          ]
        : []),
      ...(sharedIds.length > 0
        ? [`Different people have the same id (${listed(sharedIds.map(quote))}). All were kept.`]
        : []),
    ],
  };
}
