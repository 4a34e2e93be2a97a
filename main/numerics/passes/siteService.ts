import type { SiteService } from '../../../app/analyses/sites';
import { sum } from '../../../app/basics/maths';
import { foldNeededAt, type Site } from '../../../app/coverage/serviceArea';
import type { TimeSteps } from '../../../app/coverage/settings';
import { shellName, type Design } from '../../../app/shells/shells';
import { serviceFinder } from '../access/siteIndex';
import { fleetsOf } from '../shells/models';
import type { Tick } from '../tick';

export interface SiteRequest extends TimeSteps {
  design: Design;
  sites: Site[];
}

function gapsOf(folds: Int32Array, requiredFold: number, stepS: number): SiteService['gaps'] {
  const gaps: SiteService['gaps'] = [];
  folds.forEach((fold, step) => {
    if (fold >= requiredFold) return;
    if (step === 0 || folds[step - 1] >= requiredFold)
      gaps.push({ startS: step * stepS, durationS: 0 });
    gaps[gaps.length - 1].durationS += stepS;
  });
  return gaps;
}

/** Follows every satellite from each site. A terminal keeps its satellite until it sets, then takes the highest. */
export function siteService(
  { design, sites, stepS, steps }: SiteRequest,
  tick: Tick,
): SiteService[] {
  const fleets = fleetsOf(design, stepS).map((fleet) => ({
    fleet,
    find: serviceFinder(fleet, sites, design),
  }));

  const shellIndices = [...new Set(fleets.map(({ fleet }) => fleet.shellIndex))];
  const watches = sites.map(() => ({
    shells: shellIndices.map((index) => ({
      index,
      name: shellName(design.shells[index], index),
      folds: new Int32Array(steps),
    })),
    inView: new Set<number>(),
    held: -1,
    passes: 0,
    handOvers: 0,
  }));
  for (let step = 0; step < steps; step++) {
    tick(step / steps);
    const views = sites.map(() => ({
      inView: new Set<number>(),
      highest: -1,
      highestSine: -1,
    }));
    let first = 0;
    for (const { fleet, find } of fleets) {
      const shell = shellIndices.indexOf(fleet.shellIndex);
      find(step * stepS, (site, k, sine) => {
        const [watch, view] = [watches[site], views[site]];

        watch.shells[shell].folds[step]++;
        view.inView.add(first + k);
        if (step > 0 && !watch.inView.has(first + k)) watch.passes++;
        if (sine > view.highestSine) [view.highest, view.highestSine] = [first + k, sine];
      });
      first += fleet.count;
    }
    for (const [at, watch] of watches.entries()) {
      const { inView, highest } = views[at];
      if (!inView.has(watch.held)) {
        if (watch.held >= 0 && highest >= 0) watch.handOvers++;
        watch.held = highest;
      }
      watch.inView = inView;
    }
  }
  const hours = (steps * stepS) / 3600;
  return watches.map(({ shells, passes, handOvers }, at) => {
    const folds = new Int32Array(steps).map((_, step) =>
      sum(shells.map((shell) => shell.folds[step])),
    );
    const requiredFold = foldNeededAt(sites[at], design.coverage.requiredFold);
    const gaps = gapsOf(folds, requiredFold, stepS);
    return {
      ...sites[at],
      shells,
      gaps,
      minFold: folds.reduce((least, fold) => Math.min(least, fold)),
      meanFold: folds.reduce((total, fold) => total + fold) / steps,
      availabilityPct: (100 * folds.filter((fold) => fold >= requiredFold).length) / steps,
      maxGapS: gaps.reduce((longest, { durationS }) => Math.max(longest, durationS), 0),
      gapsPerHour: gaps.length / hours,
      passesPerHour: passes / hours,
      handOversPerHour: handOvers / hours,
    };
  });
}
