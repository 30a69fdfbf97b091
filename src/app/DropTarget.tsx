import { type ReactElement, useEffect, useState } from 'react';
import { deliver, deliverText } from '../state/inbox';
import { isTyping } from './isTyping';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

function onPaste(event: ClipboardEvent): void {
  if (isTyping(event) || document.querySelector('dialog[open]') || !event.clipboardData) return;
  // A spreadsheet offers its cells as text and as a picture, so text comes first.
  const text = event.clipboardData.getData('text/plain');
  if (/[\t\n\r{]/.test(text.trim())) deliverText(text);
  else if (event.clipboardData.files.length > 0) deliver({ items: [...event.clipboardData.files] });
}

/** Takes files dropped, and tables pasted, anywhere on the page. */
export function DropTarget(): ReactElement | false {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') deliver({ items: [...(event.dataTransfer?.files ?? [])] });
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, onDrag, listening);
    window.addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-target">Drop a request, a workspace, rooms or a class list</div>;
}
