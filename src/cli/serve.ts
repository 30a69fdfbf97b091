import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../engine/inputError';

const HOST = '127.0.0.1';
/** Browsers keep stored work per address, so the usual port never silently changes. */
const USUAL_PORT = 4180;
const APP_FOLDER = '../app';

/** Serves the built app, and returns its address. */
export async function serve(port = USUAL_PORT): Promise<string> {
  const server = createServer(
    sirv(fileURLToPath(new URL(APP_FOLDER, import.meta.url)), { dev: true, etag: true }),
  );
  try {
    await listen(server, port);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use, perhaps by Elbowroom itself' : message;
    throw new InputError(`cannot serve on port ${port}: ${cause}. Choose another with --port.`);
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once('error', reject).listen(port, HOST, resolve));
}
