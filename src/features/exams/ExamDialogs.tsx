import type { ReactElement } from 'react';
import { currentWorkspace } from '../../state/store';
import { byId } from '../../workspace/lookup';
import type { EntryRef } from '../../workspace/model';
import { openExamDialog, useExamDialog } from './dialogs';
import { ExamDialog } from './ExamDialog';
import { JoinDialog } from './JoinDialog';
import { NewExamDialog } from './NewExamDialog';

export function ExamDialogs({ entry }: { entry?: EntryRef }): ReactElement | undefined {
  const { open } = useExamDialog();
  const close = (): void => openExamDialog();
  if (open === 'new') return <NewExamDialog onClose={close} />;
  if (open === 'share' && entry)
    return <JoinDialog sitting={byId(currentWorkspace().sittings, entry.sittingId)} onClose={close} />;
  return open && entry && <ExamDialog entry={entry} onClose={close} />;
}
