import { createReadStream } from 'node:fs';
import { InputError } from '../engine/inputError';
import { LIMITS } from '../engine/limits';
import type { Source } from '../formats/source';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'you may not read this file',
};

/** Stops just past the size limit, which the readers then refuse. */
export async function readSource(path: string): Promise<Source> {
  const name = path === '-' ? 'standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > LIMITS.fileBytes) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${name}: ${CAUSES[code] ?? message}.`);
  }
  return { name, bytes: new Uint8Array(Buffer.concat(chunks)) };
}
