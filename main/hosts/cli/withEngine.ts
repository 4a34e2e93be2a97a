import { progressTeller } from '../../../app/basics/progress';
import { startEngine, type Engine } from '../../workbench/engine';
import { DIST_DIR } from '../locations';
import { interruptibly } from './interrupts';

/** Runs a command's work with progress on a terminal. An interrupt cancels it cleanly. */
export async function withEngine<T>(
  threads: number | undefined,
  work: (engine: Engine, setNote: (note: string) => void) => Promise<T>,
): Promise<T> {
  const engine = startEngine({ distDir: DIST_DIR, threads });
  const showStatus = (status: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${status}`);
  };
  let note = '';
  const tell = progressTeller();
  try {
    const onProgress = (done: number): void => showStatus(`Computing… ${tell(done)} ${note}`);
    return await interruptibly((signal) =>
      work(engine.during({ signal, onProgress }), (text) => (note = text)),
    );
  } finally {
    showStatus('');
    await engine.close();
  }
}
