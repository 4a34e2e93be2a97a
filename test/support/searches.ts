import { Search } from '../../main/workbench/searches/driver';

const searching = (kind) => (engine, scenario, onRound) =>
  new Search(engine, kind, scenario).run(onRound);

export const searchFamilyDesigns = searching('need');
export const optimise = searching('chains');

/** A search that is stopped early. Later rounds only improve on it, so a claim that it meets holds for the whole search. */
export async function afterRounds(engine, kind, scenario, rounds) {
  const search = new Search(engine, kind, scenario);
  let state = await search.next();
  for (let round = 0; round < rounds; round++) state = await search.next(state);
  return search.judge(state);
}
