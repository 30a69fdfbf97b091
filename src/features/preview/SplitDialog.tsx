import { type ReactElement, useState } from 'react';
import { examTag } from '../../drawing/picture';
import { sum } from '../../engine/counts';
import { ladderFor } from '../../engine/ladder';
import { useLayout } from '../../state/layouts';
import { edit, useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Field, Segmented } from '../../ui/fields';
import type { Cursor } from '../../ui/map/cursor';
import { LayoutMap } from '../../ui/map/LayoutMap';
import { NumberField } from '../../ui/NumberField';
import type { SittingLayout } from '../../workspace/layout';
import { allocateSeats } from '../../workspace/marks';
import type { EntryRef, Room, Workspace } from '../../workspace/model';
import { type Need, type Split, splitRoom } from '../../workspace/splits';

const SPLITS: Record<Split, string> = {
  frontBack: 'Front and back',
  leftRight: 'Left and right',
  alternateColumns: 'Alternate columns',
};

/** What each examination cannot seat in its other rooms; if all can, their head counts. */
function needsOf({ scene, answers }: SittingLayout, roomId: string): Need[] {
  const unseated = answers.map(({ request, figures }) => {
    const elsewhere = figures.rooms
      .filter(({ id }) => id !== roomId)
      .map(({ capacity }) => capacity[ladderFor(request).lastRegular]);
    return Math.max(0, request.candidates - sum(elsewhere));
  });
  return scene.exams.map(({ id }, index) => ({
    examId: id,
    seats: sum(unseated) > 0 ? unseated[index] : answers[index].request.candidates,
  }));
}

export function SplitDialog({
  entry: { sittingId, examId },
  room,
  onClose,
}: {
  entry: EntryRef;
  room: Room;
  onClose(): void;
}): ReactElement {
  const workspace = useWorkspace();
  const { layout } = useLayout(workspace, sittingId);
  const [split, setSplit] = useState<Split>('frontBack');
  const [typed, setTyped] = useState<Need[]>();
  const [cursor, setCursor] = useState<Cursor>();
  const needs = typed ?? (layout ? needsOf(layout, room.id) : []);
  const apply = (current: Workspace): Workspace =>
    allocateSeats(current, sittingId, room.id, splitRoom(room, split, needs));

  const choice = JSON.stringify([split, needs]);
  const [trial, setTrial] = useState({ choice: '', workspace });
  if (trial.choice !== choice) setTrial({ choice, workspace: apply(workspace) });
  const tried = useLayout(trial.workspace, sittingId).layout;
  const triedRoom = tried?.rooms.find((each) => each.room.id === room.id);

  return (
    <Dialog
      wide
      title={`Split ${room.name}`}
      onClose={onClose}
      onSubmit={() => edit(apply) && onClose()}
      actions={
        <Button type="submit" look="primary">
          Split the room
        </Button>
      }
    >
      <Segmented label="Split" value={split} options={SPLITS} onChange={setSplit} />
      <div className="field-row">
        {layout?.scene.exams.map(({ id, name }, index) => {
          const shortfall = tried?.answers[index]?.figures.shortfall ?? 0;
          const outcome = shortfall > 0 ? <span className="tag danger">{shortfall} short</span> : 'All fit';
          return (
            <Field key={id} label={`${examTag(index)} ${name}: candidates to seat here`} hint={outcome}>
              {(fieldId) => (
                <NumberField
                  id={fieldId}
                  value={needs[index].seats}
                  onChange={(seats) => setTyped(needs.with(index, { examId: id, seats }))}
                />
              )}
            </Field>
          );
        })}
      </div>
      <p className="hint">
        The seats are shared in proportion to these numbers. This examination's are in colour. Seats in use
        keep their examination.
      </p>
      <div className="split-map">
        {triedRoom && (
          <LayoutMap
            kind="card"
            layout={triedRoom}
            focus={triedRoom.shares.findIndex(({ exam }) => exam.id === examId)}
            afterCommit={false}
            cursor={cursor}
            onCursor={setCursor}
          />
        )}
      </div>
    </Dialog>
  );
}
