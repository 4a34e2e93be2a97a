import type { Analysis, AnalysisName } from '../../../app/analyses/results';
import { analysisSettingsOf } from '../../../app/scenario/analysisSettings';
import type { Scenario } from '../../../app/scenario/schema';
import { flyingDesigns } from '../../../app/shells/shells';
import { shellFigures } from '../shells/models';
import type { Tick } from '../tick';
import { cycles } from './cycles';
import { geometry } from './geometry';
import { safety } from './safety';
import { synchronisation } from './synchronisation';

/** The analyses that need no coverage. */
export type DesignAnalysisName = Exclude<AnalysisName, 'stages' | 'sites' | 'year'>;

export function analyseDesign(
  { scenario, name }: { scenario: Scenario; name: DesignAnalysisName },
  tick: Tick,
): Analysis {
  const settings = analysisSettingsOf(scenario);
  const entries = flyingDesigns(scenario.shells);
  if (!entries.length)
    return {
      kind: 'none',
      name,
      reason:
        'This needs a chain or a Walker shell that is switched on. Element sets show in Coverage, Compare and the globe.',
    };
  const reference =
    entries.find(({ index }) => index === settings.referenceShell - 1) ?? entries[0];
  switch (name) {
    case 'geometry':
      return geometry(scenario, reference, tick);
    case 'cycles':
      return cycles(reference, settings);
    case 'safety':
      return safety(entries, settings, tick);
    case 'sync':
      return synchronisation(entries, reference, settings);
    case 'precession':
      return {
        kind: name,
        spanDays: settings.spanDays,
        shells: entries.map(shellFigures),
      };
  }
}
