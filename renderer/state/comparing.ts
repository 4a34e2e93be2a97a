import type { Session } from '../../app/session';
import { attempt, attemptOnInputs } from './notify';
import { isScenarioPage, updateSession, useSession } from './session';

type Choices = Pick<Session, 'comparedSettings' | 'comparedMaskDeg' | 'comparedRates'>;

/** The settings, mask and rates that were chosen for a comparison hold while two of its designs are compared. */
export function choicesOf(session: Session): Choices {
  const { comparedIds, comparedFor = [] } = session;
  const isSame = comparedFor.filter((id) => comparedIds.includes(id)).length >= 2;
  const { comparedSettings, comparedMaskDeg, comparedRates }: Choices = isSame ? session : {};
  return { comparedSettings, comparedMaskDeg, comparedRates };
}

export function chooseForComparison(change: Choices): void {
  const session = useSession.getState();
  updateSession({ ...choicesOf(session), ...change, comparedFor: session.comparedIds });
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
