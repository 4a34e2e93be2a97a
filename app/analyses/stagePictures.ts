import { capitalised, formatShort } from '../basics/format';
import { shortened } from '../basics/names';
import { type Picture } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { serviceMaps } from '../charts/serviceMaps';
import { meritOf } from '../merits';
import { foldAskedBy } from '../requirements/requirements';
import { dateAxis } from './campaign';
import { foldName, servedPctOf, shellOf, type Stages } from './stageResults';

const LONGEST_NAME = 40;

export function timelineFigure(result: Stages): Figure {
  const { stages } = result;
  const { availability, launchDays } = result.timeline!;
  const { requiredFold } = stages[0].coverage.settings;
  const isOfDemand = servedPctOf(stages[0]) !== undefined;
  const dates = dateAxis(result, Math.max(availability.at(-1)[0], launchDays.at(-1)));
  return plotFigure({
    title: 'Timeline',
    x: dates,
    y: {
      name: 'Service (%)',
      min: 0,
      max: 110,
      interval: 25,
      format: (pct) => (pct > 100 ? '' : formatShort(pct, 1)),
    },
    series: [
      {
        name: capitalised(foldName(requiredFold, result)),
        style: 'line',
        points: availability,
      },
      { name: 'Launch', style: 'dots', points: launchDays.map((day) => [day, 0]) },
      ...stages.map((stage, at): PlotSeries => ({
        name: `${at + 1}. ${shortened(shellOf(stage).name, LONGEST_NAME)} complete${isOfDemand ? ': demand served' : ''}`,
        style: 'marker',
        tag: String(at + 1),
        colourIndex: shellOf(stage).index,
        points: [[stage.doneDay!, servedPctOf(stage) ?? stage.coverage.overall.availabilityPct]],
      })),
    ],
  });
}

/** The highest fold that is due by a stage, or where none is yet, by the end. */
function foldDueAt({ requirements, stages }: Stages, at: number): number {
  const dueBy = (stage: number): number[] =>
    requirements.flatMap((one) =>
      Math.min(one.byStage ?? Infinity, stages.length) <= stage ? (foldAskedBy(one) ?? []) : [],
    );
  const { requiredFold } = stages[0].coverage.settings;
  return Math.max(
    ...[dueBy(at + 1), dueBy(stages.length), [requiredFold]].find(({ length }) => length)!,
  );
}

export function stageMaps(result: Stages): Picture[] {
  const maps = result.stages.map((stage, at) => ({
    title: `Stage ${at + 1}: ${at ? 'with ' : ''}${shortened(shellOf(stage).name, LONGEST_NAME)}`,
    map: stage.coverage,
    fold: foldDueAt(result, at),
  }));
  return serviceMaps(maps).map((figure, at) => ({
    figure,
    map: { readout: { layer: maps[at].map, column: meritOf(maps[at].map.metric) } },
  }));
}
