import { InputError } from '../../engine/inputError';
import { LIMITS } from '../../engine/limits';
import type { FileKind } from '../../formats/recognise';
import type { Source } from '../../formats/source';
import type { Delivery } from '../../state/inbox';
import { clearAlerts, showError } from '../../state/notices';
import { navigate, openLink, useRoute } from '../../state/route';
import { currentWorkspace, edit } from '../../state/store';
import type { Recognised } from '../../worker/files.worker';
import { fileWorker } from '../../worker/workers';
import type { Workspace } from '../../workspace/model/schema';
import { hasTimetable } from '../../workspace/period/listings';

import { addRequest } from '../../workspace/results/request';
import { newRef } from '../../workspace/sittings/exams';

export type TableKind = 'rooms' | 'roster' | 'timetable' | 'counts';

export interface ListDialogProps {
  source: Source;
  /** The rooms that came with it. */
  roomIds: string[];
  onClose(): void;
  onReadAs(kind: TableKind): void;
}

/** Something that the user must look at before it is added. */
export type Review =
  | { kind: 'rooms'; sources: Source[] }
  | { kind: Exclude<TableKind, 'rooms'>; source: Source }
  | { kind: 'workspace'; name: string; workspace: Workspace };

export function isPickingRooms(): boolean {
  return document.querySelector('.room-picker') !== null;
}

export function withoutExtension(name: string): string {
  return name.replace(/\.\w+$/, '');
}

async function sourceOf(item: File | Source): Promise<Source> {
  if (!(item instanceof File)) return item;
  // The readers refuse what is over the limit; they need not be handed all of it for that.
  const bytes = await item
    .slice(0, LIMITS.fileBytes + 1)
    .arrayBuffer()
    .catch(() => {
      throw new InputError(`${item.name}: it cannot be read. If it is a folder, open the files in it.`);
    });
  return { name: item.name, bytes: new Uint8Array(bytes) };
}

/** Tells each file's kind from its content. Requests open at once, since they only add; a bad file spoils no other. */
export async function receive({ items, expected }: Delivery): Promise<Review[]> {
  clearAlerts();
  const tables: { source: Source; kind: FileKind }[] = [];
  const reviews: Review[] = [];

  for (const item of items) {
    try {
      const source = await sourceOf(item);
      const found = await fileWorker<Recognised>((files) => files.recognise(source));
      if (found.kind === 'request') {
        const entryRef = newRef();
        if (
          edit((workspace) => addRequest(workspace, entryRef, found.request, withoutExtension(source.name)))
        )
          navigate({ view: 'preview', ...entryRef });
      } else if (found.kind === 'link') openLink(found.text);
      else if (found.kind === 'workspace') reviews.push({ ...found, name: source.name });
      else
        tables.push({ source, kind: expected ?? (await kindWhereOpened(source, found.kind, items.length)) });
    } catch (error) {
      showError(error);
    }
  }
  return [...inOrder(tables), ...reviews];
}

/** Someone who is busy with rooms means a file's seats. But a timetable may come along with their files. */
async function kindWhereOpened(source: Source, kind: FileKind, files: number): Promise<FileKind> {
  const wantsRooms = useRoute.getState().view === 'rooms' || isPickingRooms();
  if (!wantsRooms || kind === 'rooms' || (kind === 'timetable' && files > 1)) return kind;
  return (await fileWorker<boolean>((worker) => worker.holdsSeats(source))) ? 'rooms' : kind;
}

/** Each kind may need those before it. */
function inOrder(tables: { source: Source; kind: FileKind }[]): Review[] {
  const { view } = useRoute.getState();
  const hasPeriod = tables.some(({ kind }) => kind === 'timetable') || hasTimetable(currentWorkspace());
  const kindOf = ({ kind }: { kind: FileKind }): TableKind => {
    if (kind === 'enrolment')
      return view !== 'candidates' && (hasPeriod || view === 'overview') ? 'counts' : 'roster';
    if (kind !== 'unsure') return kind;
    return view === 'candidates'
      ? 'roster'
      : view === 'overview' && tables.length === 1
        ? 'timetable'
        : 'rooms';
  };
  const sourcesOf = (kind: TableKind): Source[] =>
    tables.filter((each) => kindOf(each) === kind).map(({ source }) => source);
  const sources = sourcesOf('rooms');
  const lists = (['timetable', 'counts', 'roster'] as const).flatMap((kind) =>
    sourcesOf(kind).map((source) => ({ kind, source })),
  );
  return sources.length > 0 ? [{ kind: 'rooms', sources }, ...lists] : lists;
}
