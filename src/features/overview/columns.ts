import type { OverviewRow } from '../../state/figures';
import { collator } from '../../workspace/search';

export interface Row extends OverviewRow {
  /** Another sitting has one of its rooms at the same time. */
  clashes: boolean;
}

export function withClashes(rows: OverviewRow[]): Row[] {
  const users = new Map<string, Set<string>>();
  const slotsOf = ({ sitting, rooms }: OverviewRow): string[] =>
    sitting.start ? rooms.map(({ id }) => sitting.start + id) : [];
  for (const row of rows)
    for (const slot of slotsOf(row))
      users.set(slot, (users.get(slot) ?? new Set<string>()).add(row.sitting.id));
  return rows.map((row) => ({
    ...row,
    clashes: slotsOf(row).some((slot) => (users.get(slot)?.size ?? 0) > 1),
  }));
}

export const CROWDING = [
  'Double seated',
  'Tablets',
  'One neighbour',
  'Two neighbours',
  'Left-handed tablets',
];

/** From the seats taken rather than the standard, which says nothing once they are committed. */
export function crowdingOf({ tar, pairs, bothSided, tal }: Row): number {
  return [tar, pairs, bothSided, tal].findLastIndex((count) => count > 0) + 1;
}

export const STATUSES = ['Ready', 'Empty', 'Not committed', 'Crammed', 'Room clash', 'Short'];

export function statusOf({ candidates, fresh, crammed, clashes, shortfall }: Row): number {
  return [candidates === 0, fresh > 0, crammed > 0, clashes, shortfall > 0].lastIndexOf(true) + 1;
}

type Comparison = (a: Row, b: Row) => number;

const most =
  (valueOf: (row: Row) => number): Comparison =>
  (a, b) =>
    valueOf(b) - valueOf(a);

/** Each column's first click puts what matters at the top. */
export const COLUMNS = {
  status: {
    title: 'Status',
    compare: (a, b) => statusOf(b) - statusOf(a) || b.shortfall - a.shortfall || b.crammed - a.crammed,
  },
  exam: { title: 'Examination', rises: true, compare: (a, b) => collator.compare(a.exam.name, b.exam.name) },
  sitting: {
    title: 'Sitting',
    rises: true,
    compare: (a, b) =>
      collator.compare(a.sitting.start, b.sitting.start) || collator.compare(a.sitting.name, b.sitting.name),
  },
  candidates: { title: 'Candidates', isNumber: true, compare: most((row) => row.candidates) },
  rooms: { title: 'Rooms', isNumber: true, compare: most((row) => row.roomsUsed) },
  crowding: { title: 'Crowding', compare: most(crowdingOf) },
  crammed: { title: 'Crammed', isNumber: true, compare: most((row) => row.crammed) },
  short: { title: 'Short', isNumber: true, compare: most((row) => row.shortfall) },
  committed: { title: 'Committed', isNumber: true, compare: most((row) => row.committed) },
} satisfies Record<string, Column>;

export interface Column {
  title: string;
  compare: Comparison;
  rises?: boolean;
  isNumber?: boolean;
}
