import { defineConfig } from '@playwright/test';

const MAIN_JOURNEYS = ['journey.spec.ts', 'search.spec.ts', 'editing.spec.ts'];

// `.ci/run` sets this where it drives the packaged app through the same long journeys.
const ON_DESKTOP_ONLY = process.env.TRACKWEAVE_DESKTOP_TESTED
  ? ['firstHour.spec.ts', 'studies.spec.ts']
  : [];

export default defineConfig({
  testDir: 'test/e2e',
  reporter: 'list',
  workers: 1,
  forbidOnly: true,
  // Only a hang should trip these; speed is the benchmark's business.
  timeout: 720_000,
  expect: { timeout: 180_000 },
  use: { actionTimeout: 180_000 },
  projects: [
    { name: 'browser', testMatch: MAIN_JOURNEYS },
    {
      name: 'slow',
      testIgnore: [...MAIN_JOURNEYS, 'desktop.spec.ts', 'smoke.spec.ts', ...ON_DESKTOP_ONLY],
    },
    { name: 'smoke', testMatch: 'smoke.spec.ts' },
    {
      name: 'desktop',
      testMatch: [
        'journey.spec.ts',
        'search.spec.ts',
        'tasks.spec.ts',
        'desktop.spec.ts',
        'firstHour.spec.ts',
        'studies.spec.ts',
        'glance.spec.ts',
      ],
    },
  ].map((project) => ({ ...project, outputDir: `test-results/${project.name}` })),
});
