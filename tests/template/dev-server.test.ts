import { realpathSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../support/processes.ts';
import { copyProject } from '../support/project.ts';
import { arrivedAt, openPage } from './browser.ts';
import { createShop } from './created-shop.ts';
import { startByCommand } from './started.ts';

async function startDevServer(project) {
	onTestFinished(project.remove);
	// Vite serves no font from outside the project, and a copy's packages are linked from outside.
	const packages = JSON.stringify(realpathSync('node_modules'));
	project.edit('vite.config.ts', (text) => text.replace('allow: [', `$&${packages}, `));
	const port = await freePort();
	const args = ['run', 'dev', '--', '--host', '127.0.0.1', '--port', String(port)];
	const shop = await startByCommand('npm', args, { cwd: project.path, port });
	onTestFinished(shop.stop);
	return { shop, port };
}

test('npm run dev serves a project that was never built, and shows an edited message', async () => {
	const project = copyProject();
	const { shop } = await startDevServer(project);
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
});

test('under npm run dev, a created shop’s back office edits a plural message and a path word', async () => {
	// In a created shop the editor has to find the config's writer in the packed command.
	const project = await createShop('--locales', 'de-DE');
	const { shop, port } = await startDevServer(project);
	// The first request makes the database.
	await fetch(`${shop.url}/healthz`);
	const link = await project.run('node', ['bin/meridian.js', 'admin'], { PORT: String(port) });
	const page = await openPage({ javaScriptEnabled: false });
	page.setDefaultTimeout(120_000);
	await page.goto(shop.url + link.output.match(/\/admin\/\S+/)[0]);
	await page.getByRole('main').getByRole('button').click();

	async function save(text, label, words) {
		await page.goto(`${shop.url}/admin/translations/de/edit?text=${text}`);
		await page.getByLabel(label).fill(words);
		await page.getByRole('button', { name: 'Save', exact: true }).click();
		await page.getByText('Saved.').waitFor();
	}
	const listing = async (path) => (await fetch(`${shop.url}/de${path}`)).text();
	const longTimeout = { timeout: 120_000 };

	await save('message:listing_count', '(other)', '{number} Schätze');
	await expect.poll(() => listing('/produkte'), longTimeout).toMatch(/\d Schätze/);

	const comments = () => project.read('shop.config.ts').match(/\/\/ .*/g);
	const before = comments();
	await save('path:/products', 'Translation', '/sortiment');
	await expect.poll(() => listing('/sortiment'), longTimeout).toMatch(/\d Schätze/);
	expect(comments()).toEqual(before);
});
