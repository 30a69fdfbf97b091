import { useCallback, useState, type ReactElement } from 'react';
import type { Source } from '../../formats/source';
import { showToast } from '../../state/notices';
import { navigate, useRoute } from '../../state/route';
import { currentWorkspace, edit, useEntryRef, useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Toggle } from '../../ui/fields';
import type { Room } from '../../workspace/model/schema';
import { listSome, plural } from '../../workspace/model/wording';

import { hasTimetable } from '../../workspace/period/listings';
import { addRooms } from '../../workspace/rooms/library';
import { chooseRooms } from '../../workspace/sittings/chooseRooms';
import { ReadAs } from './ReadAs';
import { isPickingRooms, type TableKind } from './receive';
import { RoomFile } from './RoomFile';

interface RoomsDialogProps {
  sources: Source[];
  /** A timetable came with them, and is still to be imported. */
  isForPeriod: boolean;
  /** Likewise a class list. */
  isForClass: boolean;
  onAdded(roomIds: string[]): void;
  onClose(): void;
  onReadAs(kind: TableKind): void;
}

export function RoomsDialog({
  sources,
  isForPeriod,
  isForClass,
  onAdded,
  onClose,
  onReadAs,
}: RoomsDialogProps): ReactElement {
  const entryRef = useEntryRef();
  const exam = useWorkspace(({ exams }) => exams.find(({ id }) => id === entryRef?.examId));
  // Opened from a room picker, it leaves the choosing to that.
  const [isForPicker] = useState(isPickingRooms);
  const [isUsed, setUsed] = useState(
    !isForPicker &&
      !isForPeriod &&
      useRoute.getState().view !== 'rooms' &&
      exam !== undefined &&
      !exam.sample &&
      !hasTimetable(currentWorkspace()),
  );
  /** For each file, its ticked rooms; nothing while it is being read. */
  const [chosen, setChosen] = useState<(Room[] | undefined)[]>(sources.map(() => undefined));
  const onRooms = useCallback(
    (index: number, rooms?: Room[]) => setChosen((all) => all.with(index, rooms)),
    [],
  );
  const rooms = chosen.flatMap((each) => each ?? []);

  function add(): void {
    const before = currentWorkspace().rooms;
    edit((current) => {
      const { workspace, ids } = addRooms(current, rooms);
      onAdded(ids);
      return isUsed && entryRef ? chooseRooms(workspace, entryRef, ids) : workspace;
    });
    const added = currentWorkspace().rooms.slice(before.length);
    const namesakes = added
      .filter(({ name }) => before.some((room) => room.name === name && !room.sample))
      .map(({ name }) => name);
    const known = rooms.length > added.length ? ` You had ${rooms.length - added.length} already.` : '';
    showToast(
      `Added ${plural(added.length, 'room')}.${known}${namesakes.length > 0 ? ` You now have two called ${listSome(namesakes)}.` : ''}`,
    );
    onClose();
    if (!isForPicker && (isUsed || useRoute.getState().view !== 'overview'))
      navigate({ view: isUsed ? 'preview' : 'rooms' });
  }

  return (
    <Dialog
      wide="widest"
      title={`Import rooms${isForPeriod ? ', then the timetable' : isForClass ? ', then the class list' : ''}`}
      onClose={onClose}
      onSubmit={add}
      actions={
        <>
          {exam &&
            !(exam.sample && isForClass) &&
            !isForPicker &&
            !isForPeriod &&
            !hasTimetable(currentWorkspace()) && (
              <Toggle
                label={`Use ${rooms.length === 1 ? 'it' : 'them'} in ${exam.name}`}
                checked={isUsed}
                onChange={setUsed}
              />
            )}
          {sources.length === 1 && <ReadAs kind="rooms" onChoose={onReadAs} />}
          <Button
            type="submit"
            look="primary"
            className={sources.length > 1 ? 'push' : undefined}
            disabled={rooms.length === 0 || chosen.includes(undefined)}
          >
            {chosen.includes(undefined) ? 'Reading…' : `Add ${plural(rooms.length, 'room')}`}
          </Button>
        </>
      }
    >
      {sources.map((source, index) => (
        <RoomFile key={index} index={index} source={source} onRooms={onRooms} />
      ))}
    </Dialog>
  );
}
