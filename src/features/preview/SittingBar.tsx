import { Eye, LockOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { examTag } from '../../drawing/picture';
import { hashOf } from '../../state/route';
import { Button } from '../../ui/Button';
import { ChooseRoomsButton } from '../../ui/ChooseRooms';
import { examIndex, type SittingLayout } from '../../workspace/layout';
import type { EntryRef } from '../../workspace/model';
import { release } from './commit';

export function SittingBar({
  entry,
  layout,
  isTrial,
}: {
  entry: EntryRef;
  layout: SittingLayout;
  isTrial: boolean;
}): ReactElement {
  const { exams } = layout.scene;
  const hasCommitted = layout.answers[examIndex(layout, entry.examId)].figures.rooms.some(
    (room) => room.capacity[0] > 0,
  );
  return (
    <div className="row sitting-bar">
      <ChooseRoomsButton />
      {hasCommitted && (
        <Button icon={LockOpen} onClick={() => void release(entry)}>
          Release all
        </Button>
      )}
      {exams.length > 1 && (
        <nav className="tabs" aria-label="Examinations in this sitting">
          {exams.map(({ id, name }, index) => (
            <a
              key={id}
              href={hashOf({ view: 'preview', ...entry, examId: id })}
              aria-current={id === entry.examId ? 'page' : undefined}
            >
              {examTag(index)} {name}
              {layout.answers[index].figures.shortfall > 0 && (
                <span className="tag danger">{layout.answers[index].figures.shortfall} short</span>
              )}
            </a>
          ))}
        </nav>
      )}
      {isTrial && (
        <p className="trial">
          <Eye /> The maps show this advice. Click it to apply it.
        </p>
      )}
    </div>
  );
}
