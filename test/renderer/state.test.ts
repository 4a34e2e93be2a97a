// Work goes to the scenario that it belongs to, and none is lost.
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { chooseMission, chooseObjective } from '../../renderer/search/missionActions';
import { bridge, calls, hold, messages, reload, until, usePage } from '../support/page';
import { SiteFinder } from '../../app/network/siteFinder';
import { PRESETS } from '../../app/presets/presets';
import { withChosenSlots } from '../../app/search/chosenSlots';
import { isFinished } from '../../app/search/runSearch';
import { changesSince } from '../../app/search/storedSearch';
import { slotSearchOf, standingOf } from '../../renderer/design/slotSearch';
import { withServiceArea } from '../../renderer/editor/serviceAreaActions';
import { rearrangeShells } from '../../renderer/editor/shellActions';
import { addGateway, addSite, editSite, removeSite } from '../../renderer/editor/siteActions';
import { call } from '../../renderer/host/call';
import { editRoutes } from '../../renderer/network/networkActions';
import { eraseSweep, startSweep, useRunningSweeps } from '../../renderer/search/sweeps';
import { editMission, FAMILY_SEARCH } from '../../renderer/search/familySearch';
import { choicesOf, chooseForComparison, showCompare } from '../../renderer/state/comparing';
import {
  documentOf,
  edit,
  openDocument,
  requireValid,
  save,
  undo,
} from '../../renderer/state/editor';
import { saveFile } from '../../renderer/state/exportActions';
import { noteFieldError } from '../../renderer/state/fieldErrors';
import { useJobs, withJob } from '../../renderer/state/jobs';
import {
  duplicateScenario,
  renameScenario,
  restoreRevision,
  saveAsNew,
  show,
  trashScenario,
} from '../../renderer/state/libraryActions';
import { enterLive, leaveLive, workOf } from '../../renderer/state/liveCalls';
import { useQuestion } from '../../renderer/state/question';
import { startSearch, useSearchActivity } from '../../renderer/state/searches';
import { updateSession, useSession } from '../../renderer/state/session';
import { reversibly } from '../../renderer/state/setAside';
import { chain, walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';

usePage();

async function opened(scenario = scenarioOf([walker()])) {
  const stored = await call('library.create', { scenario, isNameFree: true });
  show(stored);
  return stored.id;
}
const inLibrary = async (id) => (await call('library.get', { id })).scenario;
const entries = () => call('library.list', { search: '', trashed: false });
const editShell = (change) =>
  edit((draft) => ({ ...draft, shells: draft.shells.with(0, { ...draft.shells[0], ...change }) }));
const question = () => until(() => useQuestion.getState().asked ?? expect.unreachable());
const STEADY_STATE = { mode: 'long-run', durationS: undefined, stepS: undefined };

describe('choosing slots', () => {
  const TRACK = scenarioOf(
    [chain({ revolutions: 4, days: 1, satellites: 40, beam: { minElevationDeg: 5 } })],
    { ...STEADY_STATE, target: { sites: true } },
    { sites: [{ name: 'Bern', latDeg: 46.9, lonDeg: 7.4 }] },
  );

  test('fills the scenario that started it, whichever is open, and its verdict holds for those slots only', async () => {
    const own = await opened(TRACK);
    const round = hold('searches.advance');
    const searching = startSearch(slotSearchOf(own));
    await round.reached;
    const other = await opened(TRACK);
    round.release();
    await searching;
    await save(own);
    expect((await inLibrary(other)).shells).toEqual(TRACK.shells);
    const filled = await inLibrary(own);
    expect(filled.shells[0].satellites).toBeLessThan(10);

    const [search] = await call('searches.list', { kind: 'slots', id: own });
    const judged = withChosenSlots(search.scenario, await call('searches.judge', search));
    expect(changesSince(judged, { ...filled, name: 'Renamed' }, 'slots')).toEqual([]);
    const outcome = await call('searches.judge', search);
    const masked = { ...TRACK, shells: [{ ...TRACK.shells[0], beam: { minElevationDeg: 9 } }] };
    expect([filled, TRACK, masked].map((now) => standingOf(now, search, outcome))).toEqual([
      { isFilled: true, changes: [] },
      { isFilled: false, changes: [] },
      { isFilled: false, changes: [expect.stringMatching(/5° → 9°$/)] },
    ]);
    expect(messages()).toEqual([]);
    const fewer = { ...filled.shells[0], satellites: filled.shells[0].satellites - 1 };
    expect(changesSince(judged, { ...filled, shells: [fewer] }, 'slots')).toEqual([
      expect.stringMatching(/^Chain 1 › Satellites: \d → \d$/),
    ]);
  });

  test.each([
    ['the mask changes', () => editShell({ beam: { minElevationDeg: 40 } })],
    ['a city is added', () => addSite({ name: 'Lima', latDeg: -12, lonDeg: -77 })],
  ])('stops, and changes nothing, when %s', async (_, change) => {
    const id = await opened(TRACK);
    const round = hold('searches.advance');
    const searching = startSearch(slotSearchOf(id));
    const signal = await round.reached;
    change();
    expect(signal.aborted).toBe(true);
    round.release();
    await searching;
    expect(documentOf(id).draft.shells[0].satellites).toBe(40);
    expect(messages()).toEqual(['The search stopped, as its inputs changed.']);
    expect(await call('searches.list', { kind: 'slots', id })).toMatchObject([{ isJudged: false }]);
  });
});

describe('a search from a requirement', () => {
  const NEED = scenarioOf([walker({ altitudeKm: 20_000 })], STEADY_STATE, {
    search: { aim: 'fewest', families: ['walker'], lowestKm: 15_000, highestKm: 15_000 },
  });
  const searches = () => call('searches.list', { kind: 'need' });

  test('starts once, can be stopped, and after a reload resumes to the answer of one that was not', async () => {
    editMission(() => NEED);
    await Promise.all([startSearch(FAMILY_SEARCH), startSearch(FAMILY_SEARCH)]);
    const [whole, ...twins] = await searches();
    expect([isFinished(whole.state), whole.isJudged, twins]).toEqual([true, true, []]);

    const round = hold('searches.advance');
    const stopped = startSearch(FAMILY_SEARCH);
    await round.reached;
    useSearchActivity.getState()['need '].running.abort.abort();
    round.release();
    await stopped;
    await reload();
    const [part] = await searches();
    expect(isFinished(part.state)).toBe(false);
    await startSearch(FAMILY_SEARCH, part);
    expect((await searches()).map(({ state }) => state)).toEqual([whole.state, whole.state]);
    expect((await call('searches.judge', whole)).families[0].best.passes).toBe(true);
  });

  test('keeps its limits while another objective is chosen', () => {
    const requirement = { kind: 'coverage', fold: 1, timePct: 95, areaPct: 90 };
    const search = { ...NEED.search, mostSatellites: 30, mostPlanes: 5 };
    editMission(() => ({ ...NEED, search, requirements: [requirement] }));
    chooseObjective({ edit: editMission }, 'coverage');
    chooseObjective({ edit: editMission }, 'fewest');
    expect(FAMILY_SEARCH.read()).toMatchObject({ search, requirements: [requirement] });
  });

  test('keeps each mission’s requirement, and every further one, while another mission is chosen', () => {
    const requirements = [
      { kind: 'revisit', mostS: 777 },
      { kind: 'dop', mostPdop: 3 },
    ];
    editMission(() => ({ ...NEED, requirements }));
    chooseMission({ edit: editMission }, 'demand');
    expect(FAMILY_SEARCH.read().requirements).toEqual([
      { kind: 'capacity', servedPct: 99 },
      requirements[1],
    ]);
    chooseMission({ edit: editMission }, 'revisit');
    expect(FAMILY_SEARCH.read().requirements).toEqual(requirements);
  });
});

describe('a sweep', () => {
  const AXES = [{ shell: 1, parameter: 'inclinationDeg', from: 40, to: 50, steps: 2 }];
  const isIdle = () => expect(Object.values(useRunningSweeps.getState()).some(Boolean)).toBe(false);

  test('starts once, goes stale with its inputs, and is erased only on a yes', async () => {
    const id = await opened();
    const sweeps = () => call('sweep.list', { id });
    for (let click = 0; click < 2; click++) startSweep(id, openDocument().draft, AXES);
    await until(async () => expect(await sweeps()).toMatchObject([{ rows: [{}, {}] }]));
    const [sweep] = await sweeps();
    editShell({ altitudeKm: 600 });
    expect(changesSince(sweep.scenario, openDocument().draft, 'sweep')).toEqual([
      'Walker 1 › Mean altitude: 550 km → 600 km',
    ]);
    eraseSweep(sweep);
    (await question()).answer(false);
    expect(await sweeps()).toHaveLength(1);
    eraseSweep(sweep);
    (await question()).answer(true);
    await until(async () => expect(await sweeps()).toEqual([]));
  });

  test('pauses when its scenario changes', async () => {
    // No earlier test has computed this design.
    const id = await opened(scenarioOf([walker({ altitudeKm: 570 })]));
    const step = hold('sweep.advance');
    startSweep(id, openDocument().draft, AXES);
    const signal = await step.reached;
    editShell({ altitudeKm: 600 });
    expect(signal.aborted).toBe(true);
    step.release();
    await until(isIdle);
    expect(await call('sweep.list', { id })).toMatchObject([{ rows: [] }]);
    expect(messages()).toEqual(['The sweep stopped, as its inputs changed.']);
  });
});

describe('a long computation', () => {
  async function begun() {
    const slot = { label: 'Computing', name: 'coverage.map', ownerId: await opened() };
    const ask = (latest) => {
      const input = { scenario: openDocument().draft, metric: 'minFold', isPreview: false };
      latest.ask({ input, key: JSON.stringify(input), work: workOf(input) });
      return latest;
    };
    const held = hold('coverage.map');
    const latest = ask(enterLive(slot));
    onTestFinished(held.release);
    return { slot, ask, latest, held, signal: await held.reached };
  }

  test('outlives its page, but not its inputs', async () => {
    const { slot, latest, signal } = await begun();
    vi.spyOn(latest, 'runningMs').mockReturnValue(5000);
    leaveLive(slot, latest);
    expect(enterLive(slot)).toBe(latest);
    leaveLive(slot, latest);
    // An abort comes from a timer.
    await setTimeout(10);
    expect(signal.aborted).toBe(false);
    editShell({ altitudeKm: 600 });
    await until(() => expect(signal.aborted).toBe(true));
  });

  test('that has done least gives way when too many run', async () => {
    const two = [await begun(), await begun()];
    two.forEach(({ slot, latest }, at) => {
      vi.spyOn(latest, 'runningMs').mockReturnValue(at ? 2000 : 60_000);
      leaveLive(slot, latest);
    });
    const done = Promise.withResolvers();
    for (let job = 0; job < 3; job++)
      void withJob('Other', new AbortController(), () => done.promise);
    await until(() => expect(two[1].signal.aborted).toBe(true));
    expect(two[0].signal.aborted).toBe(false);
    for (const release of [done.resolve, ...two.map(({ held }) => held.release)]) release();
    await until(() => expect(useJobs.getState().jobs).toEqual([]));
  });

  test('that was cancelled does not start again after a restart', async () => {
    const { slot, ask, held } = await begun();
    // An edit puts a key where the library would not.
    edit((draft) => ({ analysis: { passDays: 90 }, ...draft }));
    held.release();
    const again = hold('coverage.map');
    ask(enterLive(slot));
    const signal = await again.reached;
    const job = () => useJobs.getState().jobs.find(({ abort }) => abort.signal.aborted === false);
    (await until(() => job() ?? expect.unreachable())).abort.abort();
    expect(signal.aborted).toBe(true);
    again.release();
    await until(async () => expect((await call('session.get', {})).cancelled).toHaveLength(1));
    await reload();
    calls.length = 0;
    const latest = ask(enterLive(slot));
    await until(() => expect(latest.snapshot().failed.failure.code).toBe('cancelled'));
    expect(calls).not.toContain('coverage.map');
  });
});

describe('with a field in error', () => {
  const inError = () => onTestFinished(noteFieldError('field', 'Mean altitude'));

  test.each([
    ['Compare', (id) => (updateSession({ comparedIds: [id] }), showCompare())],
    ['Duplicate', duplicateScenario],
    ['Sweep', (id) => startSweep(id, openDocument().draft, [])],
    ['Export', () => saveFile(() => call('export.scenario', {}))],
  ])('%s is refused by its name', async (_, action) => {
    const id = await opened();
    inError();
    calls.length = 0;
    action(id);
    await until(() => expect(messages()).toEqual([expect.stringMatching(/^“Mean altitude” is/)]));
    expect(calls.filter((name) => name !== 'session.set')).toEqual([]);
    expect(useSession.getState().page).toBe('coverage');
  });

  test('a refusal goes when the field is mended', async () => {
    const id = await opened();
    const mend = noteFieldError('field', 'Mean altitude');
    duplicateScenario(id);
    await until(() => expect(messages()).toHaveLength(1));
    mend();
    expect(messages()).toEqual([]);
  });

  test('a refusal goes when the draft is mended', async () => {
    const id = await opened();
    editShell({ planes: 5 });
    duplicateScenario(id);
    await until(() => expect(messages()).toHaveLength(1));
    editShell({ planes: 4 });
    await save(id);
    expect(messages()).toEqual([]);
  });

  test('no search starts', async () => {
    inError();
    await startSearch(FAMILY_SEARCH);
    expect(useSearchActivity.getState()['need '].failure.message).toMatch(/^“Mean altitude”/);
    expect(calls).not.toContain('searches.create');
  });

  test('edits that cannot be saved stop a renaming, and the trash asks before it drops them', async () => {
    const id = await opened();
    editShell({ planes: 5 });
    editShell({ inclinationDeg: 70 });
    await expect(renameScenario(id, 'Other')).rejects.toThrow(/latest edits .* are not saved/);
    await expect(requireValid(id)).rejects.toThrow(/latest edits .* are not saved/);
    trashScenario(id);
    (await question()).answer(false);
    await save(id);
    expect(documentOf(id).draft.shells[0].inclinationDeg).toBe(70);
    expect((await entries()).map((entry) => entry.id)).toContain(id);
  });
});

describe('the library', () => {
  test('restores the original as it was opened, though it was clicked again since', async () => {
    const id = await opened();
    editShell({ altitudeKm: 600 });
    await save(id);
    show(await call('library.get', { id }));
    editShell({ inclinationDeg: 70 });
    await expect(saveAsNew(id, 'Starlink Phase III', true)).rejects.toThrow(/named .* already/);
    await saveAsNew(id, 'Higher and steeper', true);
    expect((await inLibrary(id)).shells).toMatchObject([{ altitudeKm: 550, inclinationDeg: 53 }]);
    expect(openDocument().draft.shells).toMatchObject([{ altitudeKm: 600, inclinationDeg: 70 }]);
  });

  test('says what restoring a version changes, restores it once, and lets that be undone', async () => {
    const id = await opened();
    editShell({ altitudeKm: 600 });
    await save(id);
    const [{ revision, changes }] = await call('library.history', { id });
    expect(changes).toEqual(['Walker 1 › Mean altitude: 600 km → 550 km']);
    for (let click = 0; click < 2; click++) restoreRevision(id, revision);
    await until(() => expect(openDocument().draft.shells[0].altitudeKm).toBe(550));
    expect(calls.filter((name) => name === 'library.restore')).toHaveLength(1);
    undo();
    expect(openDocument().draft.shells[0].altitudeKm).toBe(600);
  });

  test('offers another place for a file that cannot be written, without making it again', async () => {
    const make = vi.fn(() => ({ name: 'report.pdf', bytes: new Uint8Array(1) }));
    bridge.saveFile = vi
      .fn()
      .mockResolvedValueOnce({ failure: { code: 'bad-input', message: 'The disk is full.' } })
      .mockResolvedValueOnce({ value: 'report.pdf' });
    saveFile(make);
    (await question()).answer(true);
    await until(() => expect(messages()).toEqual(['Saved report.pdf']));
    expect(make).toHaveBeenCalledOnce();
  });
});

describe('a choice that is reversed', () => {
  test('of a country brings back the region and the cells', async () => {
    const { coverage } = PRESETS.find(({ id }) => id === 'starlink-phase-3').scenario;
    const france = await withServiceArea('own', coverage, { countries: ['France'] });
    expect(france.region).not.toEqual(coverage.region);
    expect(await withServiceArea('own', france, { countries: [] })).toMatchObject(coverage);
  });

  test('of Sun-synchronous brings back the inclination and the node', () => {
    const shell = { inclinationDeg: 53, nodeLongitudeDeg: 20 };
    const flip = (from, change) => ({ ...from, ...reversibly('switch', from, change) });
    const on = flip(shell, {
      sunSynchronous: true,
      inclinationDeg: undefined,
      nodeLongitudeDeg: undefined,
      nodeLocalTimeH: 10.5,
    });
    expect(flip(on, { sunSynchronous: undefined, inclinationDeg: 97.6 })).toEqual(shell);
  });
});

test('a comparison’s choices last while its designs are compared, and reach no others', async () => {
  const [a, b, c] = [await opened(), await opened(), await opened()];
  const choices = { comparedMaskDeg: 30, comparedSettings: openDocument().draft.coverage };
  updateSession({ comparedIds: [a, b] });
  chooseForComparison(choices);
  await until(async () => expect((await call('session.get', {})).comparedMaskDeg).toBe(30));
  await reload();
  const choicesFor = (...comparedIds) => choicesOf({ ...useSession.getState(), comparedIds });
  expect([choicesFor(a, b), choicesFor(a, b, c), choicesFor(a, c)]).toEqual([choices, choices, {}]);
});

test('a route follows its site through every keystroke of a new name, and goes with it', async () => {
  const sites = [
    { name: 'Lagos', latDeg: 6.5, lonDeg: 3.4 },
    { name: 'Paris', latDeg: 48.9, lonDeg: 2.4 },
    { name: 'Cairo', latDeg: 30, lonDeg: 31.2 },
  ];
  await opened(scenarioOf([walker()], {}, { sites, network: { routes: [['Paris', 'Cairo']] } }));
  const ends = () => {
    const { sites: all, network } = openDocument().draft;
    return network.routes.flat().map((end) => new SiteFinder(all).placeOf(end));
  };
  for (const change of [{ name: 'Lagos' }, { name: 'Lagos North' }, { latDeg: 31 }]) {
    editSite(2, change);
    expect(ends()).toEqual([1, 2]);
  }
  removeSite(0);
  expect([ends(), messages()]).toEqual([[0, 1], []]);
  removeSite(1);
  expect([ends(), messages()]).toEqual([[], [expect.stringContaining('and 1 route')]]);
});

test('a city or a gateway is added once, and the latency map’s site outlasts its route', async () => {
  const [rome, oslo, lima] = [
    { name: 'Rome', latDeg: 41.9, lonDeg: 12.5 },
    { name: 'Oslo', latDeg: 59.9, lonDeg: 10.7 },
    { name: 'Lima', latDeg: -12, lonDeg: -77 },
  ];
  await opened();
  for (const add of [addSite, addSite, addGateway, addGateway]) add(rome);
  editRoutes(() => [[rome, oslo]]);
  edit((draft) => ({ ...draft, analysis: { reachFrom: 'Oslo' } }));
  editRoutes(() => [[rome, lima]]);
  const { sites, analysis } = openDocument().draft;
  expect(sites.map(({ name }) => name)).toEqual(['Rome', 'Rome gateway', 'Oslo', 'Lima']);
  expect(analysis.reachFrom).toBe('Oslo');
});

test('a change of routes removes the places that it added, and never a site of the user’s', async () => {
  const [rome, oslo, lima] = ['Rome', 'Oslo', 'Lima'].map((name, at) => ({
    name,
    latDeg: 10 * at,
    lonDeg: 0,
  }));
  const names = () => openDocument().draft.sites.map(({ name }) => name);
  const id = await opened();
  editRoutes(() => [[rome, oslo]]);
  await save(id);
  editRoutes(() => [[rome, lima]]);
  expect(names()).toEqual(['Rome', 'Lima']);
  addSite(lima);
  editRoutes(() => [[rome, oslo]]);
  expect(names()).toEqual(['Rome', 'Lima', 'Oslo']);

  await opened();
  addSite(oslo);
  editRoutes(() => [[rome, lima]]);
  expect(names()).toEqual(['Oslo', 'Rome', 'Lima']);
});

test('settings follow their shells when one is moved or removed', async () => {
  const shells = ['A', 'B', 'C'].map((name, at) => walker({ name, altitudeKm: 550 + 50 * at }));
  await opened(scenarioOf(shells, {}, { analysis: { stageOrder: [3, 1, 2], referenceShell: 2 } }));
  const named = () => {
    const { shells: now, analysis } = openDocument().draft;
    return [analysis.stageOrder, analysis.referenceShell].flat().map((at) => now[at - 1]?.name);
  };
  rearrangeShells(() => [1, 0, 2]);
  expect(named()).toEqual(['C', 'A', 'B', 'B']);
  rearrangeShells(() => [0, 2]);
  expect(named()).toEqual(['C', 'B', 'B']);
  rearrangeShells(() => [1]);
  expect(named()).toEqual(['C', undefined]);
});
