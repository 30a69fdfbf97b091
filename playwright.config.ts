import { defineConfig } from 'playwright/test';
import { baseConfig } from './e2e/support/config';

export default defineConfig(await baseConfig(), {
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
});
