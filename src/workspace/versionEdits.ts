import { remember } from '../engine/remember';
import { candidatesOf, changeClassList } from './classList';
import { byId, sittingsOf } from './lookup';
import type { EntryRef, Room, Workspace } from './model';
import { dealVersions } from './paperVersions';
import { type Placement, placementsIn } from './placements';
import { patch } from './update';

// Versions are stored, not derived: once they are printed, no move or latecomer may change anyone else's.

function byRoom(placements: Placement[]): Map<Room, Placement[]> {
  const rooms = new Map<Room, Placement[]>();
  for (const placement of placements) remember(rooms, placement.room, () => []).push(placement);
  return rooms;
}

/** Gives every seated candidate a version. The seats of the `kept` placements keep the version that they had. */
export function withVersions(
  workspace: Workspace,
  ref: EntryRef,
  kept: () => Placement[] = () => [],
): Workspace {
  const versions = byId(workspace.exams, ref.examId).classList?.versions ?? 1;
  if (versions === 1) return workspace;
  const keptByRoom = byRoom(kept());
  const versionOf = new Map<number, number | undefined>();
  for (const [room, placements] of byRoom(placementsIn(workspace, ref))) {
    const dealt = dealVersions(
      placements.map(({ seat }) => seat).sort((a, b) => a.index - b.index),
      versions,
      new Map(keptByRoom.get(room)?.map(({ seat, candidate }) => [seat.id, candidate.version])),
    );
    for (const { candidate, seat } of placements) versionOf.set(candidate.key, dealt.get(seat.id));
  }
  const before = candidatesOf(workspace, ref.examId);
  const candidates = before.map((each) => patch(each, { version: versionOf.get(each.key) ?? each.version }));
  return candidates.every((each, index) => each === before[index])
    ? workspace
    : changeClassList(workspace, ref.examId, { candidates });
}

/** Deals afresh, in all the examination's sittings. */
export function setVersionCount(workspace: Workspace, examId: string, versions: number): Workspace {
  const candidates = candidatesOf(workspace, examId).map((each) => patch(each, { version: 0 }));
  return sittingsOf(workspace, examId).reduce(
    (next, { id }) => withVersions(next, { sittingId: id, examId }),
    changeClassList(workspace, examId, { versions, candidates }),
  );
}

function shareRow(a: Placement, b: Placement): boolean {
  return a.room === b.room && a.seat.row === b.seat.row;
}

/** Nearest neighbours in a row with the same version, which someone joining or leaving can bring about. */
export function versionClashes(inWalkingOrder: Placement[]): [Placement, Placement][] {
  return inWalkingOrder
    .slice(1)
    .map((next, index): [Placement, Placement] => [inWalkingOrder[index], next])
    .filter(([a, b]) => a.version !== '' && a.version === b.version && shareRow(a, b));
}

/** Deals again the rows that have a clash, and no others. */
export function mendVersions(workspace: Workspace, ref: EntryRef): Workspace {
  const placements = placementsIn(workspace, ref);
  const rowOf = ({ room, seat }: Placement): string => `${room.id} ${seat.row}`;
  const clashing = new Set(versionClashes(placements).map(([first]) => rowOf(first)));
  return withVersions(workspace, ref, () => placements.filter((each) => !clashing.has(rowOf(each))));
}
