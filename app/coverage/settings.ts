import { z } from 'zod';
import { FIELDS } from '../basics/fields';
import { choiceOf, numberIn, objectOf } from '../basics/validation';
import { serviceAreaSchema } from './serviceArea';

export const WHOLE_GLOBE = { southDeg: -90, northDeg: 90, westDeg: -180, eastDeg: 180 } as const;

const regionSchema = objectOf({
  southDeg: numberIn(FIELDS.southDeg),
  northDeg: numberIn(FIELDS.northDeg),
  westDeg: numberIn(FIELDS.westDeg),
  eastDeg: numberIn(FIELDS.eastDeg),
});

export const coverageSchema = objectOf({
  mode: choiceOf(['window', 'long-run']).optional(),
  earth: choiceOf(['sphere', 'wgs84']).default('sphere'),
  gridDeg: numberIn(FIELDS.gridDeg),
  durationS: numberIn(FIELDS.durationS).optional(),
  stepS: numberIn(FIELDS.stepS).optional(),
  requiredFold: numberIn(FIELDS.requiredFold).default(1),
  region: regionSchema.default(() => ({ ...WHOLE_GLOBE })),
  target: serviceAreaSchema.optional(),
  minSunElevationDeg: numberIn(FIELDS.minSunElevationDeg).optional(),
}).transform(({ mode, ...settings }) => {
  const namesSteps = settings.durationS !== undefined || settings.stepS !== undefined;
  return { mode: mode ?? (namesSteps ? ('window' as const) : ('long-run' as const)), ...settings };
});

export type Region = z.output<typeof regionSchema>;

export type CoverageSettings = z.output<typeof coverageSchema> & {
  /** Never in a scenario. With it, availability is what is expected with this share of the satellites out. */
  failedPct?: number;
};
