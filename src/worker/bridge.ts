import { type Remote, wrap } from 'comlink';
import { InputError } from '../engine/inputError';

/** Runs a job in a worker. A job whose signal is aborted while it waits is never run. */
export type Bridge<Api> = <T>(job: (api: Remote<Api>) => Promise<T>, signal?: AbortSignal) => Promise<T>;

/** One job at a time, so that of a burst of edits only the last is computed. The worker starts on first use, and again after a crash. */
export function bridgeTo<Api>(start: () => Worker): Bridge<Api> {
  let running: { api: Remote<Api>; fail?: (error: Error) => void } | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function connect(): NonNullable<typeof running> {
    const worker = start();
    const connection: NonNullable<typeof running> = { api: wrap<Api>(worker) };
    worker.addEventListener('error', () => {
      worker.terminate();
      if (running === connection) running = undefined;
      connection.fail?.(new Error('The background calculation stopped. Try again, or reload the page.'));
    });
    return connection;
  }

  return <T>(job: (api: Remote<Api>) => Promise<T>, signal?: AbortSignal) => {
    const result = queue.then(
      () =>
        new Promise<T>((resolve, reject) => {
          signal?.throwIfAborted();
          running ??= connect();
          running.fail = reject;
          // An error keeps its name on the way over, but not its class.
          job(running.api).then(resolve, (error: Error) =>
            reject(error.name === 'InputError' ? new InputError(error.message) : error),
          );
        }),
    );
    queue = result.catch(() => undefined);
    return result;
  };
}
