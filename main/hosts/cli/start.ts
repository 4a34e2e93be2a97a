import { startPoolEarly } from '../../jobs/pool';
import { DIST_DIR } from '../locations';

// The command's entry. Threads take as long to start as its code takes to load, so both go on at once.

const [command, ...rest] = process.argv.slice(2);
if (['run', 'compare'].includes(command) && !rest.some((word) => word.startsWith('--threads')))
  startPoolEarly(DIST_DIR);
void import('./main');
