import { LockOpen, Split } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { examTag } from '../../drawing/picture';
import { edit, useWorkspace } from '../../state/store';
import { Button } from '../../ui/Button';
import { NumberField } from '../../ui/NumberField';
import type { RoomLayout, Share } from '../../workspace/layout';
import type { EntryRef } from '../../workspace/model';
import { cramLimitOf, setCramLimit } from '../../workspace/sittings';
import { listCompromises } from '../../workspace/summary';
import { release } from './commit';
import { OwnForm } from './OwnForm';
import { SplitDialog } from './SplitDialog';

function whyUnused({ exam, figures: { capacity } }: Share, isShared: boolean): string {
  if (capacity[5] === 0) return isShared ? 'No seats allocated to this examination' : 'No usable seats';
  if (capacity[1] > 0) return 'Not needed';
  return exam.allowTablet ? 'Not needed: tablet seats come last' : 'Not used: it has only tablet seats';
}

interface RoomHeadingProps {
  entry: EntryRef;
  layout: RoomLayout;
  focus: number;
  rung: number;
  /** The room's name. */
  children: ReactNode;
}

/** A room's count, capacity and compromises, with its cram limit. */
export function RoomHeading({ entry, layout, focus, rung, children }: RoomHeadingProps): ReactElement {
  const { room, shares } = layout;
  const { count, crammed, capacity, effectiveCapacity, compromises } = shares[focus].figures;
  const [isSplitting, setSplitting] = useState(false);
  const others = shares.flatMap(({ exam, figures }, index) =>
    index !== focus && figures.capacity[5] > 0 ? [`${examTag(index)} ${exam.name}: ${figures.count}`] : [],
  );
  const isOverLimit = crammed > (layout.venue.cramLimits[entry.examId] ?? 0);
  const comfort = listCompromises(compromises);
  const facts =
    count === 0
      ? [whyUnused(shares[focus], shares.length > 1)]
      : comfort.length > 0
        ? comfort
        : ['No compromises'];
  const text = [...facts, ...(capacity[0] > 0 ? [`${capacity[0]} committed`] : []), ...others].join(' · ');

  return (
    <div className="room-heading">
      <h2>{children}</h2>
      <span className="room-count" title={`${capacity[1]} double seated, ${capacity[5]} at its fullest`}>
        <strong>{count}</strong> of {effectiveCapacity[rung]}
      </span>
      <CramLimit entry={entry} layout={layout} />
      <div className="room-notes">
        <p className="room-facts">
          {crammed > 0 && (
            <span className="tag warning">
              {crammed} crammed{isOverLimit && ', over the limit'}
            </span>
          )}{' '}
          {text}
        </p>
        {shares.length > 1 && (
          <Button
            look="quiet"
            className="small"
            icon={Split}
            aria-label={`Split ${room.name}`}
            onClick={() => setSplitting(true)}
          >
            Split
          </Button>
        )}
        {capacity[0] > 0 && (
          <Button
            look="quiet"
            className="small"
            icon={LockOpen}
            aria-label={`Release ${room.name}`}
            onClick={() => void release(entry, room.id)}
          >
            Release
          </Button>
        )}
      </div>
      {isSplitting && <SplitDialog entry={entry} room={room} onClose={() => setSplitting(false)} />}
    </div>
  );
}

/** Reads the store, not the engine's answer, which comes a moment after the key press. */
function CramLimit({ entry, layout: { room } }: { entry: EntryRef; layout: RoomLayout }): ReactElement {
  const limit = useWorkspace((workspace) => cramLimitOf(workspace, entry, room.id));
  return (
    <OwnForm
      className="cram-limit"
      title="How many more than the settings allow may be crammed into this room"
    >
      <span aria-hidden>Cram limit</span>
      <NumberField
        aria-label={`Cram limit for ${room.name}`}
        value={limit}
        data-undoable
        onChange={(value) =>
          edit((workspace) => setCramLimit(workspace, entry, room.id, value), `cram ${room.id}`)
        }
      />
    </OwnForm>
  );
}
