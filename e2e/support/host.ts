import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

/** A plain static host with a copy of the built app under a sub-path. */
export async function staticHost(root: string) {
  const folder = join(root, 'exams', 'seating');
  cpSync('dist/app', folder, { recursive: true });
  const server = createServer(sirv(root, { dev: true }));
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    folder,
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/exams/seating/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
