import { method } from '../analyses/commonBlocks';
import { canonicalText } from '../basics/canonical';
import { plural } from '../basics/format';
import { warning, type Block } from '../blocks';
import { isChain } from '../shells/chain';
import { isDesigned } from '../shells/kinds';
import { describeShells } from '../shells/shells';
import { LEADING_COLUMNS, meritColumns } from '../tables/coverage';
import { verdictTable } from '../tables/requirements';
import { inputTable } from '../tables/shells';
import { prose, tableOf, type Row } from '../tables/table';
import type { ChainOutcome, Judged } from './chainState';
import type { FamilyOutcome } from './familyState';
import { measuredOf, missionFiguresOf } from './familyVerdict';
import { rank, RANKINGS } from './ranking';

export function isUnchanged({ start, winner }: ChainOutcome): boolean {
  return canonicalText(winner.scenario.shells) === canonicalText(start.scenario.shells);
}

function describeScratch({ aim, families: [{ best }] }: FamilyOutcome, winner: Judged): string {
  if (!best?.passes) return 'A search from scratch found no design that meets the requirements.';
  const order =
    aim === 'fewest' && winner.passes
      ? best.figures.satellites - winner.figures.satellites
      : rank(RANKINGS.families[aim], best, winner);
  const design = `${describeShells(best.scenario.shells.filter(isDesigned))}, with ${plural(best.figures.satellites, 'satellite')}`;
  return `A search from scratch ${order < 0 ? 'does better' : order > 0 ? 'does worse' : 'does as well'}: ${design}.`;
}

function describeImprovement(outcome: ChainOutcome): string {
  const { winner, tried, wasStopped } = outcome;
  const search = `The search ${wasStopped ? 'was stopped after' : 'tried'} ${plural(tried, 'design')}`;
  if (!winner.passes)
    return `${search}, and none meets every requirement and limit; the figures are for the nearest miss.`;
  return `${search}, and found ${isUnchanged(outcome) ? 'none better than the original' : 'one better than the original'}.`;
}

const MOST_TILES = 5;

export function chainBlocks(outcome: ChainOutcome): Block[] {
  const { start, winner, scratch, whyAlone } = outcome;
  const rival = scratch?.families[0].best;
  const required = scratch && !scratch.isOfCoverage ? missionFiguresOf(scratch, winner) : [];
  const shown = required.length ? meritColumns(['satellites', ...required]) : LEADING_COLUMNS;
  const columns = [
    { key: 'name', label: 'Design' },
    ...shown,
    { key: 'result', label: 'Requirements' },
  ];
  const rowOf = (
    name: string,
    own: Pick<Judged, 'figures' | 'verdicts' | 'passes'>,
  ): Row['cells'] => ({
    name,
    ...own.figures,
    ...Object.fromEntries(required.map((key) => [key, measuredOf(own, key)])),
    result: own.passes ? 'pass' : 'fail',
  });
  const rows = [
    rowOf('Original', start),
    rowOf(winner.passes ? 'Best found' : 'Nearest miss', winner),
    ...(rival ? [rowOf('From scratch', rival)] : []),
  ];
  const inputs = inputTable(
    winner.scenario.shells
      .map((shell, at) =>
        isChain(shell)
          ? { ...shell, altitudeKm: Number(winner.altitudesKm[at]?.toFixed(2)) }
          : shell,
      )
      .filter(({ enabled }) => enabled),
  );
  const answer = prose(describeImprovement(outcome), scratch && describeScratch(scratch, winner));
  return [
    { tiles: shown.slice(0, MOST_TILES), values: rows[1] },
    winner.passes ? { text: answer } : warning(answer),
    method(
      `The figures are those of the ${winner.passes ? 'best design found' : 'nearest miss'}, checked ${required.length ? 'by the full analysis' : 'on the full grid'}. A better design may exist.`,
    ),
    ...(whyAlone ? [method(`No search from scratch was run. ${whyAlone}`)] : []),
    { file: 'search', table: tableOf('Before and after', columns, rows) },
    {
      file: 'shells',
      table: {
        ...inputs,
        columns: inputs.columns.filter(({ key }) => !['state', 'phaseDeg', 'beam'].includes(key)),
      },
    },
    {
      file: 'requirements',
      table: { ...verdictTable(winner.verdicts), title: 'Requirements and limits' },
    },
  ];
}
