import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/processes.ts';
import { root, succeed } from '../support/project.ts';
import { startShop } from '../support/shop.ts';
import { createShop } from './created-shop.ts';
import { carryOutDockerfile } from './dockerfile.ts';
import { expectWorkingShop } from './working-shop.ts';

test('a created shop’s Dockerfile installs the packed command, in the command’s image alone', async () => {
	const created = await createShop('--locales', 'de-DE', '--no-reference');
	onTestFinished(created.remove);
	const scratch = scratchFolder();
	onTestFinished(scratch.remove);
	const { server, command } = await carryOutDockerfile(scratch.path, created.cwd);
	for (const name of ['meridian-cli', 'commander', 'tsx'])
		expect(existsSync(join(server.cwd, 'node_modules', name)), name).toBe(false);

	const shop = await startShop({}, { cwd: server.cwd });
	onTestFinished(() => shop.stop());
	await expectWorkingShop(`${shop.url}/de`);

	const file = join(root, 'tests/fixtures/import/woo-variations.csv');
	const args = ['bin/meridian.js', 'import', file, '--dry-run'];
	expect(await succeed('node', args, { cwd: command.cwd })).toContain('WooCommerce');
});
