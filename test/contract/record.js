// Prints the contract of a built checkout: node test/contract/record.js CHECKOUT
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { runnerImport } from 'vite';
import { surfaceOf } from './surface.js';

const root = resolve(process.argv[2]);
const scratch = mkdtempSync(join(tmpdir(), 'trackweave-contract-'));
const { module: build } = await runnerImport(join(root, 'build', 'cities.ts'));
const { module: api } = await runnerImport(join(root, 'app', 'api.ts'), {
  plugins: [build.cities()],
});
const calls = Object.entries(api.CALLS).map(([name, { input }]) => [
  name,
  Object.keys(input.shape),
]);
console.log(
  JSON.stringify({ calls: Object.fromEntries(calls), ...surfaceOf(root, scratch) }, null, 2),
);
rmSync(scratch, { recursive: true });
