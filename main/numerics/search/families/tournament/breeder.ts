import { WGS84_RADIUS_KM } from '../../../../../app/basics/earth';
import {
  clamp,
  divisors,
  getOrAdd,
  modulo,
  range,
  sum,
  toDeg,
  toRad,
  TWO_PI,
} from '../../../../../app/basics/maths';
import type { Family } from '../../../../../app/scenario/searchSettings';
import { chainOf, isChain } from '../../../../../app/shells/chain';
import type { GivenPattern } from '../../../../../app/shells/kinds';
import { satelliteCount } from '../../../../../app/shells/shells';
import { walkerOf } from '../../../../../app/shells/walker';
import { repeatOrbitsBetween, type RepeatChoice } from '../../../orbit/repeatChoices';
import { altitudeForCycleKm } from '../../../orbit/repeatOrbit';
import { highestSunSynchronousKm } from '../../../orbit/secularRates';
import { patternOf } from '../../../shells/patterns';
import { pickFrom, type Random } from '../layout';
import type { Mission } from '../mission';
import { latticeOf, planesOf, stacked } from './designs';
import { bunchingOf } from './evenness';
import { NS_PER_WORK } from './gauge';

/** What a breeder knows of its mission's scale. */
export interface Habitat {
  mission: Mission;
  families: Family[];
  footprintRad: number;
  /** The furthest from the equator that the service matters. */
  topLatDeg: number;
  /** Whether satellites are so few that bunched patterns, and where their nodes lie, may serve better. */
  isSparse: boolean;
}

const LONGEST_CYCLE_DAYS = 8;
const rounded = (value: number, decimals = 2): number => Number(value.toFixed(decimals));

/** Draws shells at random, and changes those of a design that did well. */
export class Breeder {
  work = 0;
  private readonly cycles = new Map<number, RepeatChoice[]>();

  constructor(
    private readonly habitat: Habitat,
    private readonly random: Random,
  ) {}

  /** A design of so many shells and about so many satellites. It keeps the shells of `base`, made smaller to leave room for the rest. */
  draw(shells: number, satellites: number, base: GivenPattern[] = []): GivenPattern[] | undefined {
    const { random } = this;
    const added = range(shells - base.length).map(() =>
      base.length ? 0.05 + 0.6 * random() ** 2 : 0.15 + random(),
    );
    const scale = satellites / (sum(added) + (base.length ? 1 : 0));
    const kept = base.map((shell) =>
      this.refilled(
        this.tilted(shell, 4 * random()),
        (scale * shell.satellites) / satelliteCount({ shells: base }),
      ),
    );
    return this.design([
      ...kept,
      ...added.map((share, at) => this.fresh(scale * share, !at && !base.length)),
    ]);
  }

  /** A design like another, with about so many satellites. */
  vary(parent: GivenPattern[], satellites: number): GivenPattern[] | undefined {
    const { random } = this;
    const shells: (GivenPattern | undefined)[] = [...parent];
    const [one, other] = range(2).map(() => Math.floor(random() * parent.length));
    const counts = parent.map((shell) => shell.satellites);
    const change = satellites - sum(counts);
    if (Math.abs(change) < 0.2 * counts[one]) counts[one] += change;
    else
      counts.forEach(
        (count, at) => (counts[at] = (count * satellites) / satelliteCount({ shells: parent })),
      );
    const move = random();
    if (move < 0.35 && one !== other) {
      const moved = Math.min(counts[one] - 1, counts[other]) * 0.4 * random() ** 2;
      [counts[one], counts[other]] = [counts[one] - moved, counts[other] + moved];
    }
    const isTilted = random() < 0.7;
    if (isTilted) shells[one] = this.tilted(parent[one], pickFrom([0.3, 1, 3, 6], random));
    if (this.habitat.isSparse || isChain(parent[one]))
      shells[one] = random() < 0.4 ? this.turned(shells[one]!) : shells[one];
    counts.forEach((count, at) => {
      const isNew =
        Math.round(count) !== parent[at].satellites ||
        (at === one && (!isTilted || random() < 0.3));
      if (isNew) shells[at] = this.refilled(shells[at]!, count);
    });
    if (move > 0.92) shells[one] = this.fresh(counts[one], parent.length === 1);
    return this.design(shells);
  }

  private design(shells: (GivenPattern | undefined)[]): GivenPattern[] | undefined {
    const { mission } = this.habitat;
    if (
      !shells.every(
        (shell) => shell && this.isFlyable(shell) && this.bunching(shell, 1e-3) < Infinity,
      )
    )
      return undefined;
    return planesOf(shells as GivenPattern[]) <= mission.mostPlanes
      ? stacked(shells as GivenPattern[], mission)
      : undefined;
  }

  private isFlyable(shell: GivenPattern): boolean {
    if (!isChain(shell) || shell.inclinationDeg === undefined) return true;
    const altitudeKm =
      altitudeForCycleKm(shell.revolutions / shell.days, shell.inclinationDeg) ?? NaN;
    this.work += 60;
    return (
      altitudeKm >= this.habitat.mission.lowestKm && altitudeKm <= this.habitat.mission.highestKm
    );
  }

  private gaussian(): number {
    return Math.sqrt(-2 * Math.log(1 - this.random())) * Math.cos(TWO_PI * this.random());
  }

  private fresh(satellites: number, mustReach: boolean): GivenPattern | undefined {
    const { random, habitat } = this;
    const { mission, topLatDeg, footprintRad, isSparse } = habitat;
    const family = pickFrom(habitat.families, random);
    const lowestDeg = mustReach ? Math.max(0, topLatDeg - toDeg(footprintRad)) : 0;
    const highestDeg =
      family === 'star' || random() < 0.15
        ? 90
        : Math.min(90, topLatDeg + toDeg(footprintRad) / 2 + 5);
    const tiltDeg = rounded(lowestDeg + (highestDeg - lowestDeg) * random());
    const needsSun = mission.coverage.minSunElevationDeg !== undefined;
    const isSunSynchronous =
      isSparse &&
      mission.highestKm < highestSunSynchronousKm() &&
      random() < (needsSun ? 0.5 : 0.12);
    const inclinationDeg = isSparse && random() < 0.4 ? 180 - tiltDeg : tiltDeg;
    const orbit = isSunSynchronous
      ? {
          sunSynchronous: true,
          inclinationDeg: undefined!,
          nodeLongitudeDeg: undefined,
          nodeLocalTimeH: rounded(6 + 8 * random()),
        }
      : {
          inclinationDeg,
          nodeLongitudeDeg: isSparse || family === 'chain' ? rounded(360 * random()) : 0,
        };
    const common = { ...orbit, beam: mission.beam, satellites: 1 };
    if (family !== 'chain')
      return this.refilled(
        walkerOf({
          ...common,
          pattern: family === 'star' ? 'star' : 'delta',
          altitudeKm: mission.highestKm,
          planes: 1,
          phasing: 0,
        }),
        satellites,
      );
    const cycles = this.cyclesAt(isSunSynchronous ? undefined : inclinationDeg);
    if (!cycles.length) return undefined;
    const { revolutions, days } = cycles[Math.floor(cycles.length * random() ** 3)];
    return this.refilled(chainOf({ ...common, revolutions, days }), satellites);
  }

  /** The highest first. */
  private cyclesAt(inclinationDeg?: number): RepeatChoice[] {
    const { lowestKm, highestKm, longestCycleDays } = this.habitat.mission;
    const nearDeg = inclinationDeg === undefined ? undefined : 5 * Math.round(inclinationDeg / 5);
    return getOrAdd(this.cycles, nearDeg ?? -1, () => {
      this.work += 40_000;
      const days = Math.min(LONGEST_CYCLE_DAYS, longestCycleDays);
      return repeatOrbitsBetween(lowestKm, highestKm, days, nearDeg).sort(
        (a, b) => b.altitudeKm - a.altitudeKm,
      );
    });
  }

  private tilted(shell: GivenPattern, byDeg: number): GivenPattern {
    const { inclinationDeg } = shell;
    if (inclinationDeg === undefined) return this.turned(shell);
    const tiltDeg = clamp(inclinationDeg + byDeg * this.gaussian(), 0, 180);
    // A retrograde pattern that drifts is the mirror image of a prograde one, and harder to launch.
    return {
      ...shell,
      inclinationDeg: rounded(
        this.habitat.isSparse || isChain(shell) ? tiltDeg : Math.min(tiltDeg, 180 - tiltDeg),
      ),
    };
  }

  /** With its node moved, or its planes fanned out differently. */
  private turned(shell: GivenPattern): GivenPattern {
    const byDeg = pickFrom([2, 10, 60], this.random) * this.gaussian();
    if (!isChain(shell) && shell.planeSpacingDeg && this.random() < 0.5)
      return {
        ...shell,
        planeSpacingDeg: rounded(clamp(shell.planeSpacingDeg + byDeg / shell.planes, 0.01, 180), 4),
      };
    return shell.nodeLocalTimeH === undefined
      ? { ...shell, nodeLongitudeDeg: rounded(modulo((shell.nodeLongitudeDeg ?? 0) + byDeg, 360)) }
      : { ...shell, nodeLocalTimeH: rounded(modulo(shell.nodeLocalTimeH + byDeg / 15, 24)) };
  }

  /** The same orbit with about so many satellites: of a few lattices drawn at random, the one that bunches least. */
  private refilled(shell: GivenPattern, about: number): GivenPattern | undefined {
    const { random, habitat } = this;
    const count = Math.max(1, Math.round(about));
    const draws = Math.min(
      count,
      habitat.isSparse ? pickFrom([1, 1, 4], random) : pickFrom([8, 32, 128], random),
    );
    const spacingRad = Math.sqrt((4 * Math.PI) / count);
    const scaleRad = 0.6 * spacingRad * Math.max(1, habitat.footprintRad / spacingRad) ** random();
    let [best, least] = [undefined as GivenPattern | undefined, Infinity];
    for (let draw = 0; draw < draws + 4 && (draw < draws || !best); draw++) {
      const own = this.latticed(shell, count);
      const bunching = this.bunching(own, scaleRad) / own.satellites;
      if (bunching < least) [best, least] = [own, bunching];
    }
    return best;
  }

  private latticed(shell: GivenPattern, count: number): GivenPattern {
    const { random } = this;
    if (isChain(shell))
      return { ...shell, satellites: Math.max(1, count - Math.floor(0.04 * count * random())) };
    const { mostPlanes, coverage } = this.habitat.mission;
    const isFan = shell.pattern === 'star';
    const most = Math.min(mostPlanes, isFan ? 12 + 2 * Math.sqrt(count) : count);
    const all = divisors(count).filter((planes) => planes <= most);
    let before = random() * sum(all);
    // A count that few numbers of planes divide gives way to one nearby.
    const planes =
      most < count && random() < 0.5
        ? Math.ceil(most * random())
        : random() < 0.5
          ? pickFrom(all, random)
          : all.find((own) => (before -= own) < 0)!;
    const needsSun = shell.sunSynchronous && coverage.minSunElevationDeg !== undefined;
    const fanDeg = needsSun && isFan ? 20 + 140 * random() : 150 + 60 * random();
    return {
      ...shell,
      satellites: planes * Math.max(1, Math.floor(count / planes)),
      planes,
      phasing: Math.floor(planes * random()),
      planeSpacingDeg: isFan && planes > 1 ? rounded(fanDeg / planes, 4) : undefined,
    };
  }

  private bunching(shell: GivenPattern, scaleRad: number): number {
    const { highestKm, leastApproachKm } = this.habitat.mission;
    this.work += (18 * shell.satellites + 500) / NS_PER_WORK;
    const inclinationRad = toRad(shell.inclinationDeg ?? patternOf(shell).inclinationDeg(shell));
    return bunchingOf(
      latticeOf(shell),
      inclinationRad,
      scaleRad,
      leastApproachKm / (WGS84_RADIUS_KM + highestKm),
    );
  }
}
