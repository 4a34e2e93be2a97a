import type { LinkBudget, Weathers } from '../../app/analyses/budget';
import { under } from '../../app/basics/errors';
import { range, toRad } from '../../app/basics/maths';
import type { Site } from '../../app/coverage/serviceArea';
import { inWords } from '../../app/messages/message';
import { budgetLinkOf, budgetSiteOf } from '../../app/network/budgetSite';
import { GATEWAY_MASK_DEG } from '../../app/network/settings';
import { SiteFinder } from '../../app/network/siteFinder';
import type { RadioShell } from '../../app/radio/results';
import { isFeeder } from '../../app/radio/settings';
import type { Scenario } from '../../app/scenario/schema';
import { SPARES } from '../numerics/access/constraints';
import { accessRule } from '../numerics/access/rule';
import { horizonOf } from '../numerics/geography/ground';
import { beamLimits } from '../numerics/orbit/beam';
import { rangeWarnings } from '../numerics/radio/atmosphere';
import { carrierOf, sightAt, type Sight } from '../numerics/radio/carrier';
import { climateFinder } from '../numerics/radio/climate';
import { samplePass, type SamplePass } from '../numerics/radio/samplePass';
import type { Computation } from './computation';
import { needsRadio, radioShells } from './radio';

const CURVE_STEP_DEG = 0.5;

function isZenithExcluded(
  { shells, epoch, coverage }: Scenario,
  site: Site,
  { index, altitudeKm }: RadioShell,
): boolean {
  const { x, y, z } = horizonOf({ ...site, heightM: 1000 * altitudeKm }, coverage.earth).place;
  const terms = { site, beam: beamLimits(shells[index].beam), epoch, coverage };
  return accessRule(terms, [SPARES.gso])(x, y, z, 0).spare < 0;
}

export const budget: Computation<LinkBudget, Parameters<typeof samplePass>[0], SamplePass> = {
  refusal: needsRadio,
  objections: ({ sites = [] }, { budgetSite }) =>
    budgetSite ? under(['analysis', 'budgetSite'], new SiteFinder(sites).problems(budgetSite)) : [],
  work: samplePass,
  // Only the pass needs a thread, and it is kept. So an edit of the radio never waits behind a map.
  async run({ scenario, settings }, { inThreads, remember }) {
    const { epoch, coverage, radio } = scenario;
    const link = budgetLinkOf(scenario);
    const site = { ...budgetSiteOf(scenario), gateway: isFeeder(link) };
    const shells = radioShells(scenario);
    const shell = shells.find(({ index }) => index === settings.referenceShell - 1) ?? shells[0];
    const maskDeg = site.gateway
      ? (site.minElevationDeg ?? GATEWAY_MASK_DEG)
      : Math.max(shell.maskDeg, site.minElevationDeg ?? 0);
    const [carrier, climate] = [carrierOf(radio!, link), climateFinder(radio!.rainGrid)(site)];
    const pathAt = carrier.atmosphere.over(climate);
    const weathersOf = (sight: Sight): Weathers => {
      const path = pathAt(sight.elevationRad);
      return {
        clear: carrier.budget(sight, path()),
        faded: carrier.budget(sight, path(100 - radio!.availabilityPct)),
      };
    };
    const steps = Math.max(1, Math.ceil((90 - maskDeg) / CURVE_STEP_DEG));
    const request = {
      design: { shells: [scenario.shells[shell.index]], epoch, coverage },
      site: { ...site, rainRateMmH: undefined, rainHeightKm: undefined },
    };
    const [pass] = await remember(['sample pass', request], () => inThreads([request]));
    return {
      kind: 'budget',
      link,
      values: carrier.link,
      availabilityPct: radio!.availabilityPct,
      site,
      climate,
      shell: { ...shell, maskDeg },
      isZenithExcluded: isZenithExcluded(scenario, site, shell),
      byElevation: range(steps + 1).map((at) =>
        weathersOf(sightAt(shell.altitudeKm, toRad(maskDeg + ((90 - maskDeg) * at) / steps))),
      ),
      pass: pass.sights.map((sight) => ({ timeS: sight.timeS, ...weathersOf(sight) })),
      warnings: rangeWarnings(carrier.link.frequencyGhz, maskDeg).map(inWords),
    };
  },
};
