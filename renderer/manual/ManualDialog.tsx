import { Modal } from '@mantine/core';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { manualPlaceOf } from '../../app/views';
import { useSession } from '../state/session';
import { useCommand } from '../state/useCommand';

// Its text and its Markdown reader are loaded on first use.
const Manual = lazy(() => import('./Manual'));

export function ManualDialog(): ReactNode {
  const [place, setPlace] = useState<string>();
  useCommand('showManual', () => setPlace(manualPlaceOf(useSession.getState())));
  useCommand('showTutorial', () => setPlace('tutorial.md'));
  useCommand('showGlossary', () => setPlace('glossary.md'));
  return (
    place && (
      <Modal opened size={1100} yOffset={24} title="Manual" onClose={() => setPlace(undefined)}>
        <Suspense>
          <Manual key={place} firstPlace={place} />
        </Suspense>
      </Modal>
    )
  );
}
