import type { ReactElement } from 'react';
import { registerSW } from 'virtual:pwa-register';
import { create } from 'zustand';
import { useSaving } from '../state/autosave';
import { Button } from '../ui/Button';

const useUpdate = create<{ state?: 'waiting' | 'active' }>(() => ({}));

// A new version waits until the user asks for it, and a tab that did not ask is never reloaded.
const activate = registerSW({
  onNeedRefresh: () => useUpdate.setState({ state: 'waiting' }),
  onNeedReload: () => useUpdate.setState({ state: 'active' }),
});

export function UpdateBanner(): ReactElement | undefined {
  const { state } = useUpdate();
  const isSaved = useSaving((saving) => state === undefined || saving.isSaved);

  function update(): void {
    if (state === 'active') return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    void activate();
  }

  return (
    state && (
      <div className="banner">
        <p>
          A new version of Elbowroom is ready.{' '}
          {isSaved ? 'Your work is saved.' : 'Your latest edits are not saved yet.'}
        </p>
        <Button onClick={update}>Reload to update</Button>
      </div>
    )
  );
}
