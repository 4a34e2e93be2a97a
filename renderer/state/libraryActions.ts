import type { LibraryEntry, StoredScenario } from '../../app/api';
import { badInput, settle } from '../../app/basics/errors';
import { suffixed } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import type { Scenario } from '../../app/scenario/schema';
import type { Session } from '../../app/session';
import { call } from '../host/call';
import {
  adopt,
  adoptRestored,
  asOpened,
  documentOf,
  editDocument,
  openDocument,
  requireSaved,
  save,
  setDocument,
} from './editor';
import { refuseFieldError } from './fieldErrors';
import { runJob } from './jobs';
import { attempt, attemptOnInputs, notify } from './notify';
import { abortedWith, whileInputsStand } from './ownedJobs';
import { refreshLibrary } from './queries';
import { confirmed, confirmedErasing } from './question';
import { isScenarioPage, updateSession, useSession } from './session';

export function show(stored: StoredScenario, page = useSession.getState().page): void {
  adopt(stored);
  updateSession({ openId: stored.id, page: isScenarioPage(page) ? page : 'coverage' });
  void refreshLibrary();
}

/** Returns to where the user was, or to the first scenario if that one is gone. */
export async function reopen(): Promise<void> {
  const session = await call('session.get', {});
  const ids = (await call('library.list', { search: '', trashed: false })).map(({ id }) => id);
  const openId = ids.find((id) => id === session.openId) ?? ids.at(0);
  if (openId) adopt(await call('library.get', { id: openId }));
  useSession.setState({
    ...session,
    openId,
    // Release 2 kept a comparison's mask and rates without saying whose they were.
    comparedFor: session.comparedFor ?? session.comparedIds,
    comparedIds: session.comparedIds.filter((id) => ids.includes(id)),
  });
}

export function openScenario(id: string, page?: Session['page']): void {
  attempt('The scenario did not open', async () => show(await call('library.get', { id }), page));
}

export function createScenario(scenario: Scenario, page?: Session['page']): void {
  attempt(
    'The scenario was not created',
    async () => show(await call('library.create', { scenario, isNameFree: true }), page),
    scenario.name,
  );
}

/** Shows the library's copy of a design, which is added if there is none. */
export async function showDesign(scenario: Scenario): Promise<void> {
  show(await call('library.findOrCreate', { scenario }), 'coverage');
}

/** Puts them in the library, unless they are there, and opens Compare on them. */
export function compareDesigns(scenarios: Scenario[]): void {
  attempt('The designs were not compared', async () => {
    const ids: string[] = [];
    for (const scenario of scenarios)
      ids.push((await call('library.findOrCreate', { scenario })).id);
    await refreshLibrary();
    updateSession({ page: 'compare', comparedIds: ids, baselineId: ids[0] });
  });
}

export function duplicateScenario(id: string): void {
  attempt(
    'The scenario was not duplicated',
    async () => {
      await requireSaved(id);
      show(await call('library.duplicate', { id }));
    },
    id,
  );
}

async function refuseTakenName(name: string, ownId?: string): Promise<void> {
  const entries = await call('library.list', { search: '', trashed: false });
  if (entries.some((entry) => entry.name === name && entry.id !== ownId))
    throw badInput(`The library has a scenario named “${name}” already. Choose another name.`);
}

export async function renameScenario(id: string, name: string): Promise<void> {
  await requireSaved(id);
  await refuseTakenName(name, id);
  if (documentOf(id)) return editDocument(id, (draft) => ({ ...draft, name }));
  await call('library.rename', { id, name });
  await refreshLibrary();
}

/** Keeps the draft as a scenario of its own, and ticks both for comparison. */
export async function saveAsNew(
  id: string,
  name: string,
  restoresOriginal: boolean,
): Promise<void> {
  refuseFieldError();
  await refuseTakenName(name);
  const document = documentOf(id)!;
  const { draft } = document;
  const stored = await call('library.create', { scenario: { ...draft, name } });
  if (restoresOriginal) editDocument(id, () => asOpened(document));
  await save(id);
  show(stored);
  for (const compared of [id, stored.id]) setCompared(compared, true);
}

/** After a clash with another window: theirs stays as it is, and ours becomes a copy. */
export function keepBothVersions(id: string): void {
  attempt('The copy was not saved', async () => {
    const { draft } = documentOf(id)!;
    const name = suffixed(draft.name, ' (this window)');
    show(await call('library.create', { scenario: { ...draft, name }, isNameFree: true }));
    setDocument(id, undefined);
  });
}

export function compareWithRival(): void {
  const { stored, draft } = openDocument()!;
  const build = (replaced: AbortSignal): Promise<Scenario> =>
    runJob(
      'Building the Walker rival',
      'design.rival',
      { scenario: draft },
      abortedWith(replaced),
      stored.id,
    );
  attemptOnInputs(
    'The rival was not built',
    async () => {
      const scenario = await whileInputsStand(
        () => documentOf(stored.id)?.draft,
        'sweep',
        build,
        'search for a rival',
      );
      const { id } = await call('library.findOrCreate', { scenario });
      await refreshLibrary();
      updateSession({ page: 'compare', comparedIds: [stored.id, id], baselineId: stored.id });
    },
    stored.id,
  );
}

export function setCompared(id: string, isCompared: boolean): void {
  const { comparedIds } = useSession.getState();
  if (comparedIds.includes(id) === isCompared) return;
  const changed = isCompared ? [...comparedIds, id] : comparedIds.filter((other) => other !== id);
  updateSession({ comparedIds: changed.slice(-LIMITS.compared) });
}

/** Whether the scenario is saved, or the user gives up the edits that are not. */
async function maySpareEdits(id: string): Promise<boolean> {
  const saved = await settle(() => requireSaved(id));
  return (
    'value' in saved ||
    confirmed({
      title: 'Discard the edits that are not saved?',
      text: `${saved.failure.message}\nThe trash would keep the last version that was saved.`,
      yes: 'Discard and move to trash',
      no: 'Keep editing',
    })
  );
}

export function trashScenario(id: string): void {
  attempt(
    'The scenario was not moved to the trash',
    async () => {
      if (!(await maySpareEdits(id))) return;
      await call('library.setTrashed', { id, trashed: true });
      setDocument(id, undefined);
      setCompared(id, false);
      if (useSession.getState().openId === id) {
        const next = (await call('library.list', { search: '', trashed: false })).at(0);
        if (next) adopt(await call('library.get', { id: next.id }));
        updateSession({ openId: next?.id });
      }
      await refreshLibrary();
      notify('Moved to the trash, where you can restore it.');
    },
    id,
  );
}

export function restoreScenario(id: string): void {
  attempt('The scenario was not restored', () =>
    call('library.setTrashed', { id, trashed: false }).then(refreshLibrary),
  );
}

export function eraseScenario({ id, name }: LibraryEntry): void {
  attempt('The scenario was not erased', async () => {
    if (await confirmedErasing(`“${name}”`))
      await call('library.erase', { id }).then(refreshLibrary);
  });
}

export function restoreRevision(id: string, revision: number): void {
  attempt(
    'That version was not restored',
    async () => {
      await save(id);
      const stored = await call('library.restore', { id, revision });
      adoptRestored(stored);
      show(stored);
    },
    id,
  );
}
