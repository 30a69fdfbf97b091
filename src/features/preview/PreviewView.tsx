import { LockOpen } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { useLayout } from '../../state/layouts';
import { useRoute } from '../../state/route';
import { useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { ChooseRoomsButton } from '../../ui/ChooseRooms';
import { EmptyState } from '../../ui/EmptyState';
import { Problem } from '../../ui/Problem';
import { useIsLate } from '../../ui/useIsLate';
import { examIndex } from '../../workspace/layout';
import type { EntryRef, Room, Workspace } from '../../workspace/model';
import { applyRemedy, type Remedy } from '../../workspace/remedy';
import { Advice } from './Advice';
import { release } from './commit';
import { ExamTabs } from './ExamTabs';
import { LadderChart } from './LadderChart';
import { Legend } from './Legend';
import { OpenRoom } from './OpenRoom';
import './preview.css';
import { RoomGrid } from './RoomGrid';
import { Settings } from './Settings';
import { SplitDialog } from './SplitDialog';
import { Summary } from './Summary';
import { Unassigned } from './Unassigned';

export function PreviewView({ entry }: { entry: EntryRef }): ReactElement {
  const workspace = useWorkspace();
  const openRoomId = useRoute((route) => route.roomId);
  // Advice under the pointer shows on the maps only, and only for the workspace that it was given for.
  const [hovered, setHovered] = useState<{ remedy: Remedy; workspace: Workspace }>();
  const remedy = hovered?.workspace === workspace ? hovered.remedy : undefined;
  const tried = useMemo(
    () => (remedy ? applyRemedy(workspace, entry, remedy) : workspace),
    [workspace, entry, remedy],
  );

  const [splitting, setSplitting] = useState<Room>();

  const { layout, isStale, error } = useLayout(workspace, entry.sittingId);
  const isLate = useIsLate(isStale);
  const shown = useLayout(tried, entry.sittingId).layout;
  const focus = layout ? examIndex(layout, entry.examId) : -1;
  const answer = layout?.answers[focus];
  const maps = shown && examIndex(shown, entry.examId) === focus ? shown : layout;
  const openRoom = maps?.rooms.find(({ room }) => room.id === openRoomId);

  return (
    <div className="with-sidebar preview">
      <aside className="sidebar" aria-label="Settings">
        <Settings entry={entry} figures={answer?.figures} />
        <div className="sidebar-rest">
          {answer && <LadderChart {...answer} />}
          {answer && layout && <Legend layout={layout} focus={focus} />}
        </div>
      </aside>
      <div className="content" data-stale={isLate}>
        {remedy && (
          <div className="toast">
            <p>The maps show this advice. Click it to apply it.</p>
          </div>
        )}
        <Problem error={error} />
        {splitting && <SplitDialog entry={entry} room={splitting} onClose={() => setSplitting(undefined)} />}
        {layout && answer && maps && (
          <>
            <Summary
              {...answer}
              isStale={isStale}
              actions={
                <>
                  {answer.figures.rooms.some((room) => room.capacity[0] > 0) && (
                    <Button icon={LockOpen} onClick={() => void release(entry)}>
                      Release all
                    </Button>
                  )}
                  {answer.figures.rooms.length > 0 && <ChooseRoomsButton />}
                </>
              }
            >
              <Advice
                entry={entry}
                scene={layout.scene}
                onSplit={setSplitting}
                onTry={(next) => setHovered(next && { remedy: next, workspace })}
              />
            </Summary>
            <Unassigned entry={entry} scene={maps.scene} />
            {maps.answers.length > 1 && <ExamTabs entry={entry} layout={maps} roomId={openRoom?.room.id} />}
            {maps.rooms.length === 0 ? (
              <EmptyState
                title="No rooms yet"
                text="Tick the rooms that this examination may use, and their maps appear here."
              >
                <ChooseRoomsButton look="primary" />
              </EmptyState>
            ) : openRoom ? (
              <OpenRoom key={openRoom.room.id} entry={entry} sitting={maps} layout={openRoom} focus={focus} />
            ) : (
              <RoomGrid entry={entry} layout={maps} focus={focus} />
            )}
          </>
        )}
      </div>
    </div>
  );
}
