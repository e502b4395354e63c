import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { basePath } from '#config';
import { adminToken, asAdmin } from '../support/http.ts';
import { freePort } from '../support/processes.ts';
import { root, run } from '../support/project.ts';
import { startShop } from '../support/shop.ts';
import { productFiles, writeContent } from '../support/written-content.ts';

const catalog = writeContent(productFiles('cup'));
afterAll(catalog.remove);

async function ownShop(settings) {
	const shop = await startShop({ CONTENT_DIR: catalog.path, ...settings });
	onTestFinished(() => shop.stop());
	return shop;
}

async function expectRefusal(settings, cause) {
	const { status, output } = await run(process.execPath, ['build/server.js'], {
		cwd: root,
		env: {
			...Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined])),
			HOST: '127.0.0.1',
			PORT: String(await freePort()),
			CONTENT_DIR: catalog.path,
			DATA_DIR: `${catalog.path}/.data`,
			...settings
		}
	});
	expect(status).toBe(1);
	expect(output).toMatch(cause);
	expect(output).not.toMatch(/^\s+at |hunter2/m);
}

test('a bad setting stops the start, with its name but not its value', () =>
	expectRefusal({ REDIS_URL: 'hunter2' }, /REDIS_URL must be a URL/));

test('invalid content stops the start, with the file and the field', async () => {
	const broken = writeContent({
		...productFiles('cup'),
		'products/cup/product.yaml': 'sku: CUP\nprice: free\n'
	});
	onTestFinished(broken.remove);
	await expectRefusal({ CONTENT_DIR: broken.path }, /product\.yaml.*price/s);
});

test('a taken port stops the start', async () => {
	const { port } = await ownShop();
	await expectRefusal({ PORT: String(port) }, `Port ${port} is already in use`);
});

test('the shop prints its URL, logs JSON, and on SIGTERM finishes the request in flight', async () => {
	const shop = await ownShop({ ADMIN_TOKEN: adminToken });
	await expect.poll(shop.output).toContain(`${shop.url}${basePath}/`);

	const upload = request(`http://127.0.0.1:${shop.port}/api/cache/purge`, {
		method: 'POST',
		headers: { ...asAdmin, expect: '100-continue' }
	});
	await once(upload, 'continue');
	const exit = once(shop.child, 'close');
	shop.child.kill('SIGTERM');
	await expect.poll(shop.output).toContain('requests in flight');

	const [response] = await once(upload.end('{"all": true}'), 'response');
	expect(response.resume().statusCode).toBe(200);
	expect(await exit).toEqual([0, null]);
	for (const line of shop.output().trim().split('\n')) {
		expect(JSON.parse(line)).toHaveProperty('time');
	}
});
