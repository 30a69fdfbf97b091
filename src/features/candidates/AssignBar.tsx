import {
  Accessibility,
  ChevronDown,
  ClipboardPaste,
  MapPin,
  Printer,
  ShieldX,
  Upload,
  UserPlus,
} from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { chooseFiles, useInbox } from '../../state/inbox';
import { useLayout } from '../../state/layouts';
import { hashOf, navigate } from '../../state/route';
import { editThenAssign } from '../../state/seating';
import { useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { confirm } from '../../ui/confirm';
import { Menu, MenuItem } from '../../ui/Menu';
import { Advice } from '../../widgets/Advice';
import { downloadSeatFinder } from '../../widgets/downloadSeatFinder';
import { Findings } from '../../widgets/Findings';

import { askToRemovePersonalData } from '../../widgets/removePersonalData';
import { ToneIcon } from '../../widgets/ToneIcon';
import { rollIn } from '../../workspace/candidates/roll';
import { nameOf } from '../../workspace/model/interchange';
import { byId } from '../../workspace/model/lookup';
import { repeated } from '../../workspace/model/repeated';
import type { ClassList, EntryRef } from '../../workspace/model/schema';
import { listSome, plural } from '../../workspace/model/wording';
import { examIndex } from '../../workspace/results/layout';
import { readinessOfAll } from '../../workspace/results/readiness';
import { AddCandidateDialog } from './AddCandidateDialog';
import { DealControls } from './DealControls';
import { NeedsLine } from './NeedsLine';

const WORKING = { tone: 'pending', status: 'Working it out' } as const;
const AWAITING_ROOMS = { tone: 'pending', status: 'No rooms yet' } as const;

interface AssignBarProps {
  entryRef: EntryRef;
  classList: ClassList;
  onShowWaiting(): void;
}

export function AssignBar({ entryRef, classList, onShowWaiting }: AssignBarProps): ReactElement {
  const workspace = useWorkspace();
  const { layout } = useLayout(workspace, entryRef.sittingId);
  const [isAdding, setAdding] = useState(false);
  const readiness = useMemo(
    () => layout && readinessOfAll(workspace, layout)[examIndex(layout, entryRef.examId)],
    [workspace, layout, entryRef],
  );
  // A class list often comes before the rooms, and nothing is wrong yet.
  const awaitsRooms = layout?.rooms.length === 0;
  const shortfall = awaitsRooms ? 0 : (readiness?.totals.shortfall ?? 0);
  const { seated, waiting, reserved, isDealt: dealt } = rollIn(workspace, entryRef);

  const exam = byId(workspace.exams, entryRef.examId);
  const verdict = awaitsRooms ? AWAITING_ROOMS : (readiness ?? WORKING);
  const sharedIds = [...repeated(classList.candidates.map(({ id }) => id))];
  const listed = seated.length + waiting.length;

  async function assign(): Promise<void> {
    const body = `${plural(shortfall, 'candidate')} would be left without a seat, and the other seats are committed. The preview has advice on fitting everyone.`;
    if (
      shortfall === 0 ||
      (await confirm({ title: `Assign with ${shortfall} short?`, body, action: 'Assign anyway' }))
    )
      await editThenAssign(entryRef, (current) => current);
  }

  return (
    <div className="assign-bar">
      <div className={`summary ${verdict.tone}`}>
        <ToneIcon readiness={verdict} />
        <div className="summary-text" role="status" aria-label="Assignment">
          <p className="headline">
            {waiting.length > 0
              ? `${waiting.length} of ${listed} candidates ${waiting.length === 1 && listed > 1 ? 'has' : 'have'} no seat${dealt ? '' : ' yet'}.`
              : reserved.length > 0
                ? `${plural(listed, 'candidate has', 'candidates have')} a seat, and ${plural(reserved.length, 'more is', 'more are')} reserved.`
                : `All ${listed} candidates have a seat.`}
          </p>
          <p>
            {waiting.length > 0 && dealt && (
              <button type="button" className="link" onClick={onShowWaiting}>
                {listSome(waiting.map((candidate) => nameOf(candidate)))}
              </button>
            )}
            {waiting.length > 0 &&
              !dealt &&
              (awaitsRooms
                ? 'Next, give the examination its rooms.'
                : 'Place anyone by hand first, then assign the rest. Assigning commits the seats.')}
            {waiting.length === 0 && 'Drag a candidate on the map to move or swap.'}
          </p>
          {shortfall > 0 && (
            <p>
              The rooms are {shortfall} short. Choose a way out, or{' '}
              <a href={hashOf({ view: 'preview', ...entryRef })}>try them on the maps</a>.
            </p>
          )}
          <NeedsLine entryRef={entryRef} findings={readiness?.findings} />
          {!!readiness?.totals.crammed && <p>{readiness.totals.crammed} crammed.</p>}
          {sharedIds.length > 0 && <p>Different people share the id {listSome(sharedIds)}.</p>}
        </div>
        {waiting.length > 0 ? (
          <Button look="primary" disabled={awaitsRooms} onClick={() => void assign()}>
            Assign seats
          </Button>
        ) : (
          <div className="row summary-buttons">
            <Button
              icon={MapPin}
              title="One file to post, in which students look up their seat"
              onClick={() => downloadSeatFinder(entryRef.examId)}
            >
              Page for students
            </Button>
            <Button icon={Printer} onClick={() => navigate({ view: 'print' })}>
              Print and export
            </Button>
          </div>
        )}
        {shortfall > 0 && layout && <Advice aim="seat" entryRef={entryRef} scene={layout.scene} />}
      </div>
      {/* The headline has said who has no seat. */}
      <Findings
        findings={
          readiness?.findings.filter(({ kind }) => kind !== 'unseated' && kind !== 'unassigned') ?? []
        }
        entryRef={entryRef}
      />
      <div className="row">
        <Button icon={UserPlus} onClick={() => setAdding(true)}>
          Add a candidate
        </Button>
        <Menu
          trigger={{
            children: (
              <>
                Class list <ChevronDown />
              </>
            ),
          }}
        >
          <MenuItem icon={Upload} onClick={chooseFiles}>
            Import a newer list…
          </MenuItem>
          <MenuItem icon={ClipboardPaste} onClick={() => useInbox.setState({ pasting: 'roster' })}>
            Paste a newer list…
          </MenuItem>
          <MenuItem icon={Accessibility} onClick={chooseFiles}>
            Import a list of needs…
          </MenuItem>
          <hr />
          <MenuItem icon={ShieldX} onClick={() => void askToRemovePersonalData(exam)}>
            Remove personal data…
          </MenuItem>
        </Menu>
        <DealControls entryRef={entryRef} classList={classList} />
      </div>
      {isAdding && (
        <AddCandidateDialog entryRef={entryRef} classList={classList} onClose={() => setAdding(false)} />
      )}
    </div>
  );
}
