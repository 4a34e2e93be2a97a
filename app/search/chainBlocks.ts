import { canonicalText } from '../basics/canonical';
import { formatNumber, formatPercent, plural } from '../basics/format';
import { warning, type Block } from '../blocks';
import { isChain } from '../shells/chain';
import { LEADING_COLUMNS } from '../tables/coverage';
import { verdictTable } from '../tables/requirements';
import { inputTable } from '../tables/shells';
import { tableOf } from '../tables/table';
import type { ChainOutcome } from './chainState';

export function isUnchanged({ start, winner }: ChainOutcome): boolean {
  return canonicalText(winner.scenario.shells) === canonicalText(start.scenario.shells);
}

export function chainBlocks(outcome: ChainOutcome): Block[] {
  const { start, winner, tried, wasStopped } = outcome;
  const { figures } = winner;
  const search = `${wasStopped ? 'Stopped after' : 'The search tried'} ${plural(tried, 'design')}.`;
  const result = `${formatPercent(figures.continuousAreaPct)} % always covered with ${formatNumber(figures.satellites)} satellites, checked on the full grid`;
  const columns = [{ key: 'name', label: 'Design' }, ...LEADING_COLUMNS];
  const rows = [
    { name: 'Start', ...start.figures },
    { name: winner.passes ? 'Best found' : 'Nearest miss', ...figures },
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
