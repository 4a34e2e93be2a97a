import { Button } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { CallInput, StoredScenario } from '../../app/api';
import { FIELDS } from '../../app/basics/fields';
import { describeWhere } from '../../app/coverage/describe';
import { coverageProblems } from '../../app/coverage/rules';
import { weightedAreaOf, withSites } from '../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../app/coverage/settings';
import { hasProposedLinks, networkGiver, ratesOf } from '../../app/network/plan';
import { changedNetwork, NETWORK_FIELDS } from '../../app/network/settings';
import { radioGiver } from '../../app/radio/settings';
import { describeMasking, withMask } from '../../app/scenario/withMask';
import type { Cover } from '../../app/study/cover';
import { ChoiceField } from '../components/ChoiceField';
import { Collapsible } from '../components/Collapsible';
import { Empty } from '../components/Empty';
import { ExportMenu } from '../components/ExportMenu';
import { LiveResult } from '../components/LiveResult';
import { NumberField } from '../components/NumberField';
import { coverOf, StudyButton } from '../components/StudyDialog';
import { SwitchField } from '../components/SwitchField';
import { CoverageFields } from '../editor/CoverageFields';
import { ServiceAreaFields } from '../editor/ServiceAreaFields';
import { call } from '../host/call';
import { Header } from '../shell/Header';
import { choicesOf, chooseForComparison } from '../state/comparing';
import { isSaved, useEditor } from '../state/editor';
import { exportFile } from '../state/exportActions';
import { openScenario } from '../state/libraryActions';
import { updateSession, useSession } from '../state/session';
import { useLive } from '../state/useLive';
import { ComparisonResults } from './ComparisonResults';
import { EarlyCoverage } from './EarlyCoverage';

const EXPORTS = {
  'report.pdf': 'Report (PDF)',
  'comparison.csv': 'Comparison (CSV)',
  'study.xlsx': 'Workbook (XLSX)',
  'all.zip': 'Report and CSV (ZIP)',
};

const MASK = {
  ...FIELDS.minElevationDeg,
  label: 'One mask for all',
  help: 'An elevation mask that replaces the beam of every shell. It applies only in Compare.',
};

function Comparing({ stored }: { stored: StoredScenario[] }): ReactNode {
  const session = useSession();
  const { baselineId, metric } = session;
  // A design for one place can be judged only there, while one for the world can be judged anywhere.
  const baseline =
    stored.find(({ id }) => id === baselineId) ??
    stored.find(
      ({ scenario: { coverage } }) => weightedAreaOf(coverage) ?? coverage.target?.sites,
    ) ??
    stored[0];
  const {
    comparedMaskDeg: maskDeg,
    comparedRates: rates,
    comparedSettings: ownSettings,
  } = choicesOf(session);
  const hasOperations = session.comparesOperations ?? true;
  const given = [baseline, ...stored.filter((other) => other !== baseline)].map(
    ({ scenario }) => scenario,
  );
  const scenarios = given.map((scenario) => withMask(scenario, maskDeg));
  const setOwnSettings = (comparedSettings?: CoverageSettings): void =>
    chooseForComparison({ comparedSettings });
  const settings = ownSettings ?? withSites(baseline.scenario);
  const request = { scenarios, settings, metric, leads: true };
  const hasNetwork = session.comparesNetworks ?? !scenarios.every(hasProposedLinks);
  const live = useLive('Comparing', 'compare.run', request);
  // The form shows what is really computed, which may be time-stepped in place of steady-state.
  const planned = useLive('Comparing', 'compare.settings', request);
  const plannedSettings = planned.isStale ? undefined : planned.data;
  const computed = (live.isStale ? undefined : live.data?.settings) ?? plannedSettings;
  const giver = { ...networkGiver(scenarios), radio: radioGiver(scenarios)?.radio };
  const usual = { ...giver.network, ...ratesOf(giver) };
  const standsIn = computed && computed.mode !== settings.mode;
  const subject = stored.map(({ id }) => id).join();
  const save = (file: CallInput<'export.comparison'>['file'], cover: Cover): void =>
    exportFile('export.comparison', {
      ...request,
      scenarios: given,
      maskDeg,
      file,
      hasNetwork,
      hasOperations,
      rates,
      cover,
    });
  return (
    <div className="page">
      <Header title={`Comparing ${stored.length} scenarios`}>
        <StudyButton subject={subject} onSave={save} />
        <ExportMenu files={EXPORTS} onExport={(file) => save(file, coverOf(subject))} />
      </Header>
      <aside className="panel" aria-label="Comparison settings">
        <div className="panel-actions stack fields">
          <ChoiceField
            isWide
            label="Baseline"
            help="The scenario against which the others are measured."
            value={baseline.id}
            choices={Object.fromEntries(stored.map(({ id, scenario }) => [id, scenario.name]))}
            onChange={(id) => updateSession({ baselineId: id })}
          />
          <SwitchField
            label="Latency and capacity"
            help="Also compares the networks, with one set of routes, gateways and demand."
            isOn={hasNetwork}
            onChange={(comparesNetworks) => updateSession({ comparesNetworks })}
          />
          {hasNetwork &&
            (['satelliteGbps', 'demandGbps', 'kbpsPerPerson'] as const).map((key) => (
              <NumberField
                key={key}
                field={NETWORK_FIELDS[key]}
                blank={String(usual[key] ?? (key === 'satelliteGbps' ? 'by radio' : 'none'))}
                value={rates?.[key]}
                onChange={(value?: number) =>
                  chooseForComparison({ comparedRates: changedNetwork(rates, { [key]: value }) })
                }
              />
            ))}
          <NumberField
            field={MASK}
            blank="own beams"
            value={maskDeg}
            onChange={(comparedMaskDeg) => chooseForComparison({ comparedMaskDeg })}
          />
          <SwitchField
            label="Operations"
            help="Also compares failed satellites, station keeping and launches, here and in the report."
            isOn={hasOperations}
            onChange={(comparesOperations) => updateSession({ comparesOperations })}
          />
        </div>
        <Collapsible
          startsOpen
          name="Coverage settings for all"
          summary={
            standsIn
              ? 'Time-stepped, as steady-state mode does not apply'
              : ownSettings
                ? 'For this comparison only'
                : 'From the baseline'
          }
        >
          {ownSettings && (
            <Button variant="light" size="compact-xs" onClick={() => setOwnSettings()}>
              Use the baseline’s settings
            </Button>
          )}
          <CoverageFields
            owner="compare"
            designs={live.data?.scenarios.map(({ shells }) => shells) ?? []}
            settings={standsIn ? computed : settings}
            problems={coverageProblems(settings, 0)}
            onChange={setOwnSettings}
          />
        </Collapsible>
        <Collapsible name="Service area" summary={describeWhere(settings)}>
          <ServiceAreaFields
            owner="compare"
            settings={settings}
            problems={[]}
            onChange={setOwnSettings}
          />
        </Collapsible>
      </aside>
      <main className="view stack">
        {!live.data && !live.failure && <EarlyCoverage request={request} />}
        <LiveResult live={live}>
          {(comparison) => (
            <ComparisonResults
              comparison={comparison}
              scenarios={live.answered!.scenarios}
              hasNetwork={hasNetwork}
              hasOperations={hasOperations}
              rates={rates}
              isCurrent={!live.isStale}
              masking={describeMasking(given, maskDeg)}
              asked={live.answered!.settings}
            />
          )}
        </LiveResult>
      </main>
    </div>
  );
}

export function ComparePage(): ReactNode {
  const ids = useSession((session) => session.comparedIds);
  const queries = useQueries({
    queries: ids.map((id) => ({
      queryKey: ['library', 'get', id],
      queryFn: () => call('library.get', { id }),
      gcTime: 0,
    })),
  });
  const documents = useEditor((editor) => editor.documents);
  // An edit that is not saved yet is the design too.
  const stored = queries.flatMap(({ data }) => {
    const document = data && documents[data.id];
    return data
      ? [document && !isSaved(document) ? { ...data, scenario: document.draft } : data]
      : [];
  });
  const broken = ids
    .map((id) => documents[id])
    .find((document) => document?.failure?.code === 'bad-input');
  if (stored.length >= 2 && !broken) return <Comparing stored={stored} />;
  return (
    <div className="page" data-plain>
      <Header title="Compare" />
      <main className="view">
        {broken && (
          <Empty title={`“${broken.draft.name}” has an error`}>
            <p className="message">{broken.failure!.message}</p>
            <Button onClick={() => openScenario(broken.stored.id)}>Open it</Button>
          </Empty>
        )}
        {!broken && !queries.some(({ isPending }) => isPending) && (
          <Empty title="Tick two to eight scenarios in the library">
            <p>The scenarios are compared side by side, with one set of coverage settings.</p>
          </Empty>
        )}
      </main>
    </div>
  );
}
