import { InputError } from '../engine/inputError';
import type { Exam, Room, Sitting, Workspace } from './model';
import { checkVersion, restoreWorkspace } from './restore';

// Browser storage holds a record for each room, examination and sitting under its id, so that an edit writes only
// what it changed. `order` lists the ids, and `head` holds the format version and the stamp of the last write.

const KINDS = ['rooms', 'exams', 'sittings'] as const;

type Item = Room | Exam | Sitting;
export type Order = Record<(typeof KINDS)[number], string[]>;
export type Records = Record<string, unknown>;

export interface Head {
  version: number;
  stamp: string;
}

export interface Changes {
  written: Item[];
  removed: string[];
  /** Present if it changed. */
  order?: Order;
}

export function orderOf({ rooms, exams, sittings }: Workspace): Order {
  const ids = (items: Item[]): string[] => items.map(({ id }) => id);
  return { rooms: ids(rooms), exams: ids(exams), sittings: ids(sittings) };
}

export function changesBetween(before: Workspace, after: Workspace): Changes {
  const changes: Changes = { written: [], removed: [] };
  for (const kind of KINDS) {
    const [old, now]: Item[][] = [before[kind], after[kind]];
    if (old === now) continue;
    if (
      old.length === now.length &&
      now.every((item, index) => item === old[index] || item.id === old[index].id)
    ) {
      changes.written.push(...now.filter((item, index) => item !== old[index]));
      continue;
    }
    const [kept, ids] = [new Set(old), new Set(now.map(({ id }) => id))];
    changes.written.push(...now.filter((item) => !kept.has(item)));
    changes.removed.push(...old.map(({ id }) => id).filter((id) => !ids.has(id)));
    changes.order = orderOf(after);
  }
  return changes;
}

export function workspaceFromRecords(records: Records): Workspace {
  const version = (records.head as Head | undefined)?.version;
  checkVersion(version);
  const lists = KINDS.map((kind) => {
    const ids = (records.order as Order | undefined)?.[kind];
    if (!Array.isArray(ids)) throw new InputError(`order: the list of ${kind} is missing.`);
    return [kind, ids.map((id) => records[id])];
  });
  return restoreWorkspace(version, Object.fromEntries(lists));
}
