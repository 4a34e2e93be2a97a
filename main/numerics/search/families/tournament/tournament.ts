import { clamp, range, sum, toRad } from '../../../../../app/basics/maths';
import { canonicalText } from '../../../../../app/basics/canonical';
import type { Guide } from '../../../../../app/requirements/guides';
import type { Entrant, SubSearch, Tournament } from '../../../../../app/search/familyState';
import type { GivenPattern } from '../../../../../app/shells/kinds';
import { satelliteCount } from '../../../../../app/shells/shells';
import { footprintAngleRad } from '../../../orbit/beam';
import { secularRates } from '../../../orbit/secularRates';
import type { Tick } from '../../../tick';
import type { SubSearchResult, SubSearchTask } from '../evaluator';
import { pickFrom, type Random } from '../layout';
import { heightOf, randomOf, type Mission } from '../mission';
import { distancesFromEquator, extentOfSpans } from '../samplePoints';
import { Breeder } from './breeder';
import { demandOf } from './demand';
import { DemandGauge } from './demandGauge';
import { flown, placed } from './designs';
import { LEVELS, type Gauge } from './gauge';
import { PlaceGauge } from './placeGauges';
import { RevisitGauge } from './revisitGauge';
import { pooled, ranked, SLOPES } from './standings';

type Own = SubSearch & { tournament: Tournament };

/** The rough size of a mission. */
export interface Scale {
  footprintRad: number;
  /** How long an overhead pass lasts. */
  passS: number;
  /** A first guess at the satellites that it takes. */
  satellites: number;
  topLatDeg: number;
}

export function scaleOf(mission: Mission): Scale {
  const { radiusKm, beam } = heightOf(mission.highestKm, mission.beam);
  const footprintRad = footprintAngleRad(radiusKm, beam);
  const passS = (2 * footprintRad) / secularRates(radiusKm, 1).argLatRateRadS;
  const demand = mission.network && demandOf(mission.network, footprintRad);
  const topLatDeg = Math.max(
    ...(demand?.users.map(({ latDeg }) => Math.abs(latDeg)) ?? []),
    mission.guides.every(({ kind }) => kind === 'demand') && demand
      ? 0
      : extentOfSpans(distancesFromEquator(mission.coverage))[1],
  );
  const forOneInView =
    (2 * Math.sin(Math.min(Math.PI / 2, toRad(topLatDeg) + footprintRad))) /
    (1 - Math.cos(footprintRad));
  const guessOf = (guide: Guide): number => {
    if (guide.kind === 'fold') return forOneInView * (guide.fold * (guide.timePct / 100) + 0.4);
    if (guide.kind === 'dop') return forOneInView * (4 + 16 / guide.mostPdop);
    if (guide.kind === 'revisit')
      return 1.5 * forOneInView * guide.settings.requiredFold * Math.min(1, passS / guide.mostS);
    return (
      (guide.servedPct / 100) *
      Math.max(forOneInView, (5 * demand!.totalGbps) / demand!.satelliteGbps)
    );
  };
  const satellites =
    mission.aim === 'fewest'
      ? Math.max(1, ...mission.guides.map(guessOf))
      : mission.mostSatellites!;
  return { footprintRad, passS, satellites, topLatDeg };
}

/** Whether it asks only for revisit. Its few satellites make every pattern a case of its own. */
export function isSparseMission({ aim, guides }: Mission): boolean {
  return aim === 'revisit' || (aim === 'fewest' && guides.every(({ kind }) => kind === 'revisit'));
}

/** Solving a frozen orbit, and finding a design its altitudes. */
const WORK = { frozenOrbit: 2000, placing: 10_000, fleet: 60 };
/** A race is no use with fewer. The first ones are short, so that an answer comes soon. */
const FEWEST_ENTRANTS = { first: 24, later: 72 };
const FINALISTS = 2;
/** With no pass after so many rounds, some races draw larger designs, by up to this share. */
const STUCK = { rounds: 2, growth: 0.5 };

/** Races designs that are bred from the pool. Each level keeps a quarter of them, and looks four times as hard. */
class Race {
  designs = 0;
  private spent = 0;
  private readonly gauges: Gauge[];
  private readonly objective?: PlaceGauge | RevisitGauge;
  private readonly breeder: Breeder;
  private readonly scale: Scale;

  constructor(
    private readonly mission: Mission,
    private readonly search: Own,
    private readonly random: Random,
    private readonly tick: () => void,
  ) {
    const { footprintRad, passS, topLatDeg, satellites } = (this.scale = scaleOf(mission));
    const { aim, guides, coverage: settings } = mission;
    this.gauges = guides.map((guide) => {
      if (guide.kind === 'revisit')
        return new RevisitGauge(guide, mission, passS, search.tournament.blindSpots);
      if (guide.kind !== 'demand') return new PlaceGauge(guide, mission, footprintRad);
      const height = heightOf(mission.highestKm, mission.beam);
      return new DemandGauge(
        demandOf(mission.network!, footprintRad),
        guide.servedPct,
        mission,
        height,
      );
    });
    const likelyS = (3 * passS) / (satellites * (1 - Math.cos(footprintRad)));
    const always = {
      kind: 'fold',
      fold: settings.requiredFold,
      timePct: 100,
      areaPct: 100,
      settings,
    } as const;
    if (aim === 'revisit')
      this.objective = new RevisitGauge({ mostS: likelyS, settings }, mission, passS);
    if (aim === 'coverage') this.objective = new PlaceGauge(always, mission, footprintRad);
    const isSparse = isSparseMission(mission);
    const patterns = mission.families.filter((family) => family !== 'slots');
    const isMixed = search.tournament.shells > 1 || search.role === 'improved';
    // Among several shells, a star or a chain is seldom worth its place, so they are drawn less often.
    const families = isMixed
      ? patterns.flatMap((family) => range(family === 'walker' ? 6 : 1).map(() => family))
      : [search.family];
    this.breeder = new Breeder({ mission, families, footprintRad, topLatDeg, isSparse }, random);
  }

  get work(): number {
    return (
      this.spent +
      sum(
        [...this.gauges, this.breeder, ...(this.objective ? [this.objective] : [])].map(
          ({ work }) => work,
        ),
      )
    );
  }

  measured(shells: GivenPattern[], level: number): Entrant {
    const { mission, objective } = this;
    this.tick();
    const isRough = level < LEVELS - 2;
    const design = flown(shells, mission, isRough);
    this.spent +=
      shells.length *
        (isRough || mission.coverage.orbits !== 'osculating' ? WORK.fleet : WORK.frozenOrbit) +
      satelliteCount({ shells }) / 3;
    const cost =
      objective instanceof PlaceGauge
        ? objective.shortShare(design, level)
        : (objective?.excess(design, level) ?? 0);
    return {
      shells,
      cost,
      excess: Math.max(-9, ...this.gauges.map((gauge) => gauge.excess(design, level))),
    };
  }

  /** The finalists of one race of about this much work. `leads` are designs of other sub-searches, which may have fewer shells. */
  run(pool: Entrant[], leads: GivenPattern[][], work: number, slope: number): Entrant[] {
    const [parents, known] = [
      ranked(pool, this.search, slope),
      new Set(pool.map(({ shells }) => canonicalText(shells))),
    ];
    const untilWork = this.work + work / LEVELS;
    const fewest = FEWEST_ENTRANTS[this.search.tournament.rounds ? 'later' : 'first'];
    let field: Entrant[] = [];
    for (let draws = 0; field.length < fewest ? draws < 400 : this.work < untilWork; draws++) {
      const shells = this.bred(parents, leads, slope === SLOPES.sheer);
      this.spent += 20;
      if (
        !shells ||
        satelliteCount({ shells }) > this.search.ceiling ||
        known.has(canonicalText(shells))
      )
        continue;
      known.add(canonicalText(shells));
      field.push(this.measured(shells, 0));
    }
    this.designs += field.length;
    for (let level = 1; level < LEVELS - 1; level++)
      field = ranked(field, this.search, slope)
        .slice(0, Math.max(2 * FINALISTS, field.length >> 2))
        .map(({ shells }) => this.measured(shells, level));
    const [wanted, finalists] = [Math.max(FINALISTS, field.length >> 2), [] as Entrant[]];
    for (const { shells } of ranked(field, this.search, slope)) {
      if (finalists.length >= wanted) break;
      this.spent += WORK.placing * shells.length;
      const own = placed(shells, this.mission);
      if (own) finalists.push(this.measured(own, LEVELS - 1));
    }
    return finalists;
  }

  private bred(
    parents: Entrant[],
    leads: GivenPattern[][],
    grows: boolean,
  ): GivenPattern[] | undefined {
    const { random, breeder, search } = this;
    const { bar, shells } = search.tournament;
    const parent = parents.at(Math.floor(Math.min(parents.length, 8) * random() ** 2));
    const lead = pickFrom(leads, random) as GivenPattern[] | undefined;
    const isSparse = isSparseMission(this.mission);
    const scatter = parent
      ? pickFrom(isSparse ? [0, 0.04, 0.08, 0.15] : [0, 0.005, 0.015, 0.04], random)
      : lead
        ? 0.15
        : 0.8;
    const likely = parent
      ? satelliteCount(parent) *
        (isSparse && scatter ? 0.9 : 1) *
        (random() < 0.25 ? 1 : Math.exp(clamp(parent.excess - bar, -0.5, 0.5)))
      : lead
        ? 0.9 * satelliteCount({ shells: lead })
        : this.scale.satellites;
    const drawn =
      likely * Math.exp(scatter * 2 * (random() + random() - 1)) + (scatter && random() - 0.5);
    const grown = grows ? (drawn + 1) * (1 + STUCK.growth * random()) : drawn;
    const satellites =
      search.seeks === 'fewest'
        ? clamp(grown, shells, search.ceiling)
        : search.ceiling * (random() < 0.6 ? 1 : 1 - 0.1 * random());
    if (parent && random() < (isSparse ? 0.5 : 0.8)) return breeder.vary(parent.shells, satellites);
    if (lead?.length === shells) return breeder.vary(lead, satellites);
    return breeder.draw(
      shells,
      satellites,
      lead && lead.length < shells && random() < 0.6 ? lead : [],
    );
  }
}

/** How much work a task of a tournament does. */
export const workPerTask = ({ budget }: SubSearch): number => clamp(budget / 24, 1e6, 4e6);

export function runTournament(
  { mission, search, counts: [number], leads = [] }: SubSearchTask,
  tick: Tick,
): SubSearchResult {
  const own = search as Own;
  const race = new Race(
    mission,
    own,
    randomOf(mission, 1000 * own.tournament.shells + number),
    () => tick(0),
  );
  let { pool } = own.tournament;
  // A lead that has as many shells stands in the pool as it is.
  const seeds = number ? [] : leads.filter(({ length }) => length === own.tournament.shells);
  const entrants = seeds.map((shells) => race.measured(shells, LEVELS - 1));
  // Among few satellites, a near miss outranks any design with one more, and would be all that is bred.
  const isStuck =
    own.seeks === 'fewest' &&
    !own.best &&
    own.tournament.rounds >= STUCK.rounds &&
    !pool.some(({ excess, isChecked }) => !isChecked && excess <= own.tournament.bar);
  const oddSlope = isStuck && !leads.length ? SLOPES.sheer : SLOPES.steep;
  // An empty pool has only a guess at the count, so it first needs a few short races.
  const races = pool.length ? 1 : 3;
  for (let at = 0; at < races; at++) {
    pool = pooled([...pool, ...entrants], own);
    entrants.push(
      ...race.run(pool, leads, workPerTask(search) / races, number % 2 ? oddSlope : SLOPES.gentle),
    );
  }
  return {
    work: race.work + 5000,
    designs: race.designs,
    tried: [number],
    unfinished: [],
    entrants,
  };
}
