import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { InvalidArgumentError, type Command } from 'commander';
import { badInput } from '../../../app/basics/errors';
import { accepts, describeExpected, type NumberField } from '../../../app/basics/fields';
import { nearestWord } from '../../../app/basics/validation';
import type { Skipped } from '../../../app/files/importing';
import { PRESETS } from '../../../app/presets/presets';
import type { Scenario } from '../../../app/scenario/schema';
import { readInputFile } from '../../formats/files';
import { readScenarioFile, type ElementsLoader } from '../../formats/scenarioFile';
import { designWarnings } from '../../workbench/design';
import { elementsIn } from '../../workbench/scenarios';
import { printable, warn } from './print';

export const SCENARIO_ARGUMENT = 'a scenario file, or the id of a preset';

export function numberParser(
  limits: Pick<NumberField, 'min' | 'max'> & Partial<NumberField>,
): (text: string) => number {
  const field = { label: '', unit: '', help: '', ...limits };
  return (text) => {
    const value = text.trim() ? Number(text) : NaN;
    if (!accepts(field, value))
      throw new InvalidArgumentError(`It must be ${describeExpected(field)}.`);
    return value;
  };
}

export function warnOfSkipped(path: string, skipped: Skipped[]): void {
  for (const { line, reason } of skipped)
    console.error(printable(`${path}: line ${line} is skipped: ${reason}.`));
}

export function elementsBeside(scenarioPath: string): ElementsLoader {
  return elementsIn(dirname(scenarioPath), warnOfSkipped);
}

/** Reading a fleet would grow V8's young generation by 100 MB, which an idle thread never gives back. */
function withSmallHeap<Result>(work: () => Result): Result {
  setFlagsFromString('--semi-space-growth-factor=1');
  try {
    return work();
  } finally {
    setFlagsFromString('--semi-space-growth-factor=2');
  }
}

/** A scenario, with its warnings printed. */
export function loadScenario(source: string): Scenario {
  const scenario = readScenario(source);
  warn(withSmallHeap(() => designWarnings(scenario)));
  return scenario;
}

export function readScenario(source: string): Scenario {
  // A preset wins over a folder of the same name, such as the output of an earlier run.
  const preset = PRESETS.find(({ id }) => id === source);
  if (preset) return preset.scenario;
  if (existsSync(source))
    return withSmallHeap(() => readScenarioFile(readInputFile(source), elementsBeside(source)));
  const ids = PRESETS.map(({ id }) => id);
  const guess = nearestWord(source, ids);
  const advice = guess ? `Did you mean ${guess}?` : '"trackweave presets" lists the presets.';
  throw badInput(`${source}: there is no such file or preset. ${advice}`);
}

export function listParser<Item>(parse: (text: string) => Item): (text: string) => Item[] {
  return (text) => text.split(',').map((item) => parse(item.trim()));
}

/** `massKg` becomes `--mass-kg`. */
export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** An option for each field, named after its key. */
export function addNumberOptions(
  command: Command,
  fields: Record<string, NumberField & { default?: number }>,
): void {
  for (const [key, field] of Object.entries(fields)) {
    const fallback =
      field.default === undefined ? '' : ` (default: the scenario’s, or ${field.default})`;
    command.option(`${flagOf(key)} <n>`, `${field.help}${fallback}`, numberParser(field));
  }
}
