import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const KERNEL = 'main/numerics/coverage/window/kernel/*.ts';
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
    'main/numerics/**',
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
