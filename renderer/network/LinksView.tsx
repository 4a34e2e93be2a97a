import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { isUsed, topologyOfReference, type IslStudy } from '../../app/analyses/links';
import { withNetwork } from '../../app/network/editing';
import { withProposedLinks } from '../../app/network/plan';
import type { ShellIsls } from '../../app/network/results';
import {
  describeRule,
  MOST_ISL_RULES,
  rulesOf,
  topologyOf,
  WITHIN_KM,
  type Links,
} from '../../app/shells/interSatelliteLinks';
import { isDesigned, type Shell } from '../../app/shells/kinds';
import { activeEntries, type Entry } from '../../app/shells/shells';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { ChoiceField } from '../components/ChoiceField';
import { NumberField } from '../components/NumberField';
import { RowButton } from '../components/SmallButtons';
import { edit } from '../state/editor';
import { editLinks } from './networkActions';

const WAYS = { none: 'None', auto: 'Automatic', chosen: 'Chosen', within: 'All within a range' };
const FIRST_RANGE_KM = 1500;

function wayOf(links: Links | undefined): keyof typeof WAYS {
  if (!links || links === 'auto') return links ?? 'none';
  return links.withinKm ? 'within' : 'chosen';
}

function ShellLinkFields({
  entry: { shell, index, name },
  found,
}: {
  entry: Entry<Shell>;
  found?: ShellIsls;
}): ReactNode {
  const { links } = shell;
  const choose = (way: keyof typeof WAYS): void => {
    editLinks(
      index,
      {
        none: undefined,
        auto: 'auto' as const,
        chosen: { ...found?.wiring, withinKm: undefined },
        within: { withinKm: found?.joinedWithinKm ?? FIRST_RANGE_KM },
      }[way],
    );
    if (way === 'chosen' && isDesigned(shell))
      edit((draft) => ({ ...draft, analysis: { ...draft.analysis, referenceShell: index + 1 } }));
  };
  return (
    <>
      <ChoiceField
        isWide
        label={name}
        help="Automatic gives each satellite four inter-satellite links (ISLs), chosen for low latency. With Chosen, you pick them in the table below."
        value={wayOf(links)}
        choices={WAYS}
        onChange={choose}
      />
      {typeof links === 'object' && links.withinKm && (
        <NumberField
          field={WITHIN_KM}
          value={links.withinKm}
          onChange={(withinKm) => editLinks(index, { ...links, withinKm }, `range ${index}`)}
        />
      )}
    </>
  );
}

function toggle(study: IslStudy, row: number): ReactNode {
  const [wiring, { index, permanent }] = [topologyOfReference(study), study.reference!];
  const { rule } = permanent[row];
  const has = isUsed(wiring, rule);
  const rules = has
    ? rulesOf(wiring).filter((own) => String(own) !== String(rule))
    : [...rulesOf(wiring), rule];
  const verb = has ? 'Drop' : 'Use';
  return (
    <RowButton
      variant={has ? 'filled' : 'light'}
      label={`${verb} ${describeRule(rule)}`}
      disabled={rules.length > MOST_ISL_RULES}
      onClick={() =>
        editLinks(index, { ...wiring, offsets: undefined, steps: undefined, ...topologyOf(rules) })
      }
    >
      {verb}
    </RowButton>
  );
}

export function LinksView({ scenario }: ViewProps): ReactNode {
  const fields = (study?: IslStudy): ReactNode =>
    activeEntries(withProposedLinks(scenario).shells).map((entry) => (
      <ShellLinkFields
        key={entry.index}
        entry={entry}
        found={study?.about.shells.find(({ index }) => index === entry.index)}
      />
    ));
  const linkAll = (links?: Links): void =>
    edit((draft) => ({
      ...withNetwork(draft),
      shells: draft.shells.map((shell) => ({ ...shell, links })),
    }));
  const hasLinks = withProposedLinks(scenario).shells.some(({ links }) => links);
  return (
    <AnalysisView
      name="links"
      scenario={scenario}
      controls={fields}
      rowActions={toggle}
      actionsOf="permanent-links"
    >
      <Button variant="default" onClick={() => linkAll(hasLinks ? undefined : 'auto')}>
        {hasLinks ? 'Switch all links off' : 'Link all automatically'}
      </Button>
    </AnalysisView>
  );
}
