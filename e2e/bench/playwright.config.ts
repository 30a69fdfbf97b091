import { defineConfig } from 'playwright/test';
import { baseConfig } from '../support/config';

export default defineConfig(await baseConfig(), {
  testMatch: '*.bench.ts',
  workers: 1,
  timeout: 600_000,
  reporter: './reporter.ts',
});
