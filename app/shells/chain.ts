import { z } from 'zod';
import { problem, type Problem } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { formatNumber, formatShort, plural } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { gcd } from '../basics/maths';
import { numberIn, objectOf } from '../basics/validation';
import type { Figures } from './figures';
import type { ShellForm } from './form';
import { designedShell, everyShell, PATTERN_PARAMETERS, type PatternKind } from './kind';
import { orbitProblems, replacedBy, withNode, type Resolved } from './orbit';
import {
  countEntry,
  describeApsides,
  describeSeparation,
  eccentricityEntries,
  inclinationEntries,
  nodeEntries,
  nodeFormEntry,
} from './patternForm';
import { slotProblems } from './slots';

/** How far a chain is from its repeat altitude, and the cycles that repeat nearer to it. */
export type TrackDrift = { offKm: number; repeatKm: number; nearby: RepeatCycle[] };

export const chainSchema = objectOf({
  kind: z.literal('chain'),
  ...everyShell,
  revolutions: numberIn(FIELDS.revolutions),
  days: numberIn(FIELDS.days),
  altitudeKm: numberIn(FIELDS.altitudeKm).optional(),
  ...designedShell,
}).overwrite(withNode);

export type GivenChain = z.output<typeof chainSchema>;
export type Chain = Resolved<GivenChain>;

export interface RepeatCycle {
  revolutions: number;
  days: number;
  altitudeKm: number;
}

export function describeCycle({ revolutions, days, altitudeKm }: RepeatCycle): string {
  return `${formatNumber(altitudeKm, 1)} km: ${plural(revolutions, 'orbit')} in ${plural(days, 'day')}`;
}

export function cycleProblems({
  revolutions,
  days,
}: Pick<Chain, 'revolutions' | 'days'>): Problem[] {
  const common = gcd(revolutions, days);
  if (common === 1) return [];
  return problem(
    `${revolutions}/${days} has the common factor ${common}, so the track repeats sooner; ` +
      `use revolutions ${revolutions / common} and days ${days / common} (${revolutions / common}/${days / common}).`,
    'revolutions',
  );
}

export function isChain<Shell extends { kind: string }>(shell: Shell): shell is Shell & GivenChain {
  return shell.kind === 'chain';
}

/** A chain at its repeat altitude, with its first satellite at its node. */
export function chainOf(
  fields: Pick<Chain, 'revolutions' | 'days' | 'inclinationDeg' | 'satellites' | 'beam'> &
    Partial<Chain>,
): Chain {
  return { kind: 'chain', enabled: true, nodeLongitudeDeg: 0, phaseDeg: 0, ...fields };
}

function chainForm(chain: GivenChain, figures?: Figures): ShellForm {
  const repeatKm = figures?.repeatAltitudeKm;
  const offsetKm = Math.abs((chain.altitudeKm ?? NaN) - (repeatKm ?? NaN));
  // A chain that was on its track stays on it when its orbit changes.
  const also = offsetKm <= LIMITS.onTrackWithinKm ? { altitudeKm: undefined } : {};
  const drift = figures?.trackDriftDegPerDay;
  return {
    entries: [
      ...inclinationEntries(chain, figures, { also, note: describeApsides(figures) }),
      {
        key: 'altitudeKm',
        blank: repeatKm ? formatNumber(repeatKm, 2) : 'repeat',
        note:
          repeatKm && !(offsetKm > LIMITS.onTrackWithinKm)
            ? `${chain.revolutions}/${chain.days} repeats at ${formatNumber(repeatKm, 2)} km`
            : drift
              ? `its track drifts ${formatShort(drift, 2)}°/day`
              : undefined,
      },
      'cycles',
      countEntry(chain, describeSeparation(figures)),
      ...nodeEntries(chain, 360 / chain.revolutions),
      'beam',
    ],
    more: {
      label: `Cycle ${chain.revolutions}/${chain.days}, eccentricity, node…`,
      entries: [
        { key: 'revolutions', also },
        { key: 'days', also },

        ...eccentricityEntries(chain, figures, also),
        nodeFormEntry(chain, figures),
        { key: 'phaseDeg' },
        'name',
      ],
    },
  };
}

export const CHAIN_KIND = {
  noun: 'Chain',
  isPattern: true,
  hasOneTrack: true,
  isMeasured: false,
  islRules: 'offsets',
  assumptions: [],
  parameters: [...PATTERN_PARAMETERS, 'revolutions', 'days'],
  tuning: { key: 'satellites', noun: 'count', axis: 'Satellites', bounds: () => [2, Infinity] },
  count: ({ satellites }) => satellites,
  countStep: () => 1,
  describe: ({ revolutions, days }) => `Chain ${revolutions}/${days}`,
  describeTrack: ({ bandHalfWidthDeg, eccentricity, slots }) =>
    eccentricity || slots
      ? `All satellites of the chain follow this ground track. A band (street of coverage) is defined only for ${eccentricity ? 'a circular orbit' : 'evenly spaced satellites'}.`
      : bandHalfWidthDeg === undefined
        ? 'All satellites of the chain follow this ground track. There is no band (street of coverage), because adjacent footprints do not overlap. Other parts of the track may still fill the gaps; see Coverage.'
        : `All satellites of the chain follow this ground track. The band (street of coverage), ${formatNumber(bandHalfWidthDeg, 2)}° to each side, is covered continuously.`,
  givenAltitude: ({ altitudeKm }, figures) =>
    altitudeKm ?? (figures ? Number(figures.altitudeKm.toFixed(2)) : 'set by its cycle'),
  problems: (chain) => [...cycleProblems(chain), ...orbitProblems(chain), ...slotProblems(chain)],
  // A chain whose orbit changes moves to its new repeat altitude.
  followers: (parameter) => ({
    ...replacedBy(parameter),
    ...(['inclinationDeg', 'revolutions', 'days', 'eccentricity'].includes(parameter) && {
      altitudeKm: undefined,
    }),
  }),
  nearestValid: (_chain, _parameter, value) => value,
  mended: (chain) => chain,
  form: chainForm,
} satisfies PatternKind<GivenChain>;
