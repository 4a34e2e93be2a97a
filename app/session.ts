import { z } from 'zod';
import { FIELDS } from './basics/fields';
import { LIMITS } from './basics/limits';
import { numberIn } from './basics/validation';
import { coverageSchema } from './coverage/settings';
import { comparedRatesSchema } from './network/settings';
import { METRIC_NAMES } from './results';
import { scenarioSchema } from './scenario/schema';
import { coverSchema } from './study/cover';

/** Older sessions hold a second choice, from within Failures or Drift on the Operations tab. */
function inOneRow({ failures, drift, ...topics }: Record<string, string>): Record<string, string> {
  if (topics.stability === 'failures' && failures) return { ...topics, stability: failures };
  if (topics.stability !== 'drift') return topics;
  return { ...topics, stability: drift === 'year' ? drift : 'precession' };
}

/** What the workstation remembers in order to reopen where it was. */
export const sessionSchema = z.object({
  openId: z.string().optional().catch(undefined),
  page: z
    .enum([
      'design',
      'coverage',
      'network',
      'deployment',
      // The Operations tab, under the name that stored sessions have.
      'stability',
      'compare',
      'paper',
      'trash',
      'need',
    ])
    .catch('coverage'),
  /** For each page, the topic that it shows. */
  topics: z.record(z.string(), z.string()).catch({}).transform(inOneRow),
  metric: z.enum(METRIC_NAMES).catch('minFold'),
  comparedIds: z.array(z.string()).max(LIMITS.compared).catch([]),
  baselineId: z.string().optional().catch(undefined),
  comparesNetworks: z.boolean().optional().catch(undefined),
  comparesOperations: z.boolean().optional().catch(undefined),
  /** The scenarios that were compared when the next three were chosen. */
  comparedFor: z.array(z.string()).max(LIMITS.compared).optional().catch(undefined),
  comparedSettings: coverageSchema.optional().catch(undefined),
  comparedMaskDeg: numberIn(FIELDS.minElevationDeg).optional().catch(undefined),
  comparedRates: comparedRatesSchema.optional().catch(undefined),
  colourScheme: z.enum(['auto', 'light', 'dark']).catch('auto'),
  /** How the width of a beam is typed. */
  beamWidth: z.enum(['nadir', 'view', 'swath']).catch('nadir'),
  /** What the user has switched on or off on the globe. The rest suits each design. */
  globeParts: z.record(z.string(), z.boolean()).optional().catch(undefined),
  showsLibrary: z.boolean().catch(true),
  /** Checksums of the computations that the user cancelled, which do not start again by themselves. */
  cancelled: z.array(z.number()).max(64).catch([]),
  /** What was last typed for a study report, and what that study was of. */
  cover: coverSchema.extend({ subject: z.string() }).optional().catch(undefined),
  /** What Find designs last asked for. */
  need: scenarioSchema.optional().catch(undefined),
});
export type Session = z.output<typeof sessionSchema>;
