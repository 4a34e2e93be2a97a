import type { TimeSteps } from '../coverage/settings';
import { meanOver, placeWithin, type Survey } from '../coverage/survey';
import type { Sources } from '../figures/figure';
import type { Sky } from './sky';

export const DOPS = ['gdop', 'pdop', 'hdop', 'vdop'] as const;
export type DopName = (typeof DOPS)[number];
/** A place's share of the time within the limit and with no fix, and each DOP at the percentile. */
export type DopKey = 'availabilityPct' | 'noFixPct' | DopName;

export type DopTerms = Record<'pdopLimit' | 'percentile' | 'failedPct', number>;

export const SHOWN_PERCENTILES = [50, 90, 95, 98, 99.9];

/** Wherever it stands, a DOP of Infinity is no fix. */
export interface DopSurvey extends Survey<DopKey>, DopTerms {
  /** For each of `DOPS`, over all the places and times together. */
  spreads: { mean: number; percentiles: number[] }[];
}

export interface DopHistory extends TimeSteps {
  /** How many satellites are out throughout. */
  failed: number;
  rows: Record<'timeS' | 'satellites' | DopName, number>[];
}

export interface Dop extends DopSurvey {
  kind: 'dop';
  history: DopHistory;
  /** That of the history's site, when its PDOP is worst. */
  sky: Sky;
}

/** Each DOP is the one that this share of the service area stays within. */
export function dopFigures(survey: DopSurvey, areaPct = 100): Required<Sources['dop']> {
  const [gdop, pdop, hdop, vdop] = DOPS.map(
    (name) => survey.values[name][placeWithin(survey, name, areaPct)],
  );
  return {
    pdop,
    gdop,
    hdop,
    vdop,
    pdopAvailabilityPct: meanOver(survey, 'availabilityPct'),
    noFixPct: meanOver(survey, 'noFixPct'),
  };
}
