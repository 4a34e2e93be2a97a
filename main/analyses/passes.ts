import type { Pass, Passes } from '../../app/analyses/passes';
import { SECONDS_PER_DAY } from '../../app/basics/units';
import { satelliteCount } from '../../app/shells/shells';
import { sitePasses, type PassRequest } from '../numerics/coverage/sitePasses';
import type { Computation } from './computation';
import { needsSites, shared } from './sites';

const MOST_PASSES = 400_000;
/** The number of passes is first estimated from a day of this many satellites and sites. */
const TRIAL = { satellites: 100, sites: 8 };

export const passes: Computation<Passes, PassRequest, Pass[][]> = {
  refusal: needsSites,
  work: sitePasses,
  async run({ scenario, settings: { passDays } }, { inThreads, threads }, context) {
    const [all, askedS] = [scenario.sites!, passDays * SECONDS_PER_DAY];
    const stride = Math.ceil(satelliteCount(scenario) / TRIAL.satellites);
    const some = all.filter((_, at) => at % Math.ceil(all.length / TRIAL.sites) === 0);
    const [trial] = await inThreads(
      [{ flight: scenario, sites: some, spanS: SECONDS_PER_DAY, stride }],
      { signal: context.signal },
    );
    const perHour = (trial.flat().length * stride * all.length) / some.length / 24;
    const spanS = Math.min(askedS, 3600 * Math.ceil(MOST_PASSES / perHour));
    const found = await inThreads(
      shared(all, threads).map((sites) => ({ flight: scenario, sites, spanS, stride: 1 })),
      context,
    );
    const { requiredFold, minSunElevationDeg } = scenario.coverage;
    const sites = found.flat().map((own, at) => ({ name: all[at].name, passes: own }));
    return {
      kind: 'passes',
      epoch: scenario.epoch,
      spanS,
      askedS,
      requiredFold,
      minSunElevationDeg,
      sites,
    };
  },
};
