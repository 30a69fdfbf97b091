import { DoorOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { edit, useEntryRef, useWorkspace } from '../state/store';
import { byId, roomsBusyDuring } from '../workspace/lookup';
import type { EntryRef } from '../workspace/model';
import { addVenue, removeVenue } from '../workspace/sittings';
import { plural } from '../workspace/wording';
import { Button } from './Button';
import { confirm } from './confirm';
import { Dialog } from './Dialog';
import { RoomPicker } from './RoomPicker';

// The dialog outlives its button, which may stand in an empty view that the first ticked room replaces.
const useIsChoosing = create(() => false);

export function ChooseRoomsButton({ look }: { look?: 'primary' }): ReactElement {
  return (
    <Button look={look} icon={DoorOpen} onClick={() => useIsChoosing.setState(true, true)}>
      Choose rooms
    </Button>
  );
}

export function ChooseRoomsHost(): ReactElement | false | undefined {
  const entry = useEntryRef();
  return useIsChoosing() && entry && <ChooseRoomsDialog entry={entry} />;
}

function ChooseRoomsDialog({ entry }: { entry: EntryRef }): ReactElement {
  const workspace = useWorkspace();
  const sitting = byId(workspace.sittings, entry.sittingId);
  const close = (): void => useIsChoosing.setState(false, true);

  async function remove(roomId: string): Promise<void> {
    const committed = sitting.venues.find((venue) => venue.roomId === roomId)?.inUse.length ?? 0;
    const body = `This sitting has ${plural(committed, 'committed seat')} there, which would be released.`;
    if (
      committed > 0 &&
      !(await confirm({
        title: `Leave out ${byId(workspace.rooms, roomId).name}?`,
        body,
        action: 'Leave it out',
      }))
    )
      return;
    edit((current) => removeVenue(current, sitting.id, roomId));
  }

  return (
    <Dialog
      title="Choose rooms"
      onClose={close}
      actions={
        <Button look="primary" onClick={close}>
          Done
        </Button>
      }
    >
      <RoomPicker
        chosen={new Set(sitting.venues.map(({ roomId }) => roomId))}
        busy={roomsBusyDuring(workspace, sitting)}
        onToggle={(roomId, isChosen) =>
          isChosen ? edit((current) => addVenue(current, entry, roomId)) : void remove(roomId)
        }
      />
    </Dialog>
  );
}
