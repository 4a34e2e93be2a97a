import { create } from 'zustand';
import { sessionSchema, type Session } from '../../app/session';
import { call } from '../host/call';

/** Where the user is. It is stored, so that the app reopens there. */
export const useSession = create<Session>(() => sessionSchema.parse({}));

let storing: Promise<unknown> = Promise.resolve();

export function updateSession(change: Partial<Session>): void {
  useSession.setState(change);
  // Losing one's place is not worth a message; failed saves of scenarios have their own.
  storing = storing
    .then(() => call('session.set', { session: useSession.getState() }))
    .catch(() => {});
}

export function showTopic(page: Session['page'], topic: string): void {
  updateSession({ page, topics: { ...useSession.getState().topics, [page]: topic } });
}

export function isScenarioPage(page: Session['page']): boolean {
  return !['compare', 'trash', 'paper', 'need'].includes(page);
}
