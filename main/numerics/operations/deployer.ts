import type { LaunchSettings } from '../../../app/analyses/campaign';
import { getOrAdd, range } from '../../../app/basics/maths';
import type { Design } from '../../../app/shells/shells';
import type { Tick } from '../tick';
import { soonestLoads } from './launchOrder';
import {
  arrivalDaysOf,
  launchDays,
  loadsInOrder,
  scheduled,
  type PlannedShell,
  type ShellLoads,
} from './launchPlan';
import type { Load } from './loads';
import { Sightings } from './sightings';

export interface DeploymentRequest {
  design: Design;
  settings: LaunchSettings;
}

/** Points of a curve of service against the day. */
export type ServiceCurve = [day: number, pct: number][];

export const CURVE_STEPS = 160;

/** Deploys a design's chains and Walker shells in any order. An order lists their places in the user's own. */
export class Deployer {
  readonly shells: ShellLoads[];
  readonly sightings: Sightings;
  /** For each sample, its fold from each shell, and from the lists and element sets that are there from the start. */
  readonly shellFolds: Int32Array[];
  readonly firstFolds: Int32Array;
  private readonly settings: LaunchSettings;
  private readonly samplesOf: Int32Array[][];
  private readonly known = new Map<string, ShellLoads>();

  constructor({ design, settings }: DeploymentRequest, tick: Tick) {
    this.settings = settings;
    this.shells = loadsInOrder(design, settings);
    this.sightings = new Sightings(design, tick);
    const { samples, starts } = this.sightings;
    this.samplesOf = this.shells.map(({ index, loads }) => {
      const served = this.sightings.servedBy(index);
      return loads.map(({ members }) => Int32Array.from(members.flatMap((k) => served[k])));
    });
    this.firstFolds = starts.slice(1).map((end, sample) => end - starts[sample]);
    this.shellFolds = this.samplesOf.map((loads) => {
      const folds = new Int32Array(samples);
      for (const own of loads)
        for (const sample of own) {
          folds[sample]++;
          this.firstFolds[sample]--;
        }
      return folds;
    });
  }

  samplesServedBy(place: number, { members }: Load): Int32Array {
    return this.samplesOf[place][
      this.shells[place].loads.findIndex((own) => own.members === members)
    ];
  }

  /** The best order of a shell's launches depends on which shells are there, and not on their order. */
  loadsIn(order: number[]): ShellLoads[] {
    return order.map((place, at) => {
      const before = order.slice(0, at).sort((a, b) => a - b);
      return getOrAdd(this.known, [...before, place].join(), () => {
        const folds = this.firstFolds.slice();
        for (const other of before)
          this.shellFolds[other].forEach((fold, sample) => (folds[sample] += fold));
        const service = { samplesOf: this.samplesOf[place], folds, worth: this.sightings.worth };
        const shell = this.shells[place];
        return {
          ...shell,
          loads: soonestLoads(shell.loads, service, this.settings.launchEveryDays),
        };
      });
    });
  }

  /** For each shell, in the user's own order, the day on which each satellite is in its slot. */
  arrivalsIn(order: number[]): Float64Array[] {
    const shells = this.loadsIn(order);
    const days = launchDays(shells, this.settings);
    return this.shells.map((_, place) => {
      const at = order.indexOf(place);
      return arrivalDaysOf(shells[at], days[at]);
    });
  }

  /** The availability on even steps from day 0 to `endDay`, and its exact mean over that time. */
  availability(arrivals: Float64Array[], endDay: number): { curve: ServiceCurve; meanPct: number } {
    const { firsts } = this.sightings;
    const fleet = new Float64Array(firsts.at(-1));
    this.shells.forEach(({ index }, place) => fleet.set(arrivals[place], firsts[index]));
    const gains = new Float64Array(CURVE_STEPS + 1);
    let [mean, share] = [0, 0];
    this.sightings.forEachGain(fleet, (day, gain) => {
      const part = Math.min(1, day / endDay);
      gains[Math.ceil(part * CURVE_STEPS)] += gain;
      mean += gain * (1 - part);
    });
    return {
      curve: Array.from(gains, (gain, step) => [
        (endDay * step) / CURVE_STEPS,
        Math.min(100, 100 * (share += gain)),
      ]),
      meanPct: 100 * mean,
    };
  }
}

/** A campaign that needs no time, as when the parking orbit is the shell's, still gets a day. */
export function endDayOf(arrivals: Float64Array[]): number {
  return Math.max(1, ...arrivals.map((days) => days.reduce((a, b) => Math.max(a, b))));
}

export interface Campaign {
  shells: PlannedShell[];
  availability: ServiceCurve;
}

/** The campaign in the user's order of shells, with the launches of each in the order that serves soonest. */
export function soonestCampaign(request: DeploymentRequest, tick: Tick): Campaign {
  const deployer = new Deployer(request, tick);
  const order = range(deployer.shells.length);
  const arrivals = deployer.arrivalsIn(order);
  return {
    shells: scheduled(deployer.loadsIn(order), request.settings),
    availability: deployer.availability(arrivals, endDayOf(arrivals)).curve,
  };
}
