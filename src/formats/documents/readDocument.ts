import { checkRequest } from '../../engine/checkRequest';
import { InputError } from '../../engine/inputError';
import type { Request } from '../../engine/types';
import { type Records, workspaceFromRecords } from '../../workspace/exchange/records';
import { restoreWorkspace } from '../../workspace/exchange/restore';
import type { Workspace } from '../../workspace/model/schema';
import type { Source } from '../source';
import { decodeText } from '../text/decode';
import { isWorkbook } from '../text/fileKind';
import { gunzipText, isGzip } from './compression';
import { findLink } from './findLink';
import { hasLayout, parseJson, parseJsonLines } from './parseJson';
import { STORAGE_FORMAT, WORKSPACE_FORMAT } from './workspaceFile';

export type Document =
  | { kind: 'request'; request: Request }
  | { kind: 'workspace'; workspace: Workspace }
  | { kind: 'link'; text: string };

/** Even with a stray line in front, which must get its own error rather than be read as a table. */
const LOOKS_LIKE_JSON = /^\s*\{|^[^]{0,500}"(format|candidates)"\s*:/;

function named(name: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
}

/** JSON does not say which code page it is in, and no preview shows a wrong guess, so none is made. */
function certainText(source: Source, encoding?: string): string {
  const { text, guessed } = decodeText(source, encoding);
  if (!guessed) return text;
  const line = text.slice(0, text.search(/\P{ASCII}/u)).split(/\r\n?|\n/).length;
  throw new InputError(
    `${source.name}: line ${line} is not in UTF-8. Save the file again with the encoding UTF-8.`,
  );
}

export function readRequest(source: Source, encoding?: string): Request {
  const text = certainText(source, encoding);
  try {
    const json = parseJson(text);
    if ((json as { format?: unknown } | null)?.format === WORKSPACE_FORMAT) {
      throw new InputError('this is a workspace. Open it in the app and choose "Export as a request".');
    }
    return checkRequest(json);
  } catch (error) {
    throw named(source.name, error);
  }
}

/** Reads a request, a workspace or a link. Returns nothing for other files, which may be rooms or class lists. */
export async function readDocument(source: Source): Promise<Document | undefined> {
  const packed = isGzip(source.bytes);
  if (isWorkbook(source.bytes)) return undefined;
  const plain = packed ? undefined : decodeText(source).text;
  if (plain !== undefined && !LOOKS_LIKE_JSON.test(plain)) {
    const link = await findLink(plain);
    return link === undefined ? undefined : { kind: 'link', text: link };
  }
  const text = packed ? undefined : certainText(source);
  try {
    const { format, version, ...content } = (parseJsonLines(text ?? (await gunzipText(source.bytes))) ??
      {}) as Records;
    if (format === WORKSPACE_FORMAT)
      return { kind: 'workspace', workspace: restoreWorkspace(version, content) };
    if (format === STORAGE_FORMAT)
      return { kind: 'workspace', workspace: workspaceFromRecords(Object(content.records)) };
    if (packed) throw new InputError('this is a compressed file, but not a workspace. Unpack it first.');
    const holdsRooms = 'rows' in content || ('warnings' in content && 'rooms' in content);
    const mayBeRequest =
      hasLayout(text ?? '') || ('candidates' in content && !Array.isArray(content.candidates));
    if (holdsRooms || !mayBeRequest) return undefined;
  } catch (error) {
    throw named(source.name, error);
  }
  return { kind: 'request', request: readRequest(source) };
}
