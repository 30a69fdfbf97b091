import { ClipboardPaste, Upload } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { chooseFiles, useInbox } from '../../state/inbox';
import { useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { byId } from '../../workspace/lookup';
import type { ClassList, EntryRef } from '../../workspace/model';
import { placementsIn } from '../../workspace/placements';
import { AssignBar } from './AssignBar';
import { CandidateList } from './CandidateList';
import { CandidatePanel } from './CandidatePanel';
import './candidates.css';
import { SeatingMap } from './SeatingMap';
import type { Filter } from './standing';

export function CandidatesView({ entry }: { entry: EntryRef }): ReactElement {
  const classList = useWorkspace(({ exams }) => byId(exams, entry.examId).classList);
  if (classList) return <AssignedSeating entry={entry} classList={classList} />;
  return (
    <EmptyState
      title="Candidates choose among the designated seats"
      text="That is rush seating, and needs only a head count. To decide who sits where, and print door lists, bring in a class list. It never leaves this browser."
    >
      <Button look="primary" icon={Upload} onClick={chooseFiles}>
        Import a class list
      </Button>
      <Button icon={ClipboardPaste} onClick={() => useInbox.setState({ pasting: 'roster' })}>
        Paste a class list
      </Button>
    </EmptyState>
  );
}

function AssignedSeating({ entry, classList }: { entry: EntryRef; classList: ClassList }): ReactElement {
  const workspace = useWorkspace();
  const placements = useMemo(
    () => new Map(placementsIn(workspace, entry).map((each) => [each.candidate.key, each])),
    [workspace, entry],
  );
  const [filter, setFilter] = useState<Filter>('all');
  /** `isHeld`: the next seat that is chosen is theirs. */
  const [selection, setSelection] = useState<{ key: number; isHeld: boolean }>();
  const selected = classList.candidates.find(({ key }) => key === selection?.key);
  const isHeld = selected !== undefined && selection?.isHeld === true;
  const select = (key: number | undefined, hold = false): void =>
    setSelection(key === undefined ? undefined : { key, isHeld: hold });

  return (
    <div className="assigned-seating" onKeyDown={(event) => event.key === 'Escape' && select(selected?.key)}>
      <AssignBar
        entry={entry}
        classList={classList}
        placements={placements}
        onShowWaiting={() => setFilter('waiting')}
      />
      <CandidateList
        entry={entry}
        classList={classList}
        placements={placements}
        filter={filter}
        onFilter={setFilter}
        selected={selected}
        onSelect={select}
      />
      <div className="seating">
        <CandidatePanel
          entry={entry}
          candidate={selected}
          placement={selected && placements.get(selected.key)}
          isHeld={isHeld}
          onHold={(hold) => select(selected?.key, hold)}
        />
        <SeatingMap
          entry={entry}
          placements={placements}
          selected={selected}
          isHeld={isHeld}
          onSelect={select}
        />
      </div>
    </div>
  );
}
