import { DoorOpen, Download } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { NAME_ORDERS, ROSTER_FIELDS, type RosterChoices } from '../../formats/roster/choices';
import { useInbox } from '../../state/inbox';
import { editInSteps } from '../../state/longEdit';
import { showToast } from '../../state/notices';
import { navigate } from '../../state/route';
import { editAndSeat } from '../../state/seating';
import { edit, useEntryRef, useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { download } from '../../ui/download';
import { EmptyState } from '../../ui/EmptyState';
import { Select, TextField, Toggle } from '../../ui/fields';
import { Problem } from '../../ui/Problem';
import { TextBox } from '../../ui/TextBox';
import { fileWorker } from '../../worker/workers';
import { addPeople, importClassList } from '../../workspace/candidates/classList';
import { compareLists } from '../../workspace/candidates/compareLists';
import { importNeeds, looksLikeListOfNeeds, strangersTo } from '../../workspace/candidates/needEdits';
import { nameOf, type Person } from '../../workspace/model/interchange';
import type { Exam } from '../../workspace/model/schema';
import { listSome, plural } from '../../workspace/model/wording';
import { chooseRooms } from '../../workspace/sittings/chooseRooms';
import { addExam, newRef } from '../../workspace/sittings/exams';
import { ListSheet } from './listParts';
import { ListChanges, PeopleTable } from './people';
import { ReadAs } from './ReadAs';
import { Remarks } from './readingParts';
import { withoutExtension, type ListDialogProps } from './receive';
import { useReading } from './useReading';

const TEMPLATE =
  '\ufeffStudent ID,First name,Last name,Email,Section\r\n00412,Ada,Invented,ada@example.edu,T1\r\n';

type Use = 'replace' | 'extend' | 'new' | 'needs' | 'allNeeds';

function examNameOf(file: string): string {
  const name = withoutExtension(file);
  return name.replace(/[ _-]*(class[ _-]?list|roster|students|participants)$/i, '') || name;
}

export function RosterDialog({ source, roomIds, onClose, onReadAs }: ListDialogProps): ReactElement {
  const entryRef = useEntryRef();
  const exam = useWorkspace(({ exams }) => exams.find(({ id }) => id === entryRef?.examId));
  const exams = useWorkspace((workspace) => workspace.exams);
  const hasOwnRooms = useWorkspace(({ rooms }) => rooms.some(({ sample }) => !sample));
  const { takeClassList } = useInbox();
  const [chosenUse, setUse] = useState<Use>();
  const [name, setName] = useState(() => examNameOf(source.name));
  const { reading, error, isCurrent, choices, choose } = useReading(
    'roster',
    source,
    (chosen: RosterChoices) => fileWorker((files) => files.readRoster(source, chosen)),
  );
  const people: Person[] = (!error && reading?.people) || [];
  const change = useMemo(
    () => reading && exam?.classList && compareLists(exam.classList.candidates, reading.people),
    [reading, exam],
  );
  const needy = people.filter(({ needs, notes }) => needs || notes);
  const lists = exams.filter(({ classList }) => classList);
  const isOfNeeds = !!change && looksLikeListOfNeeds(people, change);
  // Someone who has brought rooms of their own is done with trying the sample.
  const isPastSample = exam?.sample && !exam.classList && hasOwnRooms;
  const isAnotherClass = !!change?.left.length && people.length > 0 && change.joined.length === people.length;
  const isNew = !exam || isPastSample || isAnotherClass;
  const use = takeClassList ? 'new' : (chosenUse ?? (isOfNeeds ? 'needs' : isNew ? 'new' : 'replace'));
  const needsFor = use === 'allNeeds' ? lists : use === 'needs' && exam ? [exam] : undefined;
  const strangers = needsFor ? strangersTo(needsFor, needy) : [];
  const unread = needy.filter(({ notes }) => notes).length;
  const uses: [Use, string][] = [['new', 'A new examination']];
  if (exam?.classList)
    uses.unshift(
      ['replace', `${exam.name}, as its newer list`],
      ['extend', `${exam.name}, added to its list`],
    );
  else if (exam) uses.unshift(['replace', exam.name]);
  if (exam?.classList && needy.length > 0) uses.push(['needs', `${exam.name}: needs only`]);
  if (lists.length > 1 && needy.length > 0) uses.push(['allNeeds', 'Every examination: needs only']);

  async function applyNeeds(targets: Exam[]): Promise<void> {
    onClose();
    if (
      await editInSteps(() =>
        targets.map(
          ({ id }) =>
            (workspace) =>
              importNeeds(workspace, id, needy),
        ),
      )
    )
      showToast(
        `Took the needs of ${plural(needy.length - strangers.length, 'candidate')}. Nobody joined, left or moved.`,
      );
  }

  function apply(): void {
    if (takeClassList) {
      takeClassList(people, name);
      return onClose();
    }
    const target = use === 'new' || !entryRef ? newRef() : entryRef;
    if (target !== entryRef)
      edit((workspace) =>
        importClassList(
          chooseRooms(addExam(workspace, target, name.trim() || 'Untitled examination', 0), target, roomIds),
          target,
          people,
        ),
      );
    else
      void editAndSeat(target, (workspace) =>
        use === 'extend'
          ? addPeople(workspace, target, change?.joined ?? [])
          : importClassList(workspace, target, people),
      );
    onClose();
    navigate({ view: 'candidates', ...target });
    showToast(
      change && use !== 'new'
        ? `${change.joined.length} joined, ${use === 'extend' ? 0 : change.left.length} left. Everyone else is unmoved.`
        : `Imported ${plural(people.length, 'candidate')}.`,
    );
  }

  return (
    <Dialog
      wide="widest"
      title="Import a class list"
      onClose={onClose}
      onSubmit={needsFor ? () => void applyNeeds(needsFor) : apply}
      actions={
        <>
          <ReadAs kind="roster" onChoose={onReadAs} />
          <Button type="submit" look="primary" disabled={people.length === 0 || !isCurrent}>
            {needsFor
              ? `Import the needs of ${needy.length - strangers.length}`
              : `Import ${plural(people.length, 'candidate')}`}
          </Button>
        </>
      }
    >
      <h3>
        {source.name}{' '}
        <span className="hint">
          {reading || error
            ? 'Only id, name, email, section and needs are kept, and only in this browser.'
            : 'Reading…'}
        </span>
      </h3>
      <Problem error={error} />
      {reading && (
        <>
          <div className="choices wide-first">
            {!takeClassList && <Select label="For" value={use} options={uses} onChange={setUse} />}
            {!takeClassList && use === 'new' && (
              <TextField label="Its name" value={name} onChange={setName} />
            )}
            {reading.nameOrder && (
              <Select
                label="Names are written"
                value={choices.nameOrder ?? reading.nameOrder}
                options={NAME_ORDERS}
                onChange={(nameOrder) => choose({ nameOrder })}
              />
            )}
          </div>
          {reading.likeSheets.length > 0 && (
            <Toggle
              label={`Also read ${listSome(reading.likeSheets)}`}
              hint="For classes that sit one examination. Their sheets have the same headings."
              checked={!!choices.isAllSheets}
              onChange={(isAllSheets) => choose({ isAllSheets })}
            />
          )}
          {reading.setAside.length > 0 && (
            <Toggle
              label={`Leave out those who are ${reading.setAside.join(' or ')}`}
              checked={!!choices.skipsSetAside}
              onChange={(skipsSetAside) => choose({ skipsSetAside })}
            />
          )}
          {!error && <Remarks {...reading} />}
          {needy.length > 0 && (
            <p className="banner">
              {plural(needy.length, 'candidate has', 'candidates have')} a need or a note.
              {unread > 0 &&
                ` Of those, ${unread} ${unread > 1 ? 'have' : 'has'} a note that was not understood; you are asked about it after importing.`}
            </p>
          )}
          {strangers.length > 0 && (
            <TextBox
              className="banner warning"
              label="Not on the class list"
              lines={[`Not on the class list, and left out: ${strangers.map(nameOf).join(', ')}.`]}
            />
          )}
          {change && people.length > 0 && use !== 'new' && !needsFor && (
            <ListChanges joined={change.joined} left={use === 'extend' ? [] : change.left} />
          )}
          <ListSheet reading={reading} choices={choices} choose={choose} fields={ROSTER_FIELDS}>
            {people.length > 0 ? (
              <PeopleTable people={people} />
            ) : (
              <EmptyState
                title="Nobody yet"
                text="Say which columns hold ids or names. Or is it a seating chart?"
              >
                <Button icon={DoorOpen} onClick={() => onReadAs('rooms')}>
                  Read it as a room
                </Button>
                <Button icon={Download} onClick={() => download('Class list template', 'csv', TEMPLATE)}>
                  Download a template
                </Button>
              </EmptyState>
            )}
          </ListSheet>
        </>
      )}
    </Dialog>
  );
}
