// The designs that a search tried at other altitudes and with fewer planes.
import { CAMPAIGN_COLUMNS } from '../analyses/campaign';
import { formatShort, plural } from '../basics/format';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotAxis } from '../charts/plot';
import { FAMILIES, FAMILY_NAMES, type Contender } from '../scenario/searchSettings';
import { isDesigned } from '../shells/kinds';
import { describeShells, designCode } from '../shells/shells';
import { shellColumns } from '../tables/shells';
import { tableOf, type Table } from '../tables/table';
import type { FamilyOutcome, TradePoint } from './familyState';

export const colourIndexOf = ({ family, shells }: Contender): number =>
  shells ? FAMILY_NAMES.length + shells - 2 : FAMILY_NAMES.indexOf(family);

/** The points that no other of their family beats on both satellites and this. */
function unbeaten(points: TradePoint[], key: 'planes' | 'altitudeKm'): TradePoint[] {
  return [...points]
    .sort((a, b) => a[key] - b[key] || a.satellites - b.satellites)
    .filter(
      (point, at, all) =>
        !all
          .slice(0, at)
          .some(
            ({ family, satellites }) => family === point.family && satellites <= point.satellites,
          ),
    );
}

/** The plots of what the mission costs, each with the designs of its series. */
export function tradeOffs(outcome: FamilyOutcome): { figure: Figure; series: TradePoint[][] }[] {
  const { points } = outcome;
  const topKm = Math.max(...points.map(({ highestKm }) => highestKm));
  const plot = (
    key: 'planes' | 'altitudeKm',
    shown: TradePoint[],
    title: string,
    x: PlotAxis,
    caption: string,
  ): ReturnType<typeof tradeOffs> => {
    if (!shown.length) return [];
    const series = FAMILY_NAMES.map((name) =>
      unbeaten(shown, key).filter(({ family }) => family === name),
    ).filter(({ length }) => length);
    const figure = plotFigure({
      title,
      caption,
      x,
      y: { name: 'Satellites', isWhole: true },
      hasLegend: true,
      series: series.map((own) => ({
        name: FAMILIES[own[0].family],
        style: 'joined',
        colourIndex: colourIndexOf(own[0]),
        points: own.map((point) => [point[key], point.satellites]),
        labels: own.map(
          ({ scenario, planes, altitudeKm }) =>
            `${describeShells(scenario.shells.filter(isDesigned))}, ${formatShort(altitudeKm, 1)} km, ${plural(planes, 'plane')}`,
        ),
      })),
    });
    return [{ figure, series }];
  };
  const hasRange = points.some(({ highestKm }) => highestKm < topKm);
  const atTop = points.filter(({ highestKm }) => highestKm === topKm);
  return [
    plot(
      'altitudeKm',
      hasRange ? points : [],
      'Satellites against altitude',
      { name: 'Mean altitude (km)' },
      'The lower altitudes were searched less thoroughly.',
    ),
    plot(
      'planes',
      atTop,
      'Satellites against planes',
      { name: 'Orbital planes', isLog: true, logBase: 2 },
      'Designs with fewer planes were searched less thoroughly.',
    ),
  ].flat();
}

/** Every design of the plots, once. */
export function plottedPoints(outcome: FamilyOutcome): TradePoint[] {
  return [...new Set(tradeOffs(outcome).flatMap(({ series }) => series.flat()))].sort(
    (a, b) => a.satellites - b.satellites || a.planes - b.planes,
  );
}

export function pointTable(outcome: FamilyOutcome, isFile = false): Table {
  const points = plottedPoints(outcome);
  const columns = [
    { key: 'design', label: 'Design' },
    ...shellColumns(['satellites', 'planes']),
    { key: 'altitudeKm', label: 'Altitude', unit: 'km', format: 1 },
    ...CAMPAIGN_COLUMNS,
  ];
  const rows = points.map(({ scenario, satellites, planes, altitudeKm, campaign }) => ({
    ...campaign,
    design: (isFile ? designCode : describeShells)(scenario.shells.filter(isDesigned)),
    satellites,
    planes,
    altitudeKm,
  }));
  const table = tableOf('Every design in the plots', columns, rows, (_, at) => ({
    colourIndex: colourIndexOf(points[at]),
  }));
  return {
    ...table,
    caption: 'Each design was checked by the full analysis, and meets the requirements.',
  };
}
