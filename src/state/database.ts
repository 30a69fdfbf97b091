import { type IDBPDatabase, openDB } from 'idb';
import type { Changes, Head, Records } from '../workspace/records';
import { FORMAT_VERSION } from '../workspace/restore';

const STORE = 'records';

let connection: Promise<IDBPDatabase> | undefined;

/** No version is asked for, so a database from a newer release opens as it is and is never upgraded. */
function connect(): Promise<IDBPDatabase> {
  const forget = (): void => (connection = undefined);
  connection ??= openDB('elbowroom', undefined, {
    upgrade: (database) => database.createObjectStore(STORE),
    blocking: (_current, _wanted, event) => {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((error: unknown) => {
    forget();
    throw error;
  });
  return connection;
}

export async function readRecords(): Promise<Records> {
  const { store } = (await connect()).transaction(STORE);
  const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return Object.fromEntries(keys.map((key, index) => [String(key), values[index]]));
}

export function stampOf(records: Records): string | undefined {
  return (records.head as Head | undefined)?.stamp;
}

/** Writes the changes only if storage still bears the stamp that they are based on; `replace` writes over anything. */
export async function writeChanges(
  { written, removed, order }: Changes,
  stamp: string,
  base: { stamp: string | undefined } | 'replace',
): Promise<'written' | 'stale'> {
  const transaction = (await connect()).transaction(STORE, 'readwrite');
  const store = transaction.store;
  // `done` reports a failure; the single requests need not.
  const requests: Promise<unknown>[] = [transaction.done];
  transaction.done.catch(() => undefined);
  try {
    if (base === 'replace') requests.push(store.clear());
    else if (stampOf({ head: await store.get('head') }) !== base.stamp) return 'stale';
    for (const item of written) requests.push(store.put(item, item.id));
    for (const id of removed) requests.push(store.delete(id));
    if (order) requests.push(store.put(order, 'order'));
    requests.push(store.put({ version: FORMAT_VERSION, stamp } satisfies Head, 'head'));
  } catch (error) {
    // Half an edit must not be stored.
    void Promise.allSettled(requests);
    transaction.abort();
    throw error;
  }
  await Promise.all(requests);
  return 'written';
}
