// How a tournament ranks its designs, and which of them the full analysis checks.
import { canonicalText } from '../../../../../app/basics/canonical';
import { clamp, groupedBy } from '../../../../../app/basics/maths';
import type { Entrant, SubSearch, Tournament } from '../../../../../app/search/familyState';
import { satelliteCount } from '../../../../../app/shells/shells';
import { latticeOf } from './designs';

/** A design that falls short is counted as this many times the satellites that it lacks. The gentle slope keeps good leads, the steep one finds passes, and the sheer one wants a pass at any count. */
export const SLOPES = { gentle: 1.4, steep: 7, sheer: 200 };
/** A surplus counts for little beyond a point, or designs that serve everything would never shrink. */
const [SPARE_SLOPE, MOST_SPARE] = [0.5, 0.01];
/** An estimate may be this far out. */
const DOUBT = 0.02;
const [LEADERS, MOST_POOLED] = [6, 40];

type Standing = Pick<SubSearch, 'seeks'> & { tournament: Pick<Tournament, 'bar'> };

/** Lower is better. */
export function fitnessOf(
  entrant: Entrant,
  { seeks, tournament: { bar } }: Standing,
  slope: number,
): number {
  const over = entrant.excess - bar;
  if (seeks !== 'fewest') return entrant.cost + 10 * Math.max(0, over);
  // An estimate levels off far from a pass, where a tiny design must not look good.
  const short = over * (slope + 2 * over);
  const spare = Math.max(SPARE_SLOPE * over, over / 20 - MOST_SPARE);
  return Math.log(satelliteCount(entrant)) + (over > 0 ? short : spare);
}

export function ranked(entrants: Entrant[], standing: Standing, slope: number): Entrant[] {
  return [...entrants].sort(
    (a, b) => fitnessOf(a, standing, slope) - fitnessOf(b, standing, slope),
  );
}

const patternKey = ({ shells }: Entrant): string =>
  shells
    .map(latticeOf)
    .map(({ satellites, planes, phasing }) => `${satellites}/${planes}/${phasing}`)
    .join();

/** The leaders, and the designs that none beats on both count and excess, as the bar may yet move. */
export function pooled(entrants: Entrant[], standing: Standing): Entrant[] {
  const distinct = [
    ...new Map(entrants.map((own) => [canonicalText(own.shells), own] as const).reverse()).values(),
  ];
  // Variants of one pattern would soon crowd out every other.
  const varied = groupedBy(distinct, patternKey).flatMap((own) => [
    ...ranked(
      own.filter(({ isChecked }) => isChecked),
      standing,
      SLOPES.steep,
    ).slice(0, 1),
    ...ranked(
      own.filter(({ isChecked }) => !isChecked),
      standing,
      SLOPES.steep,
    ).slice(0, 1),
  ]);
  const [gentle, steep] = [SLOPES.gentle, SLOPES.steep].map((slope) =>
    ranked(varied, standing, slope),
  );
  const open = gentle.filter(({ isChecked }) => !isChecked);
  const isBeaten = (own: Entrant): boolean =>
    open.some((other) => other.excess < own.excess && satelliteCount(other) <= satelliteCount(own));
  const front =
    standing.seeks === 'fewest' ? open.filter((own) => !isBeaten(own)) : open.slice(0, LEADERS);
  return [...new Set([...gentle.slice(0, LEADERS), ...steep.slice(0, LEADERS), ...front])].slice(
    0,
    MOST_POOLED,
  );
}

const UNFORESEEN = 4;
const [LEAST_STRIDE, MOST_STRIDE] = [0.002, 0.3];

/** The tournament once the full analysis has judged one of its designs. The bar moves past that design, and faster while the verdicts agree. */
export function afterCheck(
  tournament: Tournament,
  entrant: Entrant,
  passes: boolean,
  isForeseeable: boolean,
): Tournament {
  const { bar, stride: last, pool } = tournament;
  const size = clamp(Math.abs(last) * (last > 0 === passes ? 2 : 0.5), LEAST_STRIDE, MOST_STRIDE);
  // A pass well under the bar says nothing of where the bar should be.
  // Nor does a failure that no estimate could foresee, unless it goes on, and so more satellites may be the cure.
  const isTelling = passes
    ? entrant.excess > bar - 4 * size
    : isForeseeable || tournament.misses >= UNFORESEEN;
  // An estimate that is biased fails designs all the way down to near the last pass.
  const drop = Math.max(size, (entrant.excess - (tournament.passed ?? Infinity)) / 3);
  const next = passes ? Math.max(bar, entrant.excess + size) : Math.min(bar, entrant.excess - drop);
  return {
    ...tournament,
    ...(isTelling && { bar: next, stride: passes ? size : -size }),
    ...(passes ? { passed: entrant.excess } : isTelling && { failed: entrant.excess }),
    misses: passes ? 0 : tournament.misses + 1,
    pool: pool.map((own) =>
      own === entrant
        ? {
            ...own,
            isChecked: true,
            excess: isTelling || passes ? own.excess : Math.max(own.excess, bar + DOUBT),
          }
        : own,
    ),
  };
}

/** The design whose check is likeliest to improve the answer. `most` is the most satellites that would. */
export function nextToCheck(
  search: SubSearch & { tournament: Tournament },
  most: number,
  isLast: boolean,
): Entrant | undefined {
  const { pool, bar, failed, idle } = search.tournament;
  const open = pool.filter((own) => !own.isChecked && satelliteCount(own) <= most);
  if (search.seeks !== 'fewest') {
    const [leader] = ranked(open, search, SLOPES.steep);
    const checked = pool
      .filter(({ isChecked }) => isChecked)
      .map((own) => fitnessOf(own, search, SLOPES.steep));
    return leader &&
      fitnessOf(leader, search, SLOPES.steep) < Math.min(...checked) + DOUBT * (isLast ? 2 : 1)
      ? leader
      : undefined;
  }
  const within = (highest: number): Entrant[] =>
    open
      .filter(({ excess }) => excess <= highest)
      .sort((a, b) => satelliteCount(a) - satelliteCount(b) || a.excess - b.excess);
  // The first answer is to come soon, and so has room to spare. Near misses get their chance when nothing else comes.
  const cautious = search.best || isLast ? [] : within(bar - DOUBT);
  return [
    ...cautious,
    ...within(bar),
    ...(isLast || (idle && failed !== undefined)
      ? within(
          failed === undefined
            ? bar + DOUBT / 2
            : Math.max(bar + (isLast ? DOUBT / 2 : 0), failed - 2 * LEAST_STRIDE),
        ).sort((a, b) => a.excess - b.excess)
      : []),
  ].at(0);
}
