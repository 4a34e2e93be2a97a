import { CLI, median, PRINT_PEAK, report, scratch, timed } from './measure.js';

const PAIRS = 7;

export function reporting() {
  const args = ['--import', PRINT_PEAK, CLI, 'run', 'starlink-phase-3', '--out', scratch];
  // In turns, so that a change in the machine's speed falls on both.
  const pairs = Array.from({ length: PAIRS }, () =>
    [['--no-pdf'], []].map((flags) => timed(process.execPath, [...args, ...flags])),
  );
  const rowOf = (at) => ({
    seconds: Number(median(pairs.map((pair) => pair[at].seconds)).toFixed(2)),
    ratio: Number(median(pairs.map((pair) => pair[at].seconds / pair[0].seconds)).toFixed(2)),
    'peak MB': Math.round(
      Math.max(...pairs.map((pair) => pair[at].printed.match(/^peak (\d+)/m)[1] / 1024)),
    ),
  });
  report('trackweave run starlink-phase-3, start to exit', {
    'without the PDF': rowOf(0),
    'with it': rowOf(1),
  });
}
