import { type ReactElement, useMemo } from 'react';
import { hashOf } from '../../state/route';
import { seatsByCandidate, waitingIn } from '../../workspace/assignment';
import { byId, type Scene } from '../../workspace/lookup';
import type { EntryRef } from '../../workspace/model';
import { plural } from '../../workspace/wording';

/** The summary counts seats. Once people are assigned to them, it must not hide that some have none. */
export function Unassigned({ entry, scene }: { entry: EntryRef; scene: Scene }): ReactElement | false {
  const waiting = useMemo(
    () =>
      seatsByCandidate(scene.sitting, entry.examId).size > 0
        ? waitingIn(scene.sitting, byId(scene.exams, entry.examId)).length
        : 0,
    [scene, entry],
  );
  return (
    waiting > 0 && (
      <p className="banner warning">
        <span>{plural(waiting, 'candidate has', 'candidates have')} no assigned seat.</span>
        <a href={hashOf({ view: 'candidates', ...entry })}>See who, and assign them</a>
      </p>
    )
  );
}
