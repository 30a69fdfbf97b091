import { bridgeTo } from './bridge';
import type { EngineApi } from './engine.worker';
import type { FilesApi } from './files.worker';

const startEngine = (): Worker =>
  new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });

/** For the maps on screen. */
export const liveEngine = bridgeTo<EngineApi>(startEngine);

/** For advice, capacities and the overview, which must never hold up a map. */
export const backgroundEngine = bridgeTo<EngineApi>(startEngine);

export const fileWorker = bridgeTo<FilesApi>(
  () => new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' }),
);
