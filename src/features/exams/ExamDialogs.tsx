import type { ReactElement } from 'react';
import type { EntryRef } from '../../workspace/model';
import { openExamDialog, useExamDialog } from './dialogs';
import { ExamDialog } from './ExamDialog';
import { NewExamDialog } from './NewExamDialog';

export function ExamDialogs({ entry }: { entry?: EntryRef }): ReactElement | undefined {
  const { open } = useExamDialog();
  const close = (): void => openExamDialog();
  if (open === 'new') return <NewExamDialog onClose={close} />;
  return open && entry && <ExamDialog entry={entry} onClose={close} />;
}
