import type { ReactElement } from 'react';
import { showToast } from '../../state/notices';
import { currentWorkspace, edit } from '../../state/store';
import { Button } from '../../ui/Button';
import type { EntryRef } from '../../workspace/model';
import { placementsIn } from '../../workspace/placements';
import { mendVersions, versionClashes } from '../../workspace/versionEdits';
import { listSome, plural } from '../../workspace/wording';
import type { Placements } from './standing';

export function VersionClashes({
  entry,
  placements,
}: {
  entry: EntryRef;
  placements: Placements;
}): ReactElement | null {
  const clashes = versionClashes([...placements.values()]);
  if (clashes.length === 0) return null;

  function mend(): void {
    if (!edit((workspace) => mendVersions(workspace, entry))) return;
    const changed = placementsIn(currentWorkspace(), entry).filter(
      ({ candidate, version }) => placements.get(candidate.key)?.version !== version,
    );
    const rooms = [...new Set(changed.map(({ room }) => room.name))];
    showToast(`New versions for ${plural(changed.length, 'candidate')}. Print ${listSome(rooms)} again.`);
  }

  return (
    <div className="banner warning">
      <p role="status" aria-label="Version clashes">
        Neighbours have the same paper version:{' '}
        {listSome(clashes.map(([a, b]) => `${a.room.name} ${a.label}/${b.label}`))}. Dealing again changes
        some versions in those rows, and nobody moves.
      </p>
      <Button onClick={mend}>Deal those rows again</Button>
    </div>
  );
}
