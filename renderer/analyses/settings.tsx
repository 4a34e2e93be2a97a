import type { ReactNode } from 'react';
import {
  ANALYSIS_FIELDS,
  analysisSettingsOf,
  type AnalysisNumber,
  type AnalysisSettings,
} from '../../app/scenario/analysisSettings';
import type { Scenario } from '../../app/scenario/schema';
import { flyingDesigns } from '../../app/shells/shells';
import { ChoiceField } from '../components/ChoiceField';
import { NumberField } from '../components/NumberField';
import { edit } from '../state/editor';

export interface ViewProps {
  scenario: Scenario;
}

export function editAnalysis(change: Partial<AnalysisSettings>, gesture?: string): void {
  edit((draft) => ({ ...draft, analysis: { ...draft.analysis, ...change } }), gesture);
}

export function Settings({ scenario, keys }: ViewProps & { keys: AnalysisNumber[] }): ReactNode {
  const settings = analysisSettingsOf(scenario);
  return keys.map((key) => (
    <NumberField
      key={key}
      field={ANALYSIS_FIELDS[key]}
      value={settings[key]}
      onChange={(value) => editAnalysis({ [key]: value }, key)}
    />
  ));
}

export function ReferenceShell({ scenario, label }: ViewProps & { label: string }): ReactNode {
  const entries = flyingDesigns(scenario.shells);
  return (
    entries.length > 1 && (
      <ChoiceField
        isWide
        label={label}
        help="The shell that this analysis starts from."
        value={String(analysisSettingsOf(scenario).referenceShell)}
        choices={Object.fromEntries(entries.map(({ index, name }) => [String(index + 1), name]))}
        onChange={(number) => editAnalysis({ referenceShell: Number(number) })}
      />
    )
  );
}
