import { useMemo, useState, type ReactElement } from 'react';
import type { TimetableChoices } from '../../formats/timetable/readTimetable';
import { TIMETABLE_FIELDS } from '../../formats/timetable/timetableWords';
import { showError, showToast } from '../../state/notices';
import { navigate } from '../../state/route';
import { currentWorkspace, edit, useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Toggle } from '../../ui/fields';
import { PreviewTable } from '../../ui/PreviewTable';
import { Problem } from '../../ui/Problem';

import { nextTask } from '../../state/longEdit';
import { TextBox } from '../../ui/TextBox';
import { confirmUnseating } from '../../widgets/confirmUnseating';
import { fileWorker } from '../../worker/workers';
import { formatTime, plural } from '../../workspace/model/wording';
import { compareTimetable, looksComplete } from '../../workspace/period/compareTimetable';
import { consequencesOf } from '../../workspace/period/consequences';
import { importTimetable, unknownRoomsOf, type RoomAnswers } from '../../workspace/period/importTimetable';
import { withoutIdleSample } from '../../workspace/sittings/exams';
import { ListSheet } from './listParts';
import { ReadAs } from './ReadAs';
import { Remarks } from './readingParts';
import type { ListDialogProps } from './receive';
import { TimetableChanges } from './TimetableChanges';
import { TimetableQuestions } from './TimetableQuestions';
import { UnknownRooms } from './UnknownRooms';
import { useReading } from './useReading';

export function TimetableDialog({ source, onClose, onReadAs }: ListDialogProps): ReactElement {
  const stored = useWorkspace();
  const workspace = useMemo(() => withoutIdleSample(stored), [stored]);
  const { reading, error, isCurrent, choices, choose } = useReading(
    'timetable',
    source,
    (chosen: TimetableChoices) =>
      fileWorker((files) =>
        files.previewTimetable(source, { ...chosen, library: workspace.rooms.map(({ name }) => name) }),
      ),
  );
  const lines = error ? undefined : reading?.exams;
  const change = useMemo(
    () => (lines?.length ? compareTimetable(workspace, lines) : undefined),
    [workspace, lines],
  );
  const unknown = useMemo(() => (change ? unknownRoomsOf(workspace, change) : []), [workspace, change]);
  const [answers, setAnswers] = useState<RoomAnswers>(new Map());
  const [chosenDrops, setDrops] = useState<boolean>();
  const drops = chosenDrops ?? (!!change && looksComplete(change));
  const isNewer = !!change && change.matches.length + change.dropped.length > 0;
  const consequences = useMemo(
    () =>
      change && isNewer
        ? consequencesOf(workspace, importTimetable(workspace, change, { answers, drops }))
        : [],
    [workspace, change, isNewer, answers, drops],
  );
  const added = useMemo(() => new Set(change?.added), [change]);
  const uncounted = change?.added.filter(({ candidates }) => candidates === null).length ?? 0;

  async function apply(): Promise<void> {
    if (!change) return;
    const result = await nextTask()
      .then(() => importTimetable(workspace, change, { answers, drops }))
      .catch(showError);
    await nextTask();
    if (!result || (isNewer && !(await confirmUnseating(() => result, 'Update')))) return;
    if (currentWorkspace() !== stored) return;
    // First, or the dialog would compare the timetable with its own result.
    onClose();
    await nextTask();
    edit(() => result);
    navigate({ view: 'overview' });
    showToast(`${isNewer ? 'Updated from' : 'Imported'} ${source.name}. Undo takes it back.`);
  }

  return (
    <Dialog
      wide="widest"
      title="Import a timetable"
      onClose={onClose}
      onSubmit={() => void apply()}
      actions={
        <>
          {!!change?.dropped.length && (
            <Toggle
              label={`Delete the ${change.dropped.length} that it no longer lists`}
              checked={drops}
              onChange={setDrops}
            />
          )}
          <ReadAs kind="timetable" onChoose={onReadAs} />
          <Button type="submit" look="primary" disabled={!change || !isCurrent}>
            {isNewer ? 'Update the timetable' : `Import ${plural(lines?.length ?? 0, 'examination')}`}
          </Button>
        </>
      }
    >
      <h3>
        {source.name} <span className="hint">{!reading && !error && 'Reading…'}</span>
      </h3>
      <Problem error={error} />
      {reading && (
        <>
          <TimetableQuestions questions={reading.questions} choices={choices} choose={choose} />
          {isNewer && <TimetableChanges change={change} drops={drops} />}
          {consequences.length > 0 && (
            <TextBox className="banner warning" label="Consequences" lines={consequences} />
          )}
          {uncounted > 0 && (
            <p className="banner">
              {plural(uncounted, 'examination has', 'examinations have')} no head count. Next, open a table of
              examinations and head counts, or one enrolment list for all.
            </p>
          )}
          {!error && <Remarks {...reading} />}
          {unknown.length > 0 && (
            <UnknownRooms
              unknown={unknown}
              library={workspace.rooms}
              answers={answers}
              onChange={setAnswers}
            />
          )}
          <ListSheet reading={reading} choices={choices} choose={choose} fields={TIMETABLE_FIELDS}>
            {!!lines?.length && (
              <PreviewTable
                label="Preview of the timetable"
                headings={['Examination', 'When', 'Candidates', 'Rooms']}
                items={lines}
                cellsOf={(line) => [
                  line.name,
                  <span className="unbroken">{formatTime(line)}</span>,
                  line.candidates ?? (
                    <span className="hint">{added.has(line) ? 'missing' : 'as you have it'}</span>
                  ),
                  line.rooms.join(', ') || (
                    <span className="hint">
                      {added.has(line)
                        ? `to be chosen${line.campus ? `, at ${line.campus}` : ''}`
                        : 'as you have them'}
                    </span>
                  ),
                ]}
              />
            )}
          </ListSheet>
        </>
      )}
    </Dialog>
  );
}
