import { type ReactElement, useEffect, useEffectEvent } from 'react';
import { useAdvice } from '../../state/figures';
import { showToast } from '../../state/notices';
import { edit, useWorkspace } from '../../state/store';
import type { EntryRef, Workspace } from '../../workspace/model';
import { applyRemedy, type Remedy } from '../../workspace/remedy';
import { listCompromises, type Totals } from '../../workspace/summary';
import { plural } from '../../workspace/wording';

function titleOf(remedy: Remedy, { rooms }: Workspace): string {
  const nameOf = (roomId: string): string => rooms.find(({ id }) => id === roomId)?.name ?? 'a room';
  switch (remedy.kind) {
    case 'allowTablet':
      return 'Allow tablets';
    case 'allowSingle':
      return 'Seat side by side';
    case 'allowBoth':
      return 'Tablets and side by side';
    case 'addRoom':
      return `Add ${nameOf(remedy.roomId)}`;
    case 'cram': {
      const raised = remedy.limits.filter(({ limit }) => limit > 0);
      const extra = raised.reduce((sum, { limit }) => sum + limit, 0);
      return `Cram ${extra} in ${raised.length === 1 ? nameOf(raised[0].roomId) : plural(raised.length, 'room')}`;
    }
  }
}

function outcomeOf(totals: Totals): string {
  if (totals.shortfall > 0) return `Still ${totals.shortfall} short`;
  return ['All fit', ...listCompromises(totals).slice(0, 2)].join(' · ');
}

/** The ways out of a shortfall, each with its real result. `onTry` gets the one under the pointer or the focus. */
export function Advice({ entry, onTry }: { entry: EntryRef; onTry(remedy?: Remedy): void }): ReactElement {
  const workspace = useWorkspace();
  const { data: advice, isPlaceholderData } = useAdvice(workspace, entry);
  const stopTrying = useEffectEvent(() => onTry());
  useEffect(() => () => stopTrying(), []);

  function apply(remedy: Remedy): void {
    if (isPlaceholderData || !edit((current) => applyRemedy(current, entry, remedy))) return;
    showToast(`Applied: ${titleOf(remedy, workspace)}.`);
    // The button is about to go, and the focus must not go with it.
    document.querySelector<HTMLElement>('main')?.focus({ preventScroll: true });
  }

  return (
    <div className="advice" role="group" aria-label="Ways out" aria-busy={isPlaceholderData}>
      {advice?.length === 0 && <p>No setting or cram limit can seat more. Choose more rooms.</p>}
      {advice?.map(({ remedy, totals }) => (
        <button
          key={remedy.kind}
          type="button"
          className={totals.shortfall > 0 ? 'partial' : undefined}
          onPointerEnter={() => !isPlaceholderData && onTry(remedy)}
          onPointerLeave={() => onTry()}
          onFocus={() => !isPlaceholderData && onTry(remedy)}
          onBlur={() => onTry()}
          onClick={() => apply(remedy)}
        >
          <strong>{titleOf(remedy, workspace)}</strong> <span>{outcomeOf(totals)}</span>
        </button>
      ))}
    </div>
  );
}
