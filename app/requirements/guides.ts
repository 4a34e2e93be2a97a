import { LIMITS } from '../basics/limits';
import type { CoverageSettings } from '../coverage/settings';
import { USUAL_PDOP_LIMIT, USUAL_PERCENTILE } from '../figures/missions';
import { boundOfRequirement, settingsFor, sureFoldOf, type Requirement } from './requirements';

type Shares = Record<'timePct' | 'areaPct', number> & { settings: CoverageSettings };

/** What a search estimates in order to steer toward a requirement. Only the requirement's own analysis passes a design. */
export type Guide =
  | ({ kind: 'fold'; fold: number } & Shares)
  | ({ kind: 'dop'; mostPdop: number } & Shares)
  | { kind: 'revisit'; mostS: number; settings: CoverageSettings }
  | { kind: 'demand'; servedPct: number };

/** A mean over the area is about what its median place gets. */
const MEDIAN = 50;

/** Undefined for a requirement that says nothing of how many satellites must be where. */
export function guideOf(requirement: Requirement, settings: CoverageSettings): Guide | undefined {
  const { requiredFold: fold } = settings;
  if (requirement.kind === 'coverage') {
    const { timePct, areaPct, failedPct } = requirement;
    const own = settingsFor(requirement, settings);
    return {
      kind: 'fold',
      fold: sureFoldOf(requirement),
      timePct: failedPct ? 95 : timePct,
      areaPct,
      settings: own,
    };
  }
  const { limit, name } = boundOfRequirement(requirement);
  const dop = {
    kind: 'dop',
    mostPdop: USUAL_PDOP_LIMIT,
    timePct: USUAL_PERCENTILE,
    areaPct: 100,
    settings,
  } as const;
  const covering = { kind: 'fold', fold, timePct: 100, areaPct: 100, settings } as const;
  const waiting = (mostS: number): Guide => ({
    kind: 'revisit',
    mostS: Math.max(1, mostS),
    settings,
  });
  if (requirement.kind === 'dop')
    return {
      ...dop,
      mostPdop: limit,
      timePct: requirement.timePct!,
      areaPct: requirement.areaPct!,
    };
  const guides: Partial<Record<typeof name, Guide>> = {
    continuousAreaPct: { ...covering, areaPct: limit },
    availabilityPct: { ...covering, timePct: limit, areaPct: MEDIAN },
    meanFold: {
      ...covering,
      fold: Math.max(1, Math.round(limit)),
      timePct: MEDIAN,
      areaPct: MEDIAN,
    },
    minFold: { ...covering, fold: Math.max(1, Math.ceil(limit)) },
    maxGapS: waiting(limit),
    meanGapS: waiting(3 * limit),
    timeAverageGapS: waiting(2 * limit),
    responseS: waiting(limit),
    meanResponseS: waiting(4 * limit),
    gdop: { ...dop, mostPdop: 0.9 * limit },
    hdop: { ...dop, mostPdop: 2 * limit },
    vdop: { ...dop, mostPdop: 1.1 * limit },
    pdopAvailabilityPct: { ...dop, timePct: limit, areaPct: MEDIAN },
    noFixPct: { ...covering, fold: 4, timePct: 100 - limit, areaPct: MEDIAN },
    servedPct: { kind: 'demand', servedPct: limit },
  };
  return guides[name];
}

/** The stages that requirements on the service call for: the last that one names, and one more if another names none. */
export function stageCountOf(requirements: Requirement[], settings: CoverageSettings): number {
  const stages = requirements.filter((one) => guideOf(one, settings)).map(({ byStage }) => byStage);
  const last = Math.max(0, ...stages.map((stage) => stage ?? 0));
  return Math.min(LIMITS.shells, Math.max(1, last + Number(stages.includes(undefined))));
}
