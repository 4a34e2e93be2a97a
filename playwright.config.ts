import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/e2e',
  reporter: 'list',
  workers: 1,
  forbidOnly: true,
  // Only a hang should trip these; speed is the benchmark's business.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: { actionTimeout: 60_000 },
  projects: [
    { name: 'browser', testIgnore: ['desktop.spec.ts', 'smoke.spec.ts'] },
    { name: 'smoke', testMatch: 'smoke.spec.ts' },
    { name: 'desktop', testMatch: ['journey.spec.ts', 'tasks.spec.ts', 'desktop.spec.ts'] },
  ].map((project) => ({ ...project, outputDir: `test-results/${project.name}` })),
});
