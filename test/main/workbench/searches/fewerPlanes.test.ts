import { expect, test } from 'vitest';
import { withFewerPlanes } from '../../../../main/workbench/searches/fewerPlanes';
import { findOf } from '../../../../main/workbench/searches/found';
import { walker } from '../../../support/scenarioFiles';

async function shrunk(phasing, passing) {
  const tried = [];
  const found = findOf([walker({ satellites: 112, planes: 56, phasing })], true, -112);
  const { shells } = await withFewerPlanes(found, async ([shell]) => {
    tried.push(shell.planes);
    return findOf([shell], passing.includes(shell.planes), -shell.satellites);
  });
  return [`${shells[0].satellites}/${shells[0].planes}/${shells[0].phasing}`, tried.at(-1)];
}

test('planes are taken away past sizes that fail, until four fail in a row', async () => {
  expect(await shrunk(2, [52, 50, 46, 40])).toEqual(['92/46/2', 42]);
  expect(await shrunk(54, [53])).toEqual(['106/53/51', 49]);
  expect(await shrunk(2, [])).toEqual(['112/56/2', 52]);
});
