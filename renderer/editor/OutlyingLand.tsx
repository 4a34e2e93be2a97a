import { Alert } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeOutlying, leavingOut } from '../../app/coverage/outlying';
import type { CoverageSettings } from '../../app/coverage/settings';
import { RemedyButton } from '../components/SmallButtons';
import { call } from '../host/call';

interface Props {
  settings: CoverageSettings;
  onLeaveOut: (countries: string[]) => void;
}

export function OutlyingLand({ settings, onLeaveOut }: Props): ReactNode {
  const { target = {}, region } = settings;
  const { data = [] } = useQuery({
    queryKey: ['outlying', target.countries, target.bands, target.areas?.length, region],
    queryFn: () => call('geography.outlying', { settings }),
    enabled: Boolean(target.countries?.length) && !target.sites,
  });
  return data.map((outlying, at) => (
    <Alert key={at} p="xs">
      <p>{describeOutlying(outlying)}</p>
      <RemedyButton onClick={() => onLeaveOut(leavingOut(outlying, target))}>
        Leave it out
      </RemedyButton>
    </Alert>
  ));
}
