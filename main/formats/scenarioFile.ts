import { fromSource } from '../../app/errors';
import type { NamedFile } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { checkScenario } from '../numerics/constellation/checkScenario';
import { parseJson } from './json';
import { decodeText } from './text';

export function readScenarioFile({ name, bytes }: NamedFile): Scenario {
  return fromSource(name, () => checkScenario(parseJson(decodeText(bytes))));
}

export function toJsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
