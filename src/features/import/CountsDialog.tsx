import { useMemo, useState, type ReactElement } from 'react';
import type { CountChoices } from '../../formats/timetable/readHeadCounts';
import { COUNT_FIELDS } from '../../formats/timetable/timetableWords';
import { editInSteps } from '../../state/longEdit';
import { showToast } from '../../state/notices';
import { navigate } from '../../state/route';
import { useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { PreviewTable } from '../../ui/PreviewTable';
import { Problem } from '../../ui/Problem';
import { fileWorker } from '../../worker/workers';
import { plural } from '../../workspace/model/wording';
import { compareCounts, doubtsAboutCounts, stepsToCount } from '../../workspace/period/headCounts';
import { ListSheet } from './listParts';
import { ReadAs } from './ReadAs';
import { Remarks } from './readingParts';
import type { ListDialogProps } from './receive';
import { useReading } from './useReading';

export function CountsDialog({ source, onClose, onReadAs }: ListDialogProps): ReactElement {
  const workspace = useWorkspace();
  const [isBusy, setBusy] = useState(false);
  const { reading, error, isCurrent, choices, choose } = useReading(
    'counts',
    source,
    (chosen: CountChoices) => fileWorker((files) => files.readHeadCounts(source, chosen)),
  );
  const counts = error ? undefined : reading?.counts;
  const change = useMemo(() => compareCounts(workspace, counts ?? []), [workspace, counts]);
  const { matches } = change;
  const what = counts?.[0]?.people ? 'class list' : 'head count';

  async function apply(): Promise<void> {
    setBusy(true);
    const isDone = await editInSteps((current) => stepsToCount(compareCounts(current, counts ?? [])));
    setBusy(false);
    if (!isDone) return;
    onClose();
    navigate({ view: 'overview' });
    showToast(`Imported ${plural(matches.length, what)}. Undo takes it back.`);
  }

  return (
    <Dialog
      wide="widest"
      title="Import head counts"
      onClose={onClose}
      onSubmit={() => void apply()}
      actions={
        <>
          <ReadAs kind="counts" onChoose={onReadAs} />
          <Button type="submit" look="primary" disabled={matches.length === 0 || !isCurrent || isBusy}>
            {isBusy ? 'Importing…' : `Import ${plural(matches.length, what)}`}
          </Button>
        </>
      }
    >
      <h3>
        {source.name}{' '}
        <span className="hint">
          {reading || error
            ? 'A line for each examination, or for each person in each examination.'
            : 'Reading…'}
        </span>
      </h3>
      <Problem error={error} />
      {reading && (
        <>
          {!error && (
            <Remarks
              skipped={reading.skipped}
              warnings={[...reading.warnings, ...(counts?.length ? doubtsAboutCounts(change) : [])]}
            />
          )}
          <ListSheet reading={reading} choices={choices} choose={choose} fields={COUNT_FIELDS}>
            {matches.length > 0 ? (
              <PreviewTable
                label="Preview of the head counts"
                headings={['Examination', 'Now', 'In the file']}
                items={matches}
                cellsOf={({ exam, entry, count }) => [
                  exam.name,
                  entry.isUncounted ? <span className="hint">missing</span> : entry.candidates,
                  count.candidates,
                ]}
              />
            ) : (
              <p className="hint nothing-found">
                No line names an examination that you have. Import the timetable first, or check the columns.
              </p>
            )}
          </ListSheet>
        </>
      )}
    </Dialog>
  );
}
