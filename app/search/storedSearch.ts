import { canonicalText } from '../basics/canonical';
import { withSites } from '../coverage/serviceArea';
import { isPriced } from '../deployment/prices';
import { askedMissions, gatewaysOf, MISSION_SETTINGS } from '../requirements/missions';
import { describeChanges } from '../scenario/changes';
import type { Scenario } from '../scenario/schema';
import { shellName } from '../shells/shells';
import { campaignGiven } from '../study/pricing';
import type { ChainOutcome, ChainState } from './chainState';
import type { FamilyOutcome, FamilyState } from './familyState';

export const SEARCH_KINDS = ['need', 'chains', 'slots'] as const;
export type SearchKind = (typeof SEARCH_KINDS)[number];

/** A search as the library keeps it, after its latest round. */
export interface StoredSearch {
  id: string;
  kind: SearchKind;
  /** Its inputs, as they were when it began. */
  scenario: Scenario;
  state?: ChainState | FamilyState;
  /** Whether the best designs of that state have been checked in full. */
  isJudged: boolean;
  startedAt: number;
}

export type StateOf<Kind extends SearchKind> = Kind extends 'chains' ? ChainState : FamilyState;
export type OutcomeOf<Kind extends SearchKind> = Kind extends 'chains'
  ? ChainOutcome
  : FamilyOutcome;

/** Keys that change no coverage and no search. */
const LABELS = ['name', 'id'];
/** Nor do these, unless the network is asked about. */
const OF_NETWORK = ['links', 'demandGbps'];

type Inputs = Pick<
  Scenario,
  | 'shells'
  | 'epoch'
  | 'coverage'
  | 'requirements'
  | 'search'
  | 'radio'
  | 'sites'
  | 'analysis'
  | 'network'
  | 'cost'
>;

/** All of a scenario that a search or a sweep depends on. */
export function inputsOf(scenario: Scenario, kind: SearchKind | 'sweep'): Inputs {
  const { shells, epoch, requirements = [], search = {}, radio } = scenario;
  const missions = askedMissions(scenario);
  const isNetworked = missions.includes('capacity') || missions.includes('latency');
  const isCosted = isPriced(scenario.cost);
  // A search from scratch shows its designs at today's prices, unless a limit on cost rests on them.
  const keepsPrices = kind === 'sweep' || requirements.some((one) => one.kind === 'cost');
  const hasStages = requirements.some(({ byStage }) => byStage);
  const inputs = {
    shells,
    epoch,
    coverage: withSites(scenario),
    requirements,
    radio,
    search: kind === 'sweep' ? {} : search,
    sites: isNetworked ? scenario.sites : missions.includes('delivery') ? gatewaysOf(scenario) : [],
    network: isNetworked ? scenario.network : undefined,
    cost: keepsPrices ? { ...scenario.cost, examples: undefined } : undefined,
    analysis: {
      ...Object.fromEntries(
        Object.entries(scenario.analysis ?? {}).filter(
          ([key]) => missions.length && MISSION_SETTINGS.includes(key),
        ),
      ),
      ...((keepsPrices ? isCosted : kind === 'need') && campaignGiven(scenario)),
      stageOrder: hasStages ? scenario.analysis?.stageOrder : undefined,
    },
  };
  return JSON.parse(
    canonicalText(inputs, isNetworked ? LABELS : [...LABELS, ...OF_NETWORK]),
  ) as Inputs;
}

/** How the inputs have changed since a search or a sweep took them; empty while its result is current. */
export function changesSince(then: Scenario, now: Scenario, kind: SearchKind | 'sweep'): string[] {
  // Both get the present names, so that a change is named and a renaming is none.
  const [before, after] = [then, now].map((scenario) => {
    const inputs = inputsOf(scenario, kind);
    const isAlike = then.shells.length === now.shells.length;
    // The one shell of a mission stands for the satellite, and has no name in its form.
    const names =
      kind === 'need' ? ['Satellite'] : (isAlike ? now : scenario).shells.map(shellName);
    return { ...inputs, shells: inputs.shells.map((shell, at) => ({ ...shell, name: names[at] })) };
  });
  return describeChanges(before, after);
}
