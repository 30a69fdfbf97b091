import { type AddressInfo, createServer } from 'node:net';
import { resolve } from 'node:path';
import type { PlaywrightTestConfig } from 'playwright/test';
import { launchOptions } from './browser';

async function freePort(): Promise<string> {
  const server = createServer();
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address() as AddressInfo;
  server.close();
  return String(port);
}

/** The production build, served by the package's own command. */
export async function baseConfig(): Promise<PlaywrightTestConfig> {
  // Each test process reads this file, and inherits the port from the first.
  const port = (process.env.ELBOWROOM_TEST_PORT ??= await freePort());
  const baseURL = `http://127.0.0.1:${port}/`;
  return {
    timeout: 90_000,
    expect: { timeout: 15_000 },
    reporter: 'list',
    forbidOnly: Boolean(process.env.CI),
    outputDir: resolve('test-results'),
    webServer: { command: `node dist/cli/main.js --port ${port}`, cwd: resolve('.'), url: baseURL },
    use: {
      baseURL,
      launchOptions: launchOptions(),
      locale: 'en-US',
      viewport: { width: 1440, height: 900 },
      actionTimeout: 15_000,
      serviceWorkers: 'block',
    },
  };
}
