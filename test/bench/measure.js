import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const CLI = join(ROOT, 'build', 'trackweave.js');
export const REFERENCE = join(ROOT, '..', 'shared', 'reference');
export const scratch = mkdtempSync(join(tmpdir(), 'trackweave-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const REPEATS = 3;
const BASELINE_STEPS = 12;
export const PRINT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS));`;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function fileOf(scenario) {
  const path = join(scratch, 'scenario.json');
  writeFileSync(
    path,
    JSON.stringify({ format: 'trackweave-scenario', version: 1, name: 'Benchmark', ...scenario }),
  );
  return path;
}

/** `trackweave run` in a new process: the median `computeS` and the highest peak memory. */
export function measure(scenario, repeats = REPEATS) {
  const runs = Array.from({ length: repeats }, () => {
    const args = [
      '--import',
      PRINT_PEAK,
      CLI,
      'run',
      fileOf(scenario),
      '--out',
      scratch,
      '--no-pdf',
    ];
    const printed = execFileSync(process.execPath, args, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const { computeS } = JSON.parse(readFileSync(join(scratch, 'summary.json'), 'utf8'));
    return { computeS, megabytes: Number(printed.match(/^peak (\d+)/m)[1]) / 1024 };
  });
  return {
    seconds: median(runs.map(({ computeS }) => computeS)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

export function timed(command, args) {
  const startedMs = performance.now();
  const printed = execFileSync(command, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { seconds: (performance.now() - startedMs) / 1000, printed };
}

/** A command from start to exit, with no PDF: the median time and the highest peak memory. */
export function wholeProcess(...command) {
  const args = ['--import', PRINT_PEAK, CLI, ...command, '--out', scratch, '--no-pdf'];
  const runs = Array.from({ length: REPEATS }, () => timed(process.execPath, args));
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ printed }) => printed.match(/^peak (\d+)/m)[1] / 1024)),
  };
}

/** The SciPy program's time for the whole window, scaled from a few steps less its set-up. */
export function baselineSeconds(scenario, program = 'coverage.py') {
  if (!existsSync(REFERENCE)) return undefined;
  const { stepS, durationS } = scenario.coverage;
  const time = (steps) => {
    const file = fileOf({
      ...scenario,
      coverage: { ...scenario.coverage, durationS: steps * stepS },
    });
    return Number(
      execFileSync('/usr/bin/python3', [
        join(REFERENCE, program),
        file,
        join(scratch, 'baseline.csv'),
      ]),
    );
  };
  const [first, several] = [time(1), time(1 + BASELINE_STEPS)];
  return first + ((several - first) / BASELINE_STEPS) * (durationS / stepS - 1);
}

export function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}
