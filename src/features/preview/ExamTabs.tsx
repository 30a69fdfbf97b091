import type { ReactElement } from 'react';
import { examTag } from '../../drawing/picture';
import { hashOf } from '../../state/route';
import type { SittingLayout } from '../../workspace/layout';
import type { EntryRef } from '../../workspace/model';

/** The examinations that share a sitting, under the tags that the maps give them. */
export function ExamTabs({
  entry,
  layout,
  roomId,
}: {
  entry: EntryRef;
  layout: SittingLayout;
  roomId?: string;
}): ReactElement {
  return (
    <nav className="tabs" aria-label="Examinations in this sitting">
      {layout.scene.exams.map(({ id, name }, index) => {
        const { shortfall } = layout.answers[index].figures;
        return (
          <a
            key={id}
            href={hashOf({ view: 'preview', ...entry, examId: id, roomId })}
            aria-current={id === entry.examId ? 'page' : undefined}
          >
            {examTag(index)} {name}
            {shortfall > 0 && <span className="tag danger">{shortfall} short</span>}
          </a>
        );
      })}
    </nav>
  );
}
