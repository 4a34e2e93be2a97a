import { networkFigures } from '../analyses/networkFigures';
import { formatNumber } from '../basics/format';
import { describeTimeSteps } from '../network/describe';
import { PROPOSED } from '../network/plan';
import { tableOf, type Table } from '../tables/table';
import { judge, type Claim } from './claim';
import type { PaperStudy } from './study';

export function networkClaims({ networks, crossLinks }: PaperStudy): Claim[] {
  const [own, alike, smallest] = networkFigures(networks);
  const pair = (
    key: 'meanMs' | 'meanHops' | 'changesPerHour' | 'servedPct',
    decimals: number,
  ): string =>
    `${formatNumber(own[key]!, decimals)} against ${formatNumber(alike[key]!, decimals)}`;
  const [chain, sameSpacing, sameCount, walker] = crossLinks.map(
    ({ longestKm }) => longestKm ?? Infinity,
  );
  const km = (value: number): string => `${formatNumber(value)} km`;
  const rivals = [alike, smallest];
  const isSimpler = (key: 'meanHops' | 'changesPerHour'): boolean =>
    rivals.every((rival) => own[key]! < rival[key]!);
  return [
    {
      claim: 'Routing is simpler on chains than on a Walker shell (§3.2).',
      found: `Both keep the same ISL neighbours permanently; only a chain’s network also repeats over the ground. Against the Walker shell of its size, Phase III’s paths have ${pair('meanHops', 1)} hops, change ${pair('changesPerHour', 0)} times an hour, and take ${pair('meanMs', 1)} ms. On the smallest Walker shell that covers as well, they have ${formatNumber(smallest.meanHops!, 1)} hops and change ${formatNumber(smallest.changesPerHour!)} times. Changes are counted at ${describeTimeSteps(networks.pathChanges!)}.`,
      verdict: judge(
        isSimpler('meanHops') && isSimpler('changesPerHour'),
        isSimpler('meanHops') || isSimpler('changesPerHour'),
      ),
    },
    {
      claim: 'With 15/1, neighbouring tracks are far apart for laser links (§3.3).',
      found: `A permanent ISL to another part of the ground track must reach ${km(chain)} on 31/2 and ${km(sameSpacing)} on 15/1 at the same spacing, or ${km(sameCount)} at the same count. The Walker shell needs ${km(walker)} to another plane.`,
      verdict: judge(
        Math.min(sameSpacing, sameCount) > chain,
        Math.max(sameSpacing, sameCount) > chain,
      ),
    },
    {
      claim: 'The three inclinations favour the latitudes where people live (§3.1).',
      found: `At ${PROPOSED.satelliteGbps} Gbps per satellite and ${PROPOSED.kbpsPerPerson} kbps for each person in a city, Phase III serves ${pair('servedPct', 1)} % for the Walker shell of its size.`,
      verdict: judge(own.servedPct! > alike.servedPct!),
    },
  ];
}

export function crossLinkTable({ crossLinks }: PaperStudy): Table {
  return tableOf(
    'The shortest permanent link to another track or plane',
    [
      { key: 'design', label: 'Design' },
      { key: 'satellites', label: 'Satellites', format: 0 },
      { key: 'longestKm', label: 'Range', unit: 'km', format: 0 },
      { key: 'pointingDegS', label: 'Pointing rate', unit: '°/s', format: 3 },
      { key: 'permanent', label: 'Permanent links', format: 0 },
    ],
    crossLinks,
  );
}
