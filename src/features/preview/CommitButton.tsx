import type { ReactElement } from 'react';
import { useLayout } from '../../state/layouts';
import { useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { examIndex } from '../../workspace/layout';
import type { EntryRef } from '../../workspace/model';
import { commit } from './commit';

/** It stands out only while there is something to commit. */
export function CommitButton({ entry }: { entry: EntryRef }): ReactElement {
  const { layout } = useLayout(useWorkspace(), entry.sittingId);
  const isDone = layout?.answers[examIndex(layout, entry.examId)]?.figures.rooms.every(
    ({ count, capacity }) => count === capacity[0],
  );
  return (
    <Button
      look={isDone ? undefined : 'primary'}
      className="commit"
      title="Fix the designated seats, so that latecomers move nobody"
      onClick={() => void commit(entry)}
    >
      Commit
    </Button>
  );
}
