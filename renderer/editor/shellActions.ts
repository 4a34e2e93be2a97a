import { LIMITS } from '../../app/basics/limits';
import { newList } from '../../app/presets/starters';
import type { Chain } from '../../app/shells/chain';
import type { Shell } from '../../app/shells/kinds';
import { freeName } from '../../app/shells/shells';
import { edit } from '../state/editor';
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

export function addShell(make: (shells: Shell[]) => Shell): void {
  editShells((shells) => [...shells, make(shells)].slice(0, LIMITS.shells));
}

export function addChain(chain: Chain): void {
  addShell((shells) => ({ ...chain, name: freeName(shells, 'Chain') }));
}

export function addList(): void {
  addShell(newList);
  showTopic('design', 'orbits');
}
