import { realpathSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../support/processes.ts';
import { copyProject } from '../support/project.ts';
import { arrivedAt, openPage } from './browser.ts';
import { startByCommand } from './started.ts';

test('npm run dev serves a project that was never built, and shows an edited message', async () => {
	const project = copyProject();
	onTestFinished(project.remove);
	// Vite serves no font from outside the project, and a copy's packages are linked from outside.
	const packages = JSON.stringify(realpathSync('node_modules'));
	project.edit('vite.config.ts', (text) => text.replace('allow: [', `$&${packages}, `));
	const port = await freePort();
	const args = ['run', 'dev', '--', '--host', '127.0.0.1', '--port', String(port)];
	const shop = await startByCommand('npm', args, { cwd: project.path, port });
	onTestFinished(shop.stop);

	const page = await openPage();
	page.setDefaultTimeout(120_000);
	await page.goto(`${shop.url}/de/produkte`);
	await arrivedAt(page, `${shop.url}/de/produkte`, 'de');
	await page.getByRole('link', { name: 'Steinzeugbecher' }).first().click();
	await arrivedAt(page, `${shop.url}/de/produkte/steinzeugbecher`, 'de');

	project.edit('messages/de.json', (text) =>
		text.replace(/"footer_tagline": ".*"/, '"footer_tagline": "Eben geändert"')
	);
	await page.getByText('Eben geändert').waitFor();
	expect(shop.output()).not.toMatch(/error/i);
}, 300_000);
