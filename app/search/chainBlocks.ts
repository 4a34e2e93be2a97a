import { canonicalText } from '../basics/canonical';
import { formatNumber, formatPercent, plural } from '../basics/format';
import { warning, type Block } from '../blocks';
import { isChain } from '../shells/chain';
import { isDesigned } from '../shells/kinds';
import { describeShells } from '../shells/shells';
import { LEADING_COLUMNS, meritColumns } from '../tables/coverage';
import { verdictTable } from '../tables/requirements';
import { inputTable } from '../tables/shells';
import { tableOf } from '../tables/table';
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
  return `A search from scratch ${order < 0 ? 'does better' : order > 0 ? 'does less well' : 'does as well'}: ${design}.`;
}

export function chainBlocks(outcome: ChainOutcome): Block[] {
  const { start, winner, tried, wasStopped } = outcome;
  const { figures } = winner;
  const search = `${wasStopped ? 'Stopped after' : 'The search tried'} ${plural(tried, 'design')}.`;
  const { scratch, whyAlone } = outcome;
  const rival = scratch?.families[0].best;
  const required = scratch && !scratch.isOfCoverage ? missionFiguresOf(scratch, winner) : [];
  const result = required.length
    ? `${formatNumber(figures.satellites)} satellites, checked by the full analysis`
    : `${formatPercent(figures.continuousAreaPct)} % always covered with ${formatNumber(figures.satellites)} satellites, checked on the full grid`;
  const columns = [
    { key: 'name', label: 'Design' },
    ...(required.length ? meritColumns(['satellites', ...required]) : LEADING_COLUMNS),
    { key: 'result', label: 'Requirements' },
  ];
  const rowOf = (name: string, own: Pick<Judged, 'figures' | 'verdicts' | 'passes'>): object => ({
    name,
    ...own.figures,
    ...Object.fromEntries(required.map((key) => [key, measuredOf(own, key)])),
    result: own.passes ? 'pass' : 'fail',
  });
  const rows = [
    rowOf('Start', start),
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
  return [
    winner.passes
      ? {
          text: `${search} ${isUnchanged(outcome) ? 'None beats the present design, which has' : 'The best has'} ${result}.`,
        }
      : warning(
          `${search} None meets every requirement and limit. The nearest miss has ${result}.`,
        ),
    ...(scratch ? [{ text: describeScratch(scratch, winner) }] : []),
    ...(whyAlone ? [{ text: `No search from scratch stands beside it. ${whyAlone}` }] : []),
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
