import { editWithLayout, freshLayout } from '../../state/layouts';
import { showError, showToast } from '../../state/notices';
import { currentWorkspace, edit } from '../../state/store';
import { confirm } from '../../ui/confirm';
import { seatsByCandidate } from '../../workspace/assignment';
import { designatedSeats, examIndex } from '../../workspace/layout';
import { byId } from '../../workspace/lookup';
import { commitSeats, releaseSeats } from '../../workspace/marks';
import type { EntryRef } from '../../workspace/model';
import { totalsOf } from '../../workspace/summary';
import { plural } from '../../workspace/wording';

export async function commit(entry: EntryRef): Promise<void> {
  const layout = await freshLayout(entry.sittingId).catch(showError);
  if (!layout) return;
  const { request, figures } = layout.answers[examIndex(layout, entry.examId)];
  const { shortfall, fresh, committed } = totalsOf(request.candidates, figures);
  if (fresh === 0)
    return showToast(
      committed > 0 ? 'Every designated seat is committed already.' : 'No seats are designated yet.',
    );
  const question = {
    title: `Commit with ${shortfall} short?`,
    body: `${plural(shortfall, 'candidate has', 'candidates have')} no seat. Committing fixes the other seats where they are, which may leave less room for them.`,
    action: 'Commit anyway',
  };
  if (shortfall > 0 && !(await confirm(question))) return;
  const isDone = await editWithLayout(entry.sittingId, (workspace, latest) =>
    commitSeats(workspace, entry, designatedSeats(latest, entry.examId)),
  );
  if (isDone) showToast(`${plural(fresh, 'seat')} committed. Latecomers will move nobody.`);
}

/** In one room or, with no `roomId`, in all. */
export async function release(entry: EntryRef, roomId?: string): Promise<void> {
  const seats = seatsByCandidate(byId(currentWorkspace().sittings, entry.sittingId), entry.examId);
  const seated = [...seats.values()].filter((seat) => roomId === undefined || seat.roomId === roomId).length;
  const question = {
    title: 'Release assigned seats?',
    body: `${plural(seated, 'candidate')} would have no seat until you assign again.`,
    action: 'Release',
  };
  if (seated > 0 && !(await confirm(question))) return;
  if (edit((workspace) => releaseSeats(workspace, entry, roomId)))
    showToast('Released. The seats follow the settings again.');
}
