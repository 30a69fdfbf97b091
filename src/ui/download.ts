import { safeFileName } from '../formats/fileName';

/** Long enough for the browser to start reading. */
const KEEP_MS = 30_000;

export function download(name: string, extension: string, content: string | Uint8Array | Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = safeFileName(name, extension);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
