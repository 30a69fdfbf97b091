import { showToast } from '../../state/notices';
import { currentWorkspace, edit } from '../../state/store';
import { placeCandidate } from '../../workspace/assignment';
import { fullName } from '../../workspace/interchange';
import { byId, ownerOf } from '../../workspace/lookup';
import type { Candidate, EntryRef, Room } from '../../workspace/model';
import { labelOf, neighboursOf, type PlacedSeat } from '../../workspace/roomViews';

/** Moves a candidate by hand, and says so if that breaks the spacing, which is allowed. */
export function place(entry: EntryRef, candidate: Candidate, room: Room, seat: PlacedSeat): boolean {
  if (
    !edit((workspace) =>
      placeCandidate(workspace, entry, candidate.key, { roomId: room.id, seatId: seat.id }),
    )
  )
    return false;
  const { exams, sittings } = currentWorkspace();
  const venue = byId(sittings, entry.sittingId).venues.find(({ roomId }) => roomId === room.id);
  const beside = neighboursOf(room, seat).filter(
    ({ id }) => venue?.inUse.includes(id) && ownerOf(venue, id) === entry.examId,
  );
  const breaksSpacing = beside.length > 0 && !byId(exams, entry.examId).allowSingle;
  const warning = breaksSpacing
    ? ` That breaks the spacing: it is beside ${beside.map((each) => labelOf(room, each)).join(' and ')}.`
    : '';
  showToast(`${fullName(candidate) || candidate.id} sits in ${labelOf(room, seat)}.${warning}`);
  return true;
}
