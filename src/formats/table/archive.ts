import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { InputError } from '../../engine/inputError';
import { LIMITS } from '../../engine/limits';
import { refuse, refuseOverLimit } from '../messages';
import type { Source } from '../source';
import { MEGABYTE } from '../text/fileKind';

// Deflate expands a thousandfold at most, so one chunk cannot overshoot the limit by much.
const CHUNK_BYTES = 8_192;
const SMALLEST_ENTRY_BYTES = 46;

export function refuseDamaged(file: string): never {
  refuse(file, 'the workbook is damaged or incomplete. Download it again, or save a new copy');
}

/** The XML parts of a zip archive, by their paths in lower case. */
export function unzipXml(source: Source): Map<string, string> {
  try {
    return inflate(source, declaredSizes(source));
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuseDamaged(source.name);
  }
}

function checkUnzippedSize(file: string, size: number): void {
  if (size <= LIMITS.unzippedBytes) return;
  refuseOverLimit(file, LIMITS.unzippedBytes / MEGABYTE, 'MB unzipped', 'Save just the sheet that is needed');
}

function declaredSizes({ name: file, bytes }: Source): Map<string, number> {
  const sizes = new Map<string, number>();
  let total = 0;
  let entries = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (++entries * SMALLEST_ENTRY_BYTES > bytes.length) refuseDamaged(file);
      checkUnzippedSize(file, (total += originalSize));
      if (/\.(xml|rels)$/i.test(name)) sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

/** Counts what really comes out, because the declared sizes may be false. */
function inflate({ name: file, bytes }: Source, sizes: Map<string, number>): Map<string, string> {
  const parts = new Map<string, string>();
  let total = 0;
  const archive = new Unzip((entry) => {
    const decoder = new TextDecoder();
    let text = '';
    let size = 0;
    entry.ondata = (error, data, isLast) => {
      if (error) throw error;
      checkUnzippedSize(file, (total += data.length));
      size += data.length;
      text += decoder.decode(data, { stream: !isLast });
      if (isLast && size === sizes.get(entry.name)) parts.set(entry.name.toLowerCase(), text);
    };
    if (sizes.has(entry.name)) entry.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  }
  if (parts.size < sizes.size) refuseDamaged(file);
  return parts;
}
