import type { Pass, Passes } from '../../app/analyses/passes';
import { badInput, problem, type Problem } from '../../app/basics/errors';
import { formatNumber } from '../../app/basics/format';
import { SECONDS_PER_DAY, SECONDS_PER_YEAR } from '../../app/basics/maths';
import { momentMs } from '../../app/basics/validation';
import type { Site } from '../../app/coverage/serviceArea';
import { SiteFinder } from '../../app/network/siteFinder';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount, type Design } from '../../app/shells/shells';
import { sitePasses, type PassRequest } from '../numerics/passes/sitePasses';
import { activeShells } from '../numerics/shells/models';
import { shared, type Computation, type Services } from './computation';
import { needsSites, siteProblems } from './sites';

const MOST_PASSES = 400_000;
/** The number of passes is first estimated from a day of about this many pairs of a site and a satellite. */
const TRIAL_PAIRS = 800;
const LATEST_YEARS = 10;

/** Whole hours, or whole minutes below an hour. */
function roundSpanS(spanS: number): number {
  const unitS = spanS < 3600 ? 60 : 3600;
  return unitS * Math.floor(spanS / unitS);
}

/** The passes over the longest span tried that has no more than `most`. The estimate only saves tries; the running count decides. */
export async function cappedPasses(
  { startS, ...design }: Design & { sites: Site[]; startS?: number },
  askedS: number,
  services: Services<PassRequest, Pass[][]>,
  most = MOST_PASSES,
): Promise<{ spanS: number; found: Pass[][] }> {
  const satellites = satelliteCount(design);
  const stride = Math.min(satellites, Math.ceil((satellites * design.sites.length) / TRIAL_PAIRS));
  const [trial] = await services
    .quiet()
    .inThreads([{ design, sites: design.sites, startS, spanS: SECONDS_PER_DAY, stride }]);
  const likelyS = (SECONDS_PER_DAY * most) / (trial.flat().length * stride);
  const firstS = askedS <= likelyS ? askedS : Math.max(60, roundSpanS(0.95 * likelyS));
  for (let spanS = firstS; spanS > 0; spanS = roundSpanS(0.6 * spanS)) {
    const count = { found: new Int32Array(new SharedArrayBuffer(4)), most };
    const parts = await services.inThreads(
      shared(design.sites, services.threads).map((sites) => ({
        design,
        sites,
        startS,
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

function startProblems({ epoch }: Scenario, passStart: string): Problem[] {
  const afterS = (momentMs(passStart) - Date.parse(epoch)) / 1000;
  const [isEarly, isLate] = [afterS <= -SECONDS_PER_DAY, afterS > LATEST_YEARS * SECONDS_PER_YEAR];
  return isEarly || isLate
    ? problem(
        `is ${isEarly ? 'before' : `over ${LATEST_YEARS} years after`} the scenario’s epoch, ${epoch.slice(0, 10)}; choose another date, or move the epoch.`,
        'analysis',
        'passStart',
      )
    : [];
}

export const passes: Computation<Passes, PassRequest, Pass[][]> = {
  refusal: needsSites,
  work: sitePasses,
  objections: (scenario, { passStart, passSite }) => [
    ...siteProblems(scenario, 'passSite', passSite),
    ...(passStart ? startProblems(scenario, passStart) : []),
  ],
  sampled: ({ startS, spanS }) => ({ spanS: startS + spanS }),
  async run(
    { scenario: given, settings: { passSite, passStart, passDays, passContacts } },
    services,
  ) {
    const scenario = passContacts ? forContacts(given) : given;
    const [sitesGiven, askedS] = [scenario.sites!, passDays * SECONDS_PER_DAY];
    const all = passSite ? [sitesGiven[new SiteFinder(sitesGiven).placeOf(passSite)!]] : sitesGiven;
    // The epoch's own date starts at the epoch.
    const startS = passStart
      ? Math.max(0, (momentMs(passStart) - Date.parse(scenario.epoch)) / 1000)
      : 0;
    const { spanS, found } = await cappedPasses(
      { ...scenario, sites: all, startS },
      askedS,
      services,
    );
    const { requiredFold, minSunElevationDeg } = scenario.coverage;
    const sites = found.map((own, at) => ({
      name: all[at].name,
      gateway: all[at].gateway,
      passes: own,
    }));
    return {
      kind: 'passes',
      epoch: scenario.epoch,
      startS,
      spanS,
      askedS,
      requiredFold,
      minSunElevationDeg,
      sites,
      areContacts: passContacts,
      beamElevationDeg: Math.min(
        ...activeShells(scenario).map(({ minElevationDeg }) => minElevationDeg),
      ),
      maskDeg: Math.max(
        ...all.map(({ gateway, minElevationDeg = 0 }) => (gateway ? 0 : minElevationDeg)),
      ),
    };
  },
};
