import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Real halls are other people's data: they lie beside the checkout, and tests that need them skip without them. */
const realRoomsPath = (name: string) => resolve('../shared/real-rooms', name);
export const hasRealRooms = existsSync(realRoomsPath('expected.json'));
export const readRealRooms = (name: string) => JSON.parse(readFileSync(realRoomsPath(name), 'utf8'));
