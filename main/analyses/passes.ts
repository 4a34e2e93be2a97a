import type { Pass, Passes } from '../../app/analyses/passes';
import { badInput } from '../../app/basics/errors';
import { formatNumber } from '../../app/basics/format';
import { SECONDS_PER_DAY } from '../../app/basics/maths';
import type { Site } from '../../app/coverage/serviceArea';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount, type Design } from '../../app/shells/shells';
import { sitePasses, type PassRequest } from '../numerics/passes/sitePasses';
import { activeShells } from '../numerics/shells/models';
import { shared, type Computation, type Services } from './computation';
import { needsSites } from './sites';

const MOST_PASSES = 400_000;
/** The number of passes is first estimated from a day of about this many pairs of a site and a satellite. */
const TRIAL_PAIRS = 800;

/** Whole hours, or whole minutes below an hour. */
function roundSpanS(spanS: number): number {
  const unitS = spanS < 3600 ? 60 : 3600;
  return unitS * Math.floor(spanS / unitS);
}

/** The passes over the longest span tried that has no more than `most`. The estimate only saves tries; the running count decides. */
export async function cappedPasses(
  design: Design & { sites: Site[] },
  askedS: number,
  services: Services<PassRequest, Pass[][]>,
  most = MOST_PASSES,
): Promise<{ spanS: number; found: Pass[][] }> {
  const satellites = satelliteCount(design);
  const stride = Math.min(satellites, Math.ceil((satellites * design.sites.length) / TRIAL_PAIRS));
  const [trial] = await services
    .quiet()
    .inThreads([{ design, sites: design.sites, spanS: SECONDS_PER_DAY, stride }]);
  const likelyS = (SECONDS_PER_DAY * most) / (trial.flat().length * stride);
  const firstS = askedS <= likelyS ? askedS : Math.max(60, roundSpanS(0.95 * likelyS));
  for (let spanS = firstS; spanS > 0; spanS = roundSpanS(0.6 * spanS)) {
    const count = { found: new Int32Array(new SharedArrayBuffer(4)), most };
    const parts = await services.inThreads(
      shared(design.sites, services.threads).map((sites) => ({
        design,
        sites,
        spanS,
        stride: 1,
        count,
      })),
    );
    if (count.found[0] <= most) return { spanS, found: parts.flat() };
  }
  throw badInput(
    `see over ${formatNumber(most)} passes within a minute. Use fewer sites or satellites.`,
    'sites',
  );
}

function forContacts(scenario: Scenario): Scenario {
  return {
    ...scenario,
    shells: scenario.shells.map((shell) => ({ ...shell, beam: { minElevationDeg: 0 } })),
    coverage: { ...scenario.coverage, minSunElevationDeg: undefined, requiredFold: 1 },
  };
}

export const passes: Computation<Passes, PassRequest, Pass[][]> = {
  refusal: needsSites,
  work: sitePasses,
  sampled: ({ spanS }) => ({ spanS }),
  async run({ scenario: given, settings: { passDays, passContacts } }, services) {
    const scenario = passContacts ? forContacts(given) : given;
    const [all, askedS] = [scenario.sites!, passDays * SECONDS_PER_DAY];
    const { spanS, found } = await cappedPasses({ ...scenario, sites: all }, askedS, services);
    const { requiredFold, minSunElevationDeg } = scenario.coverage;
    const sites = found.map((own, at) => ({ name: all[at].name, passes: own }));
    return {
      kind: 'passes',
      epoch: scenario.epoch,
      spanS,
      askedS,
      requiredFold,
      minSunElevationDeg,
      sites,
      areContacts: passContacts,
      beamElevationDeg: Math.min(
        ...activeShells(scenario).map(({ minElevationDeg }) => minElevationDeg),
      ),
      maskDeg: Math.max(...all.map(({ minElevationDeg = 0 }) => minElevationDeg)),
    };
  },
};
