import { rankOf } from '../analyses/safety';
import { isInBelt } from '../analyses/sync';
import { formatNumber, formatPercent, listOf } from '../basics/format';
import { sum } from '../basics/maths';
import { formatMargin } from '../coverage/margin';
import { PAPER_RADIAL_GAP_KM } from '../tables/radialGaps';
import { tableOf, type Table } from '../tables/table';
import { judge, type Chapter, type Claim } from './claim';
import { networkClaims } from './networkClaims';
import { matchesPrint, PUBLISHED } from './published';
import type { PaperStudy } from './study';

const list = (values: (number | undefined)[], decimals: number): string =>
  listOf(
    values.map((value) => formatNumber(value ?? 0, decimals)),
    'and',
  );
const listEach = <Key extends string>(
  items: Partial<Record<Key, number>>[],
  key: Key,
  decimals: number,
): string =>
  list(
    items.map((item) => item[key]),
    decimals,
  );
const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);

function walkerClaims({ walkers }: PaperStudy): Claim[] {
  const walkerRates = walkers.precession.shells.map((shell) => shell.nodalRateDegPerDay);
  const inBelt = walkers.sync.shells.map((shell) => shell.equalNodeRateKm).filter(isInBelt);
  return [
    {
      claim: 'The five Walker shells precess apart (Fig. 3).',
      found: `Their RAANs drift at ${list(walkerRates, 2)}°/day.`,
      verdict: judge(spread(walkerRates) * 365 > 360),
    },
    {
      claim:
        'To keep step with the 81° shell, the other four would lie in the inner Van Allen belt (Fig. 4).',
      found: `${inBelt.length} of them would, at ${list(inBelt, 0)} km.`,
      verdict: judge(inBelt.length === 4),
    },
  ];
}

function chainClaims({ chains }: PaperStudy): Claim[] {
  const { shells } = chains.geometry;
  const rates = shells.map((shell) => shell.nodalRateDegPerDay);
  const gapsKm = chains.safety.gaps.map(({ gapKm }) => gapKm);
  return [
    {
      claim: 'The filed altitudes are 31/2 repeat orbits (Table 2).',
      found: `The solver gives ${listEach(shells, 'repeatAltitudeKm', 3)} km.`,
      verdict: judge(
        shells.every((shell) => matchesPrint(shell.repeatAltitudeKm, shell.altitudeKm.toFixed(1))),
      ),
    },
    {
      claim: 'The three chains share one node rate (equation 11).',
      found: `Their rates are ${list(rates, 3)}°/day, ${formatNumber(spread(rates), 1)}°/day apart. They share N/D instead, so each ground track is fixed on the Earth.`,
      verdict: judge(spread(rates) < 0.01),
    },
    {
      claim: `The chains are ${PAPER_RADIAL_GAP_KM} km apart in height (§3.1).`,
      found: `At equal latitude they are ${list(gapsKm, 1)} km apart or more, although their mean altitudes differ by ${listEach(chains.safety.gaps, 'meanGapKm', 1)} km.`,
      verdict: judge(
        gapsKm.every((km) => km >= PAPER_RADIAL_GAP_KM),
        gapsKm.every((km) => Math.round(km) === PAPER_RADIAL_GAP_KM),
      ),
    },
    {
      claim: 'Each satellite has its own plane (§3.2).',
      found: `The chains have ${listEach(shells, 'planes', 0)} planes for ${listEach(shells, 'satellites', 0)} satellites. The claim holds only if the satellite count and D are coprime.`,
      verdict: judge(
        shells.every((shell) => shell.planes === shell.satellites),
        shells.some((shell) => shell.planes === shell.satellites),
      ),
    },
    {
      claim: 'Why these satellite counts?',
      found: `They avoid collisions. Among counts within ±60 they rank ${list(chains.safety.shells.map(rankOf), 0)} by closest approach, at ${listEach(shells, 'minSeparationKm', 1)} km.`,
      verdict: 'not in the paper',
    },
  ];
}

function bandClaims({ chains, sweptSharesPct }: PaperStudy): Claim[] {
  const { shells } = chains.geometry;
  const cells = Object.entries(PUBLISHED.table3).flatMap(([key, printed]) =>
    shells.map((shell, at) =>
      matchesPrint(shell[key as keyof typeof PUBLISHED.table3], printed[at]),
    ),
  );
  const shares = shells.map(({ equatorSharePct = 0 }) => equatorSharePct);
  const total = sum(shares);
  const threeChains = (key: 'equatorSharePct' | 'equalFootprintSharePct'): number[] =>
    chains.cycles.cycles.map((cycle) => 3 * (cycle[key] ?? 0));
  const cycles = chains.cycles.cycles.map(({ cycle }) => cycle);
  const fitsBest = ([short, middle, long]: number[]): boolean =>
    short < 100 && middle >= 100 && long > middle;
  return [
    {
      claim: 'The coverage parameters of Table 3.',
      found: `${cells.filter(Boolean).length} of ${cells.length} values agree to their last printed digit.`,
      verdict: judge(cells.every(Boolean)),
    },
    {
      claim: `The bands take ${listOf(PUBLISHED.table3.paperEquatorSharePct, 'and')} % of the track spacing at the equator (r_ratio).`,
      found: `By the track’s true heading they take at least ${list(shares, 2)} %; sweeping the passes gives ${list(sweptSharesPct, 1)} %.`,
      verdict: judge(
        shells.every(
          ({ equatorSharePct = 0, paperEquatorSharePct = 0 }) =>
            Math.abs(equatorSharePct - paperEquatorSharePct) < 1,
        ),
      ),
    },
    {
      claim: 'It takes three chains to fill the spacing (§3.3).',
      found: `Each chain fills just over a third, and together they fill ${formatNumber(total)} %.`,
      verdict: judge(total >= 100 && total - Math.min(...shares) < 100),
    },
    {
      claim:
        'With 15/1 the chains leave gaps, and with 46/3 they overlap and cost more; 31/2 fits (§3.3).',
      found:
        `At equal footprint, three chains of ${listOf(cycles, 'and')} fill ${list(threeChains('equalFootprintSharePct'), 0)} %. ` +
        `With the same 40.5° beam, higher orbits have wider footprints and fill ${list(threeChains('equatorSharePct'), 0)} %.`,
      verdict: judge(
        fitsBest(threeChains('equatorSharePct')),
        fitsBest(threeChains('equalFootprintSharePct')),
      ),
    },
  ];
}

function coverageClaims({
  stages,
  populousBand,
  bestOffsetsAreaPct,
  contenders,
}: PaperStudy): Claim[] {
  const [own, alike, smallest] = contenders;
  const sizeOf = ({ shells }: typeof own): string =>
    formatNumber(sum(shells.map(({ satellites }) => satellites)));
  const overall = stages.map(({ coverage }) => coverage.overall);
  const { reachedAreaPct, continuousAreaPct } = overall[2];
  const { fold } = PUBLISHED.populousBand;
  return [
    ...PUBLISHED.maxFolds.map((maxFold, at): Claim => ({
      claim: `${['One chain reaches', 'Two chains reach'][at]} ${maxFold}-fold and leave${at ? '' : 's'} holes (Fig. ${9 + at}).`,
      found: `The highest fold is ${overall[at].maxFold}, and ${formatNumber(100 - overall[at].continuousAreaPct, 1)} % of the band has gaps.`,
      verdict: judge(overall[at].maxFold === maxFold && overall[at].continuousAreaPct < 100),
    })),
    {
      claim: 'Three chains fully cover 53°S–53°N (Fig. 11).',
      found: `${formatPercent(reachedAreaPct)} % is covered at some time, but ${formatNumber(100 - continuousAreaPct, 1)} % has gaps, and the coverage margin is ${formatMargin(own.marginKm)} km. Changing only the node longitudes, the best found reduces the area with gaps to ${formatNumber(100 - bestOffsetsAreaPct, 1)} %.`,
      verdict: judge(own.marginKm >= 0, reachedAreaPct === 100),
    },
    {
      claim: `Latitudes 30–53° have ${fold}-fold or more (Fig. 11).`,
      found: `The mean is ${formatNumber(populousBand.meanFold, 2)}, but ${fold}-fold is guaranteed on ${formatNumber(populousBand.sixFoldAreaPct)} % of that band.`,
      verdict: judge(populousBand.sixFoldAreaPct === 100, populousBand.meanFold >= fold),
    },
    {
      claim: 'Chains cover better than Walker shells (§3).',
      found:
        `At the same altitude and beam, one Walker shell of ${sizeOf(smallest)} has a coverage margin of ${formatMargin(smallest.marginKm)} km over the band, and one of ${sizeOf(alike)} has ${formatMargin(alike.marginKm)} km. ` +
        `The ${sizeOf(own)} of Phase III have ${formatMargin(own.marginKm)} km.`,
      verdict: judge(own.marginKm >= Math.max(alike.marginKm, smallest.marginKm)),
    },
  ];
}

export function paperClaims(study: PaperStudy): Record<Chapter, Claim[]> {
  return {
    walkers: walkerClaims(study),
    chains: chainClaims(study),
    bands: bandClaims(study),
    coverage: coverageClaims(study),
    network: networkClaims(study),
  };
}

export function claimTable(claims: Claim[]): Table {
  const tones = {
    holds: 'best',
    partly: 'changed',
    'does not hold': 'warning',
    'not in the paper': undefined,
  } as const;
  const columns = [
    { key: 'claim', label: 'The paper says' },
    { key: 'found', label: 'We compute' },
    { key: 'verdict', label: 'Verdict' },
  ];
  return tableOf('Claims', columns, claims, ({ verdict }) => ({
    marks: { verdict: { tone: tones[verdict] } },
  }));
}
