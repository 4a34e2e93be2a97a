import type { AvoidanceCost, Served } from '../../app/analyses/avoidance';
import { marginKmOf } from '../../app/coverage/margin';
import { serviceSitesOf, withSites } from '../../app/coverage/serviceArea';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount, servedAvoidanceDeg, withAvoidance } from '../../app/shells/shells';
import { needsShell, type Computation } from './computation';

function ignoringArc(scenario: Scenario): Scenario {
  const coverage = withSites(scenario);
  const sites = serviceSitesOf(coverage)?.map((site) => ({ ...site, gsoAvoidanceDeg: undefined }));
  return {
    ...withAvoidance(scenario),
    coverage: sites ? { ...coverage, target: { sites } } : coverage,
  };
}

export const avoidance: Computation<AvoidanceCost> = {
  refusal: (scenario) =>
    needsShell(scenario) ??
    (servedAvoidanceDeg(scenario)
      ? undefined
      : 'No shell avoids the geostationary (GSO) arc, as a Ku- or Ka-band system must. Set an avoidance angle to see the effect on coverage.'),
  async run({ scenario }, services) {
    const designs = [scenario, ignoringArc(scenario)];
    const [avoiding, ignoring] = await services.inTurn(
      designs,
      async (design, part): Promise<Served> => {
        const { overall, rows, sites } = await part.coverage(design);
        return {
          overall,
          places: sites ?? rows,
          marginKm: marginKmOf(await part.quiet().prove(design)),
        };
      },
    );
    return {
      kind: 'avoidance',
      settings: withSites(scenario),
      satellites: satelliteCount(scenario),
      avoidanceDeg: servedAvoidanceDeg(scenario),
      avoiding,
      ignoring,
    };
  },
};
