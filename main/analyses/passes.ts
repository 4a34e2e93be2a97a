import type { Pass, Passes } from '../../app/analyses/passes';
import { SECONDS_PER_DAY } from '../../app/basics/units';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount } from '../../app/shells/shells';
import { sitePasses, type PassRequest } from '../numerics/coverage/sitePasses';
import { flyingShells } from '../numerics/shells/models';
import type { Computation } from './computation';
import { needsSites, shared } from './sites';

const MOST_PASSES = 400_000;
/** The number of passes is first estimated from a day of this many satellites and sites. */
const TRIAL = { satellites: 100, sites: 8 };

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
  async run(
    { scenario: given, settings: { passDays, passContacts } },
    { inThreads, threads },
    context,
  ) {
    const scenario = passContacts ? forContacts(given) : given;
    const [all, askedS] = [scenario.sites!, passDays * SECONDS_PER_DAY];
    const stride = Math.ceil(satelliteCount(scenario) / TRIAL.satellites);
    const some = all.filter((_, at) => at % Math.ceil(all.length / TRIAL.sites) === 0);
    const [trial] = await inThreads(
      [{ flight: scenario, sites: some, spanS: SECONDS_PER_DAY, stride }],
      { signal: context.signal },
    );
    const perHour = (trial.flat().length * stride * all.length) / some.length / 24;
    const hours = MOST_PASSES / perHour;
    const spanS = Math.min(
      askedS,
      hours < 1 ? 60 * Math.ceil(60 * hours) : 3600 * Math.ceil(hours),
    );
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
      areContacts: passContacts,
      beamElevationDeg: Math.min(
        ...flyingShells(scenario).map(({ minElevationDeg }) => minElevationDeg),
      ),
      maskDeg: Math.max(...all.map(({ minElevationDeg = 0 }) => minElevationDeg)),
    };
  },
};
