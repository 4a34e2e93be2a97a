import type { Shell } from '../shells/kinds';

export interface Staged {
  shells: Shell[];
  analysis?: { stageOrder?: number[] };
}

/** The places of the shells that are switched on, in the order in which they are deployed. */
export function stageOrderOf(shells: Shell[], stageOrder: number[] = []): number[] {
  const order = new Set([...stageOrder.map((number) => number - 1), ...shells.keys()]);
  return [...order].filter((index) => shells[index]?.enabled);
}

/** The design with only the shells at these places switched on. */
export function withOnly<Own extends Staged>(design: Own, places: number[]): Own {
  const shells = design.shells.map((shell, index) => ({
    ...shell,
    enabled: places.includes(index),
  }));
  return { ...design, shells };
}

/** The design at each of its stages. The last is the whole. */
export function stagesOf<Own extends Staged>(design: Own): Own[] {
  const order = stageOrderOf(design.shells, design.analysis?.stageOrder);
  return order.map((_, at) => withOnly(design, order.slice(0, at + 1)));
}
