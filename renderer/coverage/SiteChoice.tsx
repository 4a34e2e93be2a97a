import type { ReactNode } from 'react';
import { withPlaces } from '../../app/network/editing';
import { SiteFinder } from '../../app/network/siteFinder';
import type { ViewProps } from '../analyses/settings';
import { ChoiceField } from '../components/ChoiceField';
import { edit } from '../state/editor';

/** Chooses the site that a setting names. `unchosen` is what the analysis takes with none, if not the first. */
export function SiteChoice({
  scenario: { sites = [], analysis },
  setting,
  label,
  help,
  unchosen,
}: ViewProps & {
  setting: 'skySite' | 'dopSite' | 'passSite';
  label: string;
  help: string;
  unchosen?: string;
}): ReactNode {
  const choose = (at: string): void =>
    edit((draft) => {
      const { scenario, references } = withPlaces(draft, at ? [sites[Number(at)]] : []);
      return { ...scenario, analysis: { ...scenario.analysis, [setting]: references[0] } };
    });
  const chosen = analysis?.[setting] ? new SiteFinder(sites).placeOf(analysis[setting]) : undefined;
  return (
    <ChoiceField
      isWide
      label={label}
      help={help}
      value={String(chosen ?? (unchosen ? '' : 0))}
      choices={{
        ...(unchosen && { '': unchosen }),
        ...Object.fromEntries(sites.map(({ name }, at) => [String(at), name])),
      }}
      onChange={choose}
    />
  );
}
