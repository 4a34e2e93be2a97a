import { progressTeller, type CallContext } from '../../../app/basics/progress';
import { startEngine, type Engine } from '../../workbench/engine';
import { DIST_DIR } from '../locations';

/** Runs a command's work with progress on a terminal. An interrupt cancels it cleanly. */
export async function withEngine<T>(
  threads: number | undefined,
  work: (engine: Engine, context: CallContext, setNote: (note: string) => void) => Promise<T>,
): Promise<T> {
  const engine = startEngine({ distDir: DIST_DIR, threads });
  const abort = new AbortController();
  const interrupt = (): void => abort.abort();
  const showStatus = (status: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${status}`);
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  let note = '';
  const tell = progressTeller();
  try {
    const onProgress = (done: number): void => showStatus(`Computing… ${tell(done)} ${note}`);
    return await work(engine, { signal: abort.signal, onProgress }, (text) => (note = text));
  } finally {
    showStatus('');
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    await engine.close();
  }
}
