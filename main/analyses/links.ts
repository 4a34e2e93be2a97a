import type { IslStudy } from '../../app/analyses/links';
import type { IslFigures } from '../../app/network/results';
import type { DesignedShell } from '../../app/shells/kinds';
import { permanentLinks } from '../numerics/network/linkSweep';
import { resolvedPatterns } from '../numerics/shells/patterns';
import { needsShell, type Computation } from './computation';

/** Only the densest shells have more. */
const MOST_PERMANENT = 2000;

export const links: Computation<IslStudy, DesignedShell, IslFigures[]> = {
  refusal: needsShell,
  work: (shell, tick) => permanentLinks(shell, MOST_PERMANENT + 1, tick),
  async run({ scenario, settings }, services) {
    const entries = resolvedPatterns(scenario);
    const entry =
      entries.find(({ index }) => index === settings.referenceShell - 1) ?? entries.at(0);
    const [{ about }, [permanent = []]] = await Promise.all([
      services.linkedPlan(scenario),
      services.inThreads(entry ? [entry.shell] : []),
    ]);
    return {
      kind: 'links',
      about,
      reference: entry && {
        index: entry.index,
        name: entry.name,
        permanent: permanent.slice(0, MOST_PERMANENT),
        isCut: permanent.length > MOST_PERMANENT,
      },
    };
  },
};
