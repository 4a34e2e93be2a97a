import { resolve } from 'node:path';
import { badInput } from '../../app/basics/errors';
import type { Skipped } from '../../app/files/importing';
import { inWords } from '../../app/messages/message';
import type { Scenario } from '../../app/scenario/schema';
import { toRecord } from '../../app/shells/elementSet';
import { readInputFile } from '../formats/files';
import { readElementFile } from '../formats/recognise';
import type { ElementsLoader } from '../formats/scenarioFile';
import { checkScenario } from '../numerics/checkScenario';
import { coverageWarnings } from '../numerics/shells/sampling';

/** Reads the element files that a scenario names, relative to a folder. */
export function elementsIn(
  folder: string,
  onSkipped: (file: string, skipped: Skipped[]) => void,
): ElementsLoader {
  return (name) => {
    const contents = readElementFile(readInputFile(resolve(folder, name)));
    onSkipped(name, contents.skipped);
    if (!contents.sets.length) throw badInput('holds no usable element set.');
    return contents.sets.map(toRecord);
  };
}

/** The scenario with these in place of its own, checked. */
export function withChanges(scenario: Scenario, changes: Partial<Scenario>): Scenario {
  return checkScenario({ ...scenario, ...changes });
}

export function samplingWarningsOf(scenario: Scenario): string[] {
  return coverageWarnings(scenario).map(inWords);
}
