import { z } from 'zod';
import { badInput, fromSource } from '../../../app/basics/errors';
import { THREADS } from '../../../app/basics/fields';
import { numberIn, objectOf, quote, validate } from '../../../app/basics/validation';
import type { Scenario } from '../../../app/scenario/schema';
import { scenarioOf } from '../../formats/scenarioFile';
import { startEngine, type Engine } from '../../workbench/engine';
import { elementsIn } from '../../workbench/scenarios';
import { DIST_DIR } from '../locations';

export interface Options {
  /** Aborting it stops the work, and the call rejects with the signal's reason. */
  signal?: AbortSignal;
  /** It is called with the share of the work that is done, which rises from 0 to 1. */
  onProgress?: (done: number) => void;
  /** Worker threads; one for each core if left out. No result depends on it. */
  threads?: number;
}

export const signalSchema = z
  .instanceof(AbortSignal, { error: 'must be an AbortSignal.' })
  .optional();

const OPTIONS = {
  signal: signalSchema,
  onProgress: z.custom((value) => typeof value === 'function', 'must be a function.').optional(),
  threads: numberIn(THREADS).optional(),
};

/** Calls share their threads and their caches. An idle thread does not keep a script from ending. */
const engines = new Map<number | undefined, Engine>();

/** Runs one call. `own` has the schemas of the options that only this call takes. */
export async function calling<Result>(
  options: Options,
  own: z.ZodRawShape,
  work: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  fromSource('options', () => validate(objectOf({ ...OPTIONS, ...own }), options));
  const { signal, onProgress, threads } = options;
  signal?.throwIfAborted();
  if (!engines.has(threads)) engines.set(threads, startEngine({ distDir: DIST_DIR, threads }));
  let shown = 0;
  const onShare = (done: number): void => {
    if (done > shown && done < 1) onProgress?.((shown = done));
  };
  const result = await work(engines.get(threads)!.during({ signal, onProgress: onShare })).finally(
    () => signal?.throwIfAborted(),
  );
  onProgress?.(1);
  return result;
}

/** A script's scenario, checked as a file is. Element files that it names are read from the working folder. */
export function checked(scenario: unknown): Scenario {
  if (typeof scenario === 'string')
    throw badInput(
      `The scenario must be an object, not ${quote(scenario)}. Use preset(id), or parse the scenario file as JSON.`,
    );
  const loader = elementsIn('.', (file, skipped) =>
    skipped.forEach(({ line, reason }) =>
      process.emitWarning(`${file}: line ${line} is skipped: ${reason}.`),
    ),
  );
  return scenarioOf(scenario, loader);
}
