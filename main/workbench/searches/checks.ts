// A tournament only estimates. Between its rounds, the full analysis judges its leaders.
import { centreOfCell } from '../../../app/coverage/grid';
import { serviceSitesOf, withSites } from '../../../app/coverage/serviceArea';
import { inWords, message } from '../../../app/messages/message';
import { guideOf } from '../../../app/requirements/guides';
import { unstaged, type Requirement } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import { familyOf } from '../../../app/scenario/searchSettings';
import {
  MOST_BLIND_SPOTS,
  type FamilyState,
  type FoundDesign,
  type SubSearch,
  type Tournament,
} from '../../../app/search/familyState';
import type { GivenPattern } from '../../../app/shells/kinds';
import type { Mission } from '../../numerics/search/families/mission';
import { rivalsOf } from '../../numerics/search/families/rounds';
import { calibratedBar } from '../../numerics/search/families/tournament/demandGauge';
import {
  afterCheck,
  fitnessOf,
  nextToCheck,
  SLOPES,
} from '../../numerics/search/families/tournament/standings';
import { isSparseMission } from '../../numerics/search/families/tournament/tournament';
import type { Engine } from '../engine';
import { judgeRequirements, measure } from '../merits';
import { gapsOf } from '../revisit';
import { withFewerPlanes } from './fewerPlanes';
import { findOf, scenarioOfFind } from './found';

type Own = SubSearch & { tournament: Tournament };

/** A tournament ends after this many rounds that gain less than this, or after so many failed checks in a row. */
const [PATIENCE, LEAST_GAIN, MOST_MISSES] = [5, 0.001, 12];
const LAST_CHECKS = 4;
/** An estimate that is out by less is left to the bar's own small steps. */
const BIAS = 0.015;
/** A check of the DOP takes as long as a round, so once there is an answer it comes only this often. */
const DOP_ROUNDS = 4;

async function firstUnmet(engine: Engine, scenario: Scenario): Promise<Requirement | undefined> {
  for (const requirement of scenario.requirements ?? []) {
    const [{ passes }] = await judgeRequirements(engine, {
      ...scenario,
      requirements: [requirement],
    });
    if (!passes) return requirement;
  }
  return undefined;
}

export async function meetsAll(engine: Engine, scenario: Scenario): Promise<boolean> {
  return !(await firstUnmet(engine, scenario));
}

type Place = NonNullable<Tournament['blindSpots']>[number];

/** The place that waits longest, unless the estimates look there already. One missed pass at one cell can double a revisit. */
async function blindSpotOf(
  engine: Engine,
  scenario: Scenario,
  { blindSpots = [] }: Tournament,
): Promise<Place | undefined> {
  if (serviceSitesOf(withSites(scenario)) || blindSpots.length >= MOST_BLIND_SPOTS)
    return undefined;
  const {
    cells: { maxGapS },
    weights,
    grid,
  } = await gapsOf(engine, scenario);
  const waitOf = (cell: number): number => (weights?.[cell] === 0 ? -1 : maxGapS![cell]);
  const worst = maxGapS!.reduce((most, _, cell) => (waitOf(cell) > waitOf(most) ? cell : most), 0);
  const { latDeg, lonDeg } = centreOfCell(grid, {
    row: Math.floor(worst / grid.columns),
    column: worst % grid.columns,
  });
  return blindSpots.some((own) => own.latDeg === latDeg && own.lonDeg === lonDeg)
    ? undefined
    : { latDeg, lonDeg };
}

/** The share of the demand to serve, where the estimates steer by nothing else. */
function soleDemandOf({ guides: [guide, ...others] }: Mission): number | undefined {
  return guide?.kind === 'demand' && !others.length ? guide.servedPct : undefined;
}

async function checked(
  engine: Engine,
  given: Scenario,
  mission: Mission,
  search: Own,
  shells: GivenPattern[],
): Promise<{ find: FoundDesign; isForeseeable: boolean; blindSpot?: Place; servedPct?: number }> {
  const find = findOf(shells, false, 0);
  const scenario = scenarioOfFind(
    given,
    mission,
    { family: search.family, shells: shells.length },
    find,
  );
  // A search that lifts the limit on satellites is not held to it.
  const requirements = scenario
    .requirements!.filter(({ kind }) => search.role !== 'relaxed' || kind !== 'satellites')
    // A new design is divided into stages once it has won.
    .map((one) => (search.role === 'improved' ? one : unstaged(one)));
  const isGuided = (one: Requirement): boolean => Boolean(guideOf(one, mission.coverage));
  requirements.sort((a, b) => Number(isGuided(b)) - Number(isGuided(a)));
  const unmet = await firstUnmet(engine, { ...scenario, requirements });
  const blindSpot =
    unmet?.kind === 'revisit' ? await blindSpotOf(engine, scenario, search.tournament) : undefined;
  const [passes, isForeseeable] = [!unmet, !unmet || (isGuided(unmet) && !blindSpot)];
  if (search.seeks === 'fewest') {
    const servedPct =
      passes && soleDemandOf(mission) ? await measure(engine, scenario, 'servedPct') : undefined;
    return {
      find: { ...find, passes, merit: -find.satellites },
      isForeseeable,
      blindSpot,
      servedPct,
    };
  }
  const { continuousAreaPct, availabilityPct, reachedAreaPct, maxGapS, meanGapS } = (
    await engine.coverage(scenario)
  ).overall;
  const merit =
    mission.aim === 'revisit'
      ? reachedAreaPct - Math.log1p(maxGapS! + meanGapS! / 1e4)
      : continuousAreaPct + availabilityPct / 1000;
  return { find: { ...find, passes, merit: 1000 * Number(passes) + merit }, isForeseeable };
}

async function reviewed(
  engine: Engine,
  given: Scenario,
  mission: Mission,
  before: Own,
  all: SubSearch[],
): Promise<Own> {
  const { pool, lead, idle, rounds } = before.tournament;
  const now = Math.min(...pool.map((own) => fitnessOf(own, before, SLOPES.gentle)));
  const hasGained = Number.isFinite(now) && now < (lead ?? Infinity) - LEAST_GAIN;
  let search: Own = {
    ...before,
    tournament: {
      ...before.tournament,
      rounds: rounds + 1,
      idle: hasGained ? 0 : idle + 1,
      lead: hasGained ? now : lead,
    },
  };
  const isLast =
    search.work >= search.budget ||
    (search.tournament.idle >= PATIENCE * mission.effort && !isSparseMission(mission));
  const isFirst = all.find(({ tournament }) => tournament) === before;
  const isDear = mission.guides.some(({ kind }) => kind === 'dop');
  const isDue = isDear ? isFirst && (rounds % DOP_ROUNDS === 0 || !before.best) : true;
  // More shells, or a design that polishes another search's, must do better than what is known.
  const mustBeat =
    before.role === 'rival' &&
    (before.tournament.shells > 1 || (mission.isOfCoverage && !mission.needsAnalysis));
  const rivals = mustBeat
    ? rivalsOf(before, all).filter(
        (find) => before.tournament.shells > 1 || familyOf(find.shells[0]) === before.family,
      )
    : [];
  for (let checks = isLast ? LAST_CHECKS : Number(isDue); checks > 0; checks--) {
    const beaten =
      search.seeks === 'fewest'
        ? [...rivals, search.best ?? []].flat().map(({ satellites }) => satellites - 1)
        : [];
    const entrant = nextToCheck(search, Math.min(search.ceiling, ...beaten), isLast);
    if (!entrant) break;
    const { find, isForeseeable, blindSpot, servedPct } = await checked(
      engine,
      given,
      mission,
      search,
      entrant.shells,
    );
    const isBest =
      (find.passes || search.seeks !== 'fewest') && find.merit > (search.best?.merit ?? -Infinity);
    search = {
      ...search,
      best: isBest ? find : search.best,
      tournament: afterCheck(search.tournament, entrant, find.passes, isForeseeable),
    };
    const bar =
      servedPct === undefined
        ? -Infinity
        : calibratedBar(entrant.excess, servedPct, soleDemandOf(mission)!);
    if (bar > search.tournament.bar + BIAS)
      search.tournament = { ...search.tournament, bar, lead: undefined, idle: 0 };
    if (blindSpot)
      search.tournament.blindSpots = [...(search.tournament.blindSpots ?? []), blindSpot];
    // A moved bar changes every fitness.
    if (!find.passes && !(isLast && search.best))
      search.tournament = { ...search.tournament, lead: undefined, idle: 0 };
    if (isDear && find.passes && !isFirst && search.tournament.shells === 1) break;
  }
  // One that has no answer yet goes on while the bar is still coming down.
  const mayYetPass =
    !search.best &&
    !rivals.length &&
    search.tournament.misses > 0 &&
    search.work < 2 * search.budget;
  const isDone = (isLast && !mayYetPass) || search.tournament.misses >= MOST_MISSES;
  const best =
    isDone && isDear && isFirst && search.seeks === 'fewest' && search.role !== 'improved'
      ? await withFewerPlanes(
          search.best,
          async (shells) => (await checked(engine, given, mission, search, shells)).find,
        )
      : search.best;
  return { ...search, best, tournament: { ...search.tournament, isDone } };
}

/** The state with the tournaments at these places reviewed. One that ends hands its bar on to those that wait. */
export async function withChecks(
  engine: Engine,
  given: Scenario,
  mission: Mission,
  state: FamilyState,
  places: number[],
): Promise<FamilyState> {
  let { lanes } = state;
  for (const place of new Set(places.filter((at) => lanes[at].tournament))) {
    const search = await reviewed(engine, given, mission, lanes[place] as Own, lanes);
    const { isDone, shells, bar } = search.tournament;
    const rival = rivalsOf(search, lanes).find(
      (find) => find !== search.best && find !== lanes[place].best,
    );
    const hasGained =
      search.best && (search.seeks === 'fewest' || search.best.merit > (rival?.merit ?? -Infinity));
    const inherits = ({ tournament, family }: SubSearch): boolean =>
      isDone && Boolean(search.best) && family === search.family && tournament?.rounds === 0;
    lanes = lanes
      .with(place, search)
      .map((other) =>
        inherits(other) ? { ...other, tournament: { ...other.tournament!, bar } } : other,
      );
    if (isDone && shells > 1 && search.role === 'rival' && !hasGained)
      lanes = lanes.map((other) => unneeded(other, shells));
  }
  return { ...state, lanes };
}

/** Where one further shell gained nothing, yet more are not tried. */
function unneeded(search: SubSearch, shells: number): SubSearch {
  const { tournament, role } = search;
  return role === 'rival' && tournament && tournament.shells > shells && !tournament.isDone
    ? {
        ...search,
        remark: inWords(message('shells-not-tried', shells)),
        tournament: { ...tournament, isDone: true },
      }
    : search;
}
