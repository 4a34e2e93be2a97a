import { withShellsAt } from '../../app/analyses/shellOrder';
import { formatNumber } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { newList } from '../../app/presets/starters';
import type { Scenario } from '../../app/scenario/schema';
import type { Chain } from '../../app/shells/chain';
import type { Shell } from '../../app/shells/kinds';
import { freeName } from '../../app/shells/shells';
import { edit, editDocument, openDocument } from '../state/editor';
import { runJob } from '../state/jobs';
import { attemptOnInputs, notify } from '../state/notify';
import { showTopic } from '../state/session';

export function editShells(change: (shells: Shell[]) => Shell[], gesture?: string): void {
  edit((draft) => ({ ...draft, shells: change(draft.shells) }), gesture);
}

export function editShell(index: number, change: Partial<Shell>, gesture?: string): void {
  editShells(
    (shells) =>
      shells.map((shell, at) => (at === index ? ({ ...shell, ...change } as Shell) : shell)),
    gesture && `shell ${index} ${gesture}`,
  );
}

/** Moves or removes shells, by a change to the list of their places. */
export function rearrangeShells(change: (places: number[]) => number[]): void {
  edit((draft) => withShellsAt(draft, change([...draft.shells.keys()])));
}

function withShell(draft: Scenario, shell: Shell): Scenario {
  return { ...draft, shells: [...draft.shells, shell].slice(0, LIMITS.shells) };
}

export function addShell(make: (shells: Shell[]) => Shell): void {
  edit((draft) => withShell(draft, make(draft.shells)));
}

/** Adds a proposed chain, with its count or its place moved as little as keeps its satellites clear. */
export function addChain(proposed: Chain): void {
  const { stored, draft: scenario } = openDocument()!;
  const add = async (): Promise<void> => {
    const chain = await runJob('Placing the chain', 'design.clearChain', {
      scenario,
      chain: proposed,
    });
    editDocument(stored.id, (draft) =>
      withShell(draft, { ...chain, name: freeName(draft.shells, 'Chain') }),
    );
    if (chain.satellites !== proposed.satellites)
      notify(
        `The chain has ${formatNumber(chain.satellites)} satellites, as ${formatNumber(proposed.satellites)} would pass too close to one another.`,
      );
  };
  attemptOnInputs('The chain was not added', add, stored.id);
}

export function addList(): void {
  addShell(newList);
  showTopic('design', 'orbits');
}
