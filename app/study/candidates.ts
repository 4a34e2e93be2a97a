import { networkFigures, type NetworkComparison } from '../analyses/networkFigures';
import { sum } from '../basics/maths';
import type { Costing } from '../deployment/cost';
import type { MeritName } from '../merits';
import { comparedMerits, type Comparison } from '../requirements/judged';
import type { Verdict } from '../requirements/requirements';
import { doesTheJob } from '../tables/designs';

/** A design that a study chooses among. */
export interface Candidate extends Costing {
  name: string;
  /** The mean over its satellites. */
  altitudeKm: number;
  figures: { satellites: number } & Partial<
    Record<MeritName | 'servedGbps' | 'roundTripMs', number>
  >;
  verdicts: Verdict[];
  passes: boolean;
  /** A search has put the designs in order, and that order decides a tie. */
  isRanked?: boolean;
}

export function candidatesOf({ scenarios }: Comparison, network?: NetworkComparison): Candidate[] {
  const networks = network && networkFigures(network);
  return scenarios.map((own, at) => {
    const { meanMs, servedPct, servedGbps } = networks?.[at] ?? {};
    // A demand that was only proposed is no ground for a decision.
    const isAsked = network && !network.designs[at].capacity.about.proposed.kbpsPerPerson;
    return {
      ...own.costing!,
      name: own.name,
      altitudeKm:
        sum(own.shells.map((shell) => shell.altitudeKm * shell.satellites)) /
        (own.coverage.satellites || 1),
      figures: {
        roundTripMs: meanMs,
        ...(isAsked && { servedPct, servedGbps }),
        ...own.missions?.capacity,
        ...comparedMerits(own),
      },
      verdicts: own.verdicts ?? [],
      passes: doesTheJob(own),
    };
  });
}

export const arePriced = (designs: Candidate[]): boolean =>
  designs.every(({ figures }) => figures.cost !== undefined);

/** A smaller lead in coverage margin is no ground for a choice. */
const LEAST_LEAD_KM = 0.5;

export function marginLeadKm(
  { figures: own, isRanked }: Candidate,
  { figures: other }: Candidate,
): number {
  const leadKm = (own.marginKm ?? NaN) - (other.marginKm ?? NaN);
  return !isRanked && Math.abs(leadKm) >= LEAST_LEAD_KM ? leadKm : 0;
}

/** The places of the designs that meet every requirement: the lowest cost first, or with no prices the fewest satellites. The coverage margin breaks a tie. */
export function standingsOf(designs: Candidate[]): number[] {
  const costAt = (at: number): number => (arePriced(designs) ? designs[at].figures.cost! : 0);
  return [...designs.keys()]
    .filter((at) => designs[at].passes)
    .sort(
      (a, b) =>
        costAt(a) - costAt(b) ||
        designs[a].figures.satellites - designs[b].figures.satellites ||
        marginLeadKm(designs[b], designs[a]),
    );
}
