import type { InterchangeFormat } from '../../app/api';
import type { EphemerisChoice } from '../../app/files/handOver';
import type { Scenario } from '../../app/scenario/schema';
import { czml } from '../formats/export/czml';
import { meanElementsCsv, ommCsv, tleText } from '../formats/export/elementSets';
import { statesCsv } from '../formats/export/ephemerides';
import { gridGeoJson } from '../formats/export/gridGeoJson';
import { hypatiaTexts } from '../formats/export/hypatia';
import type { OutputFile } from '../formats/files';
import type { Engine } from './engine';
import { linkedPlan } from './network';

/** A scenario's satellites or coverage in a format that other tools read. */
export async function interchangeFile(
  engine: Engine,
  {
    scenario,
    format,
    ...choice
  }: { scenario: Scenario; format: InterchangeFormat } & EphemerisChoice,
): Promise<OutputFile> {
  switch (format) {
    case 'elements-csv':
      return { name: 'elements.csv', content: meanElementsCsv(scenario) };
    case 'states-csv':
      return { name: 'states.csv', content: statesCsv(scenario, choice) };
    case 'omm-csv':
      return { name: 'omm.csv', content: ommCsv(scenario) };
    case 'tle':
      return { name: '.tle', content: tleText(scenario) };
    case 'czml':
      return { name: '.czml', content: czml(scenario, choice.hours) };
    case 'geojson':
      return {
        name: '.geojson',
        content: gridGeoJson(await engine.coverage(scenario)),
      };
  }
}

export async function hypatiaFiles(engine: Engine, scenario: Scenario): Promise<OutputFile[]> {
  return hypatiaTexts((await linkedPlan(engine, scenario)).plan);
}
