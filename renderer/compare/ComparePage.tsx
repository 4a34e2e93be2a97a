import { useQueries } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { StoredScenario } from '../../app/api';
import { FIELDS } from '../../app/basics/fields';
import { describeWhere } from '../../app/coverage/describe';
import { coverageProblems } from '../../app/coverage/rules';
import type { CoverageSettings } from '../../app/coverage/settings';
import { effectiveTarget, withSites } from '../../app/coverage/target';
import { hasProposedLinks, networkGiver, ratesOf } from '../../app/network/plan';
import { NETWORK_FIELDS } from '../../app/network/settings';
import { describeMasking, withMask } from '../../app/scenario/withMask';
import { ChoiceField } from '../components/ChoiceField';
import { Collapsible } from '../components/Collapsible';
import { Empty } from '../components/Empty';
import { ExportMenu } from '../components/ExportMenu';
import { LiveResult } from '../components/LiveResult';
import { NumberField } from '../components/NumberField';
import { SwitchField } from '../components/SwitchField';
import { CoverageFields } from '../editor/CoverageFields';
import { TargetFields } from '../editor/TargetFields';
import { call } from '../host/call';
import { Header } from '../shell/Header';
import { saveFile } from '../state/exportActions';
import { runJob } from '../state/jobs';
import { updateSession, useSession } from '../state/session';
import { useLive } from '../state/useLive';
import { ComparisonResults } from './ComparisonResults';

const EXPORTS = {
  'report.pdf': 'Report (PDF)',
  'comparison.csv': 'Comparison (CSV)',
  'all.zip': 'Report and CSV (ZIP)',
};

const MASK = {
  ...FIELDS.minElevationDeg,
  label: 'One mask for all',
  help: 'An elevation mask that replaces every beam, in Compare only.',
};

function Comparing({ stored }: { stored: StoredScenario[] }): ReactNode {
  const baselineId = useSession((session) => session.baselineId);
  const metric = useSession((session) => session.metric);
  // A design for one place can be judged only there, while one for the world can be judged anywhere.
  const baseline =
    stored.find(({ id }) => id === baselineId) ??
    stored.find(
      ({ scenario: { coverage } }) => effectiveTarget(coverage) ?? coverage.target?.sites,
    ) ??
    stored[0];
  const maskDeg = useSession((session) => session.comparedMaskDeg);
  const rates = useSession((session) => session.comparedRates);
  const given = [baseline, ...stored.filter((other) => other !== baseline)].map(
    ({ scenario }) => scenario,
  );
  const scenarios = given.map((scenario) => withMask(scenario, maskDeg));
  const [ownSettings, setOwnSettings] = useState<CoverageSettings>();
  const settings = ownSettings ?? withSites(baseline.scenario);
  const request = { scenarios, settings, metric, leads: true };
  const asked = useSession((session) => session.comparesNetworks);
  const hasNetwork = asked ?? !scenarios.every(hasProposedLinks);
  const live = useLive('Comparing', 'compare.run', request);
  // The form shows what is really computed, which may be a window in place of the long run.
  const planned = useLive('Comparing', 'compare.settings', request);
  const [computed] = [
    live.isStale ? undefined : live.data?.settings,
    planned.isStale ? undefined : planned.data,
  ].filter(Boolean);
  const usual = ratesOf(networkGiver(scenarios));
  const standsIn = computed && computed.mode !== settings.mode;
  return (
    <div className="page">
      <Header title={`Comparing ${stored.length} scenarios`}>
        <ExportMenu
          files={EXPORTS}
          onExport={(file) =>
            saveFile(() =>
              runJob('Exporting', 'export.comparison', {
                ...request,
                scenarios: given,
                maskDeg,
                file,
                hasNetwork,
                rates,
              }),
            )
          }
        />
      </Header>
      <aside className="panel" aria-label="Comparison settings">
        <div className="panel-actions">
          <ChoiceField
            isWide
            label="Baseline"
            help="The scenario from which differences are taken."
            value={baseline.id}
            choices={Object.fromEntries(stored.map(({ id, scenario }) => [id, scenario.name]))}
            onChange={(id) => updateSession({ baselineId: id })}
          />
          <SwitchField
            label="Latency and capacity"
            help="Compares the networks too, under one set of routes, gateways and demand."
            isOn={hasNetwork}
            onChange={(comparesNetworks) => updateSession({ comparesNetworks })}
          />
          {hasNetwork &&
            (['satelliteGbps', 'kbpsPerPerson'] as const).map((key) => (
              <NumberField
                key={key}
                field={NETWORK_FIELDS[key]}
                blank={String(usual[key] ?? 'sites only')}
                value={rates?.[key]}
                onChange={(value?: number) =>
                  updateSession({ comparedRates: { ...rates, [key]: value } })
                }
              />
            ))}
          <NumberField
            field={MASK}
            blank="each its own"
            value={maskDeg}
            onChange={(comparedMaskDeg) => updateSession({ comparedMaskDeg })}
          />
        </div>
        <Collapsible
          startsOpen
          name="Coverage settings for all"
          summary={
            standsIn
              ? 'A window, as the long run does not apply'
              : ownSettings
                ? 'For this comparison only'
                : 'From the baseline'
          }
        >
          <CoverageFields
            settings={standsIn ? computed : settings}
            problems={coverageProblems(settings, 0)}
            onChange={setOwnSettings}
          />
        </Collapsible>
        <Collapsible name="Where it matters" summary={describeWhere(settings)}>
          <TargetFields settings={settings} problems={[]} onChange={setOwnSettings} />
        </Collapsible>
      </aside>
      <main className="view stack">
        <LiveResult live={live}>
          {(comparison) => (
            <ComparisonResults
              comparison={comparison}
              scenarios={live.answered!.scenarios}
              hasNetwork={hasNetwork}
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
  const stored = queries.flatMap(({ data }) => (data ? [data] : []));
  if (stored.length >= 2) return <Comparing stored={stored} />;
  return (
    <div className="page" data-plain>
      <Header title="Compare" />
      <main className="view">
        {!queries.some(({ isPending }) => isPending) && (
          <Empty title="Tick two to eight scenarios in the library">
            <p>They are judged under one set of coverage settings, side by side.</p>
          </Empty>
        )}
      </main>
    </div>
  );
}
