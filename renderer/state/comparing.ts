import type { Session } from '../../app/session';
import { attempt, attemptOnInputs } from './notify';
import { isScenarioPage, updateSession, useSession } from './session';

export type ComparisonChoices = Pick<
  Session,
  'comparedSettings' | 'comparedMaskDeg' | 'comparedRates'
>;

/** The settings, mask and rates that were chosen for a comparison hold while two of its designs are compared. */
export function choicesOf({
  comparedIds,
  comparedFor = [],
  comparedSettings,
  comparedMaskDeg,
  comparedRates,
}: Session): ComparisonChoices {
  const isSame = comparedFor.filter((id) => comparedIds.includes(id)).length >= 2;
  return isSame ? { comparedSettings, comparedMaskDeg, comparedRates } : {};
}

export function chooseForComparison(change: ComparisonChoices): void {
  const session = useSession.getState();
  const { comparedSettings, comparedMaskDeg, comparedRates } = { ...choicesOf(session), ...change };
  updateSession({
    comparedFor: session.comparedIds,
    comparedSettings,
    comparedMaskDeg,
    comparedRates,
  });
}

/** Coming from the Network tab, it compares networks too, unless the user has said otherwise. */
export function showCompare(): void {
  const { page, comparesNetworks, comparedIds, openId = '' } = useSession.getState();
  const readsFields = isScenarioPage(page) && comparedIds.includes(openId);
  (readsFields ? attemptOnInputs : attempt)('The scenarios were not compared', () =>
    updateSession({
      page: 'compare',
      comparesNetworks: comparesNetworks ?? (page === 'network' || undefined),
    }),
  );
}
