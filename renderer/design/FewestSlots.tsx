import { Alert, Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { badInput, toFailure } from '../../app/basics/errors';
import { describeWhere } from '../../app/coverage/describe';
import { withSites } from '../../app/coverage/target';
import { needCautions, needVerdict } from '../../app/search/needVerdict';
import type { NeedState } from '../../app/search/needState';
import { runRounds } from '../../app/search/runSearch';
import { isChain } from '../../app/shells/chain';
import type { Shell } from '../../app/shells/kinds';
import { shellName } from '../../app/shells/shells';
import { withFilled } from '../../app/shells/slots';
import type { ViewProps } from '../analyses/settings';
import { haveEqualData } from '../components/haveEqualData';
import { editShells } from '../editor/shellActions';
import { call } from '../host/call';
import { runJob, withJob } from '../state/jobs';
import { attempt } from '../state/notify';

/** The scenario's chains with the slots that were found. One with none is switched off. */
function withFound(shells: Shell[], found: Shell[]): Shell[] {
  const waiting = found.filter(isChain);
  return shells.map((shell, index) => {
    if (!isChain(shell) || !shell.enabled) return shell;
    const own = waiting.find(({ name }) => name === String(index));
    return own ? withFilled(shell, own.slots!, own.filled!) : { ...shell, enabled: false };
  });
}

/** Searches the scenario's own chains for the fewest slots that serve its target, and fills them. */
export function FewestSlots({ scenario }: ViewProps): ReactNode {
  const [abort, setAbort] = useState<AbortController>();
  const [said, setSaid] = useState<{ text: string; isMet: boolean }>();
  const choose = (): void =>
    attempt('No slots were chosen', async () => {
      // Their places stand in for their names, so that each finds its way back.
      const shells = scenario.shells.map((shell, index) => ({ ...shell, name: String(index) }));
      const search = { ...scenario.search, aim: 'fewest' as const, families: ['slots' as const] };
      const asked = { ...scenario, shells, search };
      const stop = new AbortController();
      setAbort(stop);
      setSaid(undefined);
      try {
        const state = await withJob('Choosing slots', stop, (context) =>
          runRounds<NeedState>(
            (last) => call('need.round', { scenario: asked, state: last }, context),
            () => {},
          ),
        );
        const outcome = await runJob('Checking the slots', 'need.judge', {
          scenario: asked,
          state,
        });
        const [{ best, method }] = outcome.families;
        // Shells that were edited meanwhile are not those that were searched.
        if (best?.passes)
          editShells((now) =>
            haveEqualData(now, scenario.shells) ? withFound(now, best.scenario.shells) : now,
          );
        setSaid({
          text: [
            needVerdict(outcome),
            ...needCautions(outcome),
            best ? 'A better choice may exist.' : method,
          ].join(' '),
          isMet: Boolean(best?.passes),
        });
      } catch (error) {
        const { message } = toFailure(error);
        throw badInput(
          message.replace(
            /“(\d+)”/g,
            (_, index: string) => `“${shellName(scenario.shells[Number(index)], Number(index))}”`,
          ),
        );
      } finally {
        setAbort(undefined);
      }
    });
  return (
    <>
      <div className="toolbar">
        {abort ? (
          <Button variant="default" onClick={() => abort.abort()}>
            Stop and keep the best
          </Button>
        ) : (
          <Button onClick={choose}>Choose the fewest slots</Button>
        )}
        <p className="caption" aria-busy={Boolean(abort)}>
          {abort
            ? 'Searching…'
            : `Seeks the fewest slots that always serve ${describeWhere(withSites(scenario))}. It pays for a site or a small region; set that under Where it matters.`}
        </p>
      </div>
      {said && (
        <Alert
          role="status"
          color={said.isMet ? undefined : 'orange'}
          p="xs"
          withCloseButton
          closeButtonLabel="Dismiss"
          onClose={() => setSaid(undefined)}
        >
          {said.text}
        </Alert>
      )}
    </>
  );
}
