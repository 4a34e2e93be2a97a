import { clamp, range, toRad } from '../../../../app/basics/maths';
import type { Variable } from '../../../../app/scenario/searchSettings';
import type { Chain } from '../../../../app/shells/chain';
import { repeatOrbitsBetween } from '../../orbit/repeatChoices';
import { altitudeForCycleKm, type Cycle } from '../../orbit/repeatOrbit';
import { safeCountFor } from './limits';
import { binsOf } from './samples';
import { countBounds, totalOf, type Space } from './space';

/** Random changes to a design, each repaired to lie within the limits where it can. */
export class Moves {
  private cycles?: Cycle[];

  constructor(
    private readonly space: Space,
    readonly random: () => number,
  ) {}

  varies(variable: Variable): boolean {
    return this.space.vary.includes(variable);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  /** One change of shape, mostly small. */
  nudge(chains: Chain[], budget: number): Chain[] {
    const place = this.pick(range(chains.length));
    const size = this.pick([0.1, 0.1, 0.4, 1, 3]) * this.spread();
    const kinds = (
      [
        'counts',
        'counts',
        'counts',
        'inclinations',
        'inclinations',
        'inclinations',
        'cycle',
        'chains',
      ] as const
    ).filter((kind) => this.varies(kind));
    const kind = this.pick(kinds);
    if (kind === 'cycle') return this.repaired(this.onCycle(chains, this.anyCycle()), budget, true);
    if (kind === 'chains')
      return this.repaired(
        this.withChains(chains, chains.length + this.pick([-1, 1])),
        budget,
        true,
      );
    const chain = chains[place];
    if (kind === 'inclinations')
      return this.repaired(
        chains.with(place, this.inclined(chain, chain.inclinationDeg + 3 * size)),
        budget,
        this.random() < 0.5,
      );
    const [low, high] = countBounds(this.space, place);
    const step =
      Math.sign(size) * Math.ceil(Math.abs(size) * Math.min(0.1 * chain.satellites, high - low));
    const satellites =
      this.random() < 0.2 && high - low < 200
        ? low + Math.floor(this.random() * (high - low + 1))
        : chain.satellites + step;
    return this.repaired(chains.with(place, { ...chain, satellites }), budget, this.random() < 0.3);
  }

  /** A design that owes little to the present one. */
  leap(budget: number): Chain[] {
    const { start, mostChains } = this.space;
    let chains = this.varies('cycle') ? this.onCycle(start, this.anyCycle()) : start;
    if (this.varies('chains'))
      chains = this.withChains(chains, 1 + Math.floor(this.random() ** 2 * mostChains));
    const highestDeg = Math.max(...start.map(({ inclinationDeg }) => inclinationDeg));
    const shuffled = chains.map((chain, place) => {
      const { bins, binDeg } = binsOf(chains, 'coarse');
      return {
        ...(this.varies('inclinations')
          ? this.inclined(chain, highestDeg + (place ? 15 : 4) * this.spread())
          : chain),
        ...(this.varies('counts') && {
          satellites: Math.round(chain.satellites * (1 + 0.3 * this.spread())),
        }),
        ...(this.varies('offsets') && {
          nodeLongitudeDeg: Number((binDeg * this.pick(range(bins))).toFixed(6)),
        }),
      };
    });
    // A dense chain that keeps its satellites apart is rare, and may lie well under the budget.
    return this.repaired(shuffled, budget * (1 - 0.4 * this.random() ** 2), true);
  }

  /** Scales the counts into the budget, or up to it if `fills`, and lowers each to one that is safe. */
  repaired(chains: Chain[], budget: number, fills: boolean): Chain[] {
    if (!this.varies('counts')) return chains;
    const scale = Math.min(fills ? Infinity : 1, budget / totalOf(chains));
    return chains.map((chain, place) => {
      const [low, high] = countBounds(this.space, place);
      const scaled = {
        ...chain,
        satellites: clamp(Math.floor(chain.satellites * scale), low, high),
      };
      return { ...scaled, satellites: safeCountFor(scaled, this.space.leastApproachKm, low) };
    });
  }

  /** From −1 to 1, most often near 0. */
  private spread(): number {
    return this.random() - this.random();
  }

  private inclined(chain: Chain, wantedDeg: number): Chain {
    const inclinationDeg = clamp(Number(wantedDeg.toFixed(2)), 0, 180);
    const isFeasible =
      altitudeForCycleKm(chain.revolutions / chain.days, toRad(inclinationDeg)) !== undefined;
    return isFeasible ? { ...chain, inclinationDeg, altitudeKm: undefined } : chain;
  }

  private anyCycle(): Cycle {
    const { start, lowestKm, highestKm, longestCycleDays } = this.space;
    this.cycles ??= [
      start[0],
      ...repeatOrbitsBetween(lowestKm, highestKm, longestCycleDays, start[0].inclinationDeg),
    ];
    return this.pick(this.cycles);
  }

  private onCycle(chains: Chain[], { revolutions, days }: Cycle): Chain[] {
    const isFeasible = chains.every(
      ({ inclinationDeg }) =>
        altitudeForCycleKm(revolutions / days, toRad(inclinationDeg)) !== undefined,
    );
    return isFeasible
      ? chains.map((chain) => ({ ...chain, revolutions, days, altitudeKm: undefined }))
      : chains;
  }

  /** Drops chains at random, or adds ones like the first, lower in inclination so as to fly apart from it. */
  private withChains(chains: Chain[], wanted: number): Chain[] {
    const count = clamp(wanted, 1, this.space.mostChains);
    let changed = chains;
    while (changed.length > count) {
      const dropped = 1 + Math.floor(this.random() * (changed.length - 1));
      changed = changed.filter((_, place) => place !== dropped);
    }
    while (changed.length < count) {
      const lowestDeg = Math.min(...changed.map(({ inclinationDeg }) => inclinationDeg));
      changed = [
        ...changed,
        this.inclined({ ...changed[0], name: undefined }, lowestDeg - 5 - 3 * this.random()),
      ];
    }
    const share = totalOf(chains) / totalOf(changed);
    return changed.map((chain) => ({
      ...chain,
      satellites: Math.max(1, Math.floor(chain.satellites * share)),
    }));
  }
}
