import { useEffect } from 'react';
import { redo, undo } from '../state/store';
import { isTyping } from './isTyping';

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  // Text that is not in the workspace yet keeps the browser's own undo, and a dialog's subject must not vanish under it.
  const isBound = event.target instanceof HTMLElement && event.target.hasAttribute('data-undoable');
  if (!isBound && (isTyping(event) || document.querySelector('dialog[open]'))) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

export function useUndoKeys(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
