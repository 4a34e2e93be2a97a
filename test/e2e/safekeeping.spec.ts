import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir, tempFile } from '../support/files';
import { expect, test } from './workstation';

const status = ({ page }) => page.locator('.save-status');

async function libraryWithEdit(launch) {
  const app = await launch();
  await app.field('Chain 1', 'Satellites').fill('1000');
  await expect(app.page.getByRole('navigation')).toContainText('5,971 sats');
  return app;
}

test('an earlier version is restored from the history', async ({ launch }) => {
  const app = await libraryWithEdit(launch);
  for (const satellites of ['2547', '1000']) {
    await app.menu('Actions for Starlink Phase III', 'History');
    await app.button('Restore').first().click();
    await expect(app.field('Chain 1', 'Satellites')).toHaveValue(satellites);
  }
});

test('after damage, the backup is offered and restored', async ({ launch }) => {
  const first = await libraryWithEdit(launch);
  await first.close();
  writeFileSync(join(first.dataDir, 'library.sqlite'), 'scrambled '.repeat(999));
  const app = await launch();
  await app.button('Restore the backup').click();
  await expect(app.page.getByRole('navigation')).toContainText('5,971 sats');
  await expect(app.page.getByText('Your library was damaged')).toHaveCount(0);
});

test('the library is exported, and imported into another', async ({ launch }) => {
  const first = await libraryWithEdit(launch);
  const { name, bytes } = await first.saved(() =>
    first.menu('Library actions', 'Export the whole library'),
  );
  const app = await launch({ dataDir: tempDir() });
  await app.choosing(tempFile(bytes, name), () => app.menu('Library actions', 'Import a library'));
  await expect(app.page.getByRole('navigation').getByRole('listitem')).toHaveCount(3);
  await expect(app.page.getByRole('navigation')).toContainText('5,971 sats');
});

// These two limit a real process with util-linux's tools.
if (process.platform === 'linux') {
  test('with the disk full, the edit is kept and is saved once there is room', async ({
    launch,
  }) => {
    const app = await libraryWithEdit(launch);
    const limitFiles = (bytes) =>
      execFileSync('prlimit', [`--pid=${app.server.pid}`, `--fsize=${bytes}:unlimited`]);
    limitFiles(1);
    await app.field('Chain 1', 'Satellites').fill('2000');
    await expect(app.page.getByRole('alert')).toContainText(
      /still here, but not saved.*may be full/,
    );
    await expect(app.figure('satellites')).toHaveText('6,971');
    limitFiles('unlimited');
    await app.button('Try again').click();
    await expect(status(app)).toHaveText('saved');
    await app.close();
    await expect((await launch()).field('Chain 1', 'Satellites')).toHaveValue('2000');
  });

  test('in a read-only folder, the library opens in memory and says so', async ({ launch }) => {
    const first = await libraryWithEdit(launch);
    await first.close();
    const before = readdirSync(first.dataDir);
    chmodSync(first.dataDir, 0o555);
    // Root ignores permissions unless it gives up that right.
    const app = await launch({
      launcher: process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : [],
    });
    await expect(app.page.getByRole('alert')).toContainText(/only until you quit.*read-only/);
    await app.field('Chain 1', 'Inclination').fill('60');
    await expect(app.page.getByRole('navigation')).toContainText('5,971 sats');
    await expect(status(app)).toHaveText('in memory only');
    expect((await app.saved(() => app.button('Export my work').click())).name).toMatch(
      /trackweave-library$/,
    );
    expect(readdirSync(first.dataDir)).toEqual(before);
    chmodSync(first.dataDir, 0o755);
  });
}
