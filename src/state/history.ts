export const UNDO_STEPS = 200;

/** Snapshots share whatever an edit left alone, so a step costs only what it changed. */
export interface History<T> {
  past: T[];
  present: T;
  future: T[];
  /** Edits in a row with the same group are one step: a drag, or the typing of a number. */
  group?: string;
}

export function startHistory<T>(present: T): History<T> {
  return { past: [], present, future: [], group: undefined };
}

export function record<T>(history: History<T>, present: T, group?: string): History<T> {
  const continues = group !== undefined && group === history.group;
  return {
    past: continues ? history.past : [...history.past.slice(1 - UNDO_STEPS), history.present],
    present,
    future: [],
    group,
  };
}

export function stepBack<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return {
    past: past.slice(0, -1),
    present: past[past.length - 1],
    future: [present, ...future],
    group: undefined,
  };
}

export function stepForward<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1), group: undefined };
}
