import type { Margin } from '../coverage/margin';
import type { CoverageSettings } from '../coverage/settings';
import { presentValueOf, type Costing } from '../deployment/cost';
import type { MissionFigures, Sources } from '../figures/figure';
import { MERIT_NAMES, meritOf, type Merits } from '../merits';
import type { RadioService } from '../radio/results';
import type { CoverageMap } from '../results';
import type { ShellFigures } from '../shells/shells';
import { boundOfRequirement, type Verdict } from './requirements';

export interface ComparedScenario {
  name: string;
  shells: ShellFigures[];
  coverage: CoverageMap;
  verdicts?: Verdict[];
  margin?: Margin;
  radio?: RadioService;
  missions?: MissionFigures;
  costing?: Costing;
  /** The availability of its worst place, unless its revisit is compared. */
  worstPct?: number;
}

export interface Comparison {
  settings: CoverageSettings;
  /** Why time-stepped mode stands in for the steady-state mode that was asked for. */
  windowReason?: string;
  warnings: string[];
  /** The scenario whose radio all are judged with. */
  radioOf?: string;
  /** By which all are judged, where they have a DOP. */
  dopTerms?: Record<'pdopLimit' | 'percentile' | 'failedPct', number>;
  scenarios: ComparedScenario[];
}

/** The figures of merit that these sources give, and any other that a requirement had measured. */
export function meritsOf(
  sources: Pick<Sources, 'shells' | 'coverage'> & Partial<Sources>,
  verdicts: Verdict[] = [],
): Merits {
  const measured = verdicts.flatMap(({ requirement, measured: value }) =>
    requirement.kind === 'coverage' ? [] : [[boundOfRequirement(requirement).name, value]],
  );
  const read = MERIT_NAMES.flatMap((name) => {
    const { source, of } = meritOf(name);
    const value = sources[source] && of(sources[source]);
    return value === undefined ? [] : [[name, value]];
  });
  return Object.fromEntries([...measured, ...read]) as Merits;
}

export function comparedMerits({
  coverage,
  shells,
  margin,
  radio,
  missions,
  verdicts,
  costing,
}: ComparedScenario): Merits {
  const cost = { cost: costing && presentValueOf(costing) };
  return meritsOf({ coverage, shells, proof: margin, radio, cost, ...missions }, verdicts);
}
