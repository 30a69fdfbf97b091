import { defineConfig } from 'playwright/test';
import { baseConfig } from '../support/config';

export default defineConfig(await baseConfig(), { testMatch: '*.shots.ts', workers: 1 });
