import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const KERNEL = 'main/numerics/coverage/time-stepped/kernel/*.ts';
const folders = (...names) => ({
  regex: `(^|/)\\.\\./(${names.join('|')})/`,
  message: 'Imports run one way.',
});
const node = { regex: '^node:', message: 'This layer is pure.' };
const electron = { regex: '^electron$', message: 'Only main/hosts/desktop may import Electron.' };
const sqlite = { regex: '^better-sqlite3$', message: 'Only db may use SQLite.' };
const react = { regex: '^(react|@mantine)', message: 'Only the renderer has a DOM.' };
const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** Each room of a folder, lowest first. A room may import only those before it, even for types. */
const ROOMS = {
  app: 'basics coverage shells deployment access.ts radio messages network results.ts figures merits.ts requirements files host tables charts blocks.ts analyses scenario presets paper study search summaries.ts overview.ts session.ts views.ts api.ts',
  'main/numerics':
    'tick.ts bisect.ts spans.ts histograms.ts engineVersion.ts orbit geography elements osculating shells checkScenario.ts access coverage passes radio network navigation delivery sunlight.ts proof search operations',
  main: 'numerics analyses formats reports jobs workbench hosts',
};
const zones = Object.entries(ROOMS).flatMap(([folder, listed]) => {
  const rooms = listed.split(' ');
  const unlisted = readdirSync(join(import.meta.dirname, folder)).find(
    (name) => !name.startsWith('.') && !rooms.includes(name),
  );
  if (unlisted) throw new Error(`Give ${folder}/${unlisted} its place in ROOMS.`);
  return rooms.slice(0, -1).map((room, at) => ({
    target: `${folder}/${room}`,
    from: rooms.slice(at + 1).map((later) => `${folder}/${later}`),
    message: `${folder}/${room} is a lower room; see ROOMS in eslint.config.js.`,
  }));
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{app,build,db,main,renderer}/**/*.{ts,tsx}'],
    ignores: [KERNEL],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['{app,db,main,renderer}/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones, basePath: import.meta.dirname }],
    },
  },
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        ['process', 'console', 'URL', 'performance', 'setTimeout', 'AbortController', 'fetch'].map(
          (name) => [name, 'readonly'],
        ),
      ),
    },
  },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  forbid('app/**', folders('main', 'db', 'renderer'), node, electron, sqlite, react),
  forbid('db/**', folders('main', 'renderer'), electron, react),
  forbid('renderer/**', folders('main', 'db'), node, electron, sqlite),
  forbid('main/**', folders('renderer', 'hosts'), electron, sqlite, react),
  forbid('main/hosts/desktop/**', folders('renderer'), sqlite, react),
  forbid(
    'main/hosts/{cli,scripting,browser}/**',
    folders('renderer', 'numerics', 'reports'),
    { regex: '^(\\.\\./)+analyses/', message: 'Ask the workbench.' },
    electron,
    sqlite,
    react,
  ),
  forbid(
    'main/numerics/**',
    { regex: '/basics/format$', message: 'Give a code from app/messages, not English.' },
    { regex: '/basics/errors$', importNames: ['badInput', 'problem'], message: 'Use `refusal`.' },
    folders('db', 'renderer', 'jobs', 'formats', 'reports', 'workbench', 'hosts'),
    node,
    electron,
    sqlite,
    react,
  ),
  {
    files: ['{app,db,main}/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator'],
      // The main process also runs on Node 18 (Electron 25), which has none of these.
      'no-restricted-properties': [
        'error',
        ...['toSorted', 'toReversed', 'toSpliced'].map((property) => ({ property })),
      ],
    },
  },
);
