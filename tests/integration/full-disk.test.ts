import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { bridge } from '#lib/runtime/bridge.ts';
import { settings } from '#lib/runtime/settings.ts';
import { checkStorage, findStorageProblem } from '#lib/server/platform/storage.ts';
import { operatorRoutes } from '../../src/front/operator/routes.ts';
import { scratchFolder } from '../support/processes.ts';

// A test cannot fill a disk, so it makes the write fail as a full disk does.
vi.mock('node:fs/promises', async (original) => {
	const fs = await original();
	return { ...fs, writeFile: vi.fn(fs.writeFile) };
});

const folder = scratchFolder();
const handleHealth = operatorRoutes().get('/healthz');
const server = createServer((request, response) =>
	handleHealth({ request, response, origin: 'http://localhost', id: 'test' })
);
const health = async () => (await fetch(`http://127.0.0.1:${server.address().port}`)).json();
const skipToNextCheck = () => vi.setSystemTime(Date.now() + 5000);

beforeAll(async () => {
	vi.useFakeTimers({ toFake: ['Date'] });
	bridge.contentVersion = 'test';
	bridge.healthChecks.set('storage', checkStorage);
	await once(server.listen(0, '127.0.0.1'), 'listening');
});
beforeEach(() => {
	Object.assign(settings(), { DATA_DIR: folder.path, LOG_LEVEL: 'silent' });
	skipToNextCheck();
});
afterAll(() => {
	server.close();
	folder.remove();
});

test.each(['ENOSPC', 'EDQUOT'])(
	'on %s the shop is degraded, until there is space',
	async (code) => {
		writeFile.mockRejectedValueOnce(Object.assign(new Error(code), { code }));
		expect(await findStorageProblem()).toBe('full');
		expect(await health()).toEqual({
			status: 'degraded',
			checks: { storage: 'down' },
			causes: { storage: 'DATA_DIR is full' }
		});

		skipToNextCheck();
		expect(await findStorageProblem()).toBeUndefined();
		expect(await health()).toEqual({ status: 'ok', checks: { storage: 'up' } });
		expect(readdirSync(folder.path)).toEqual([]);
	}
);

test('a DATA_DIR that cannot be written to matters only if orders or mail are kept there', async () => {
	writeFileSync(join(folder.path, 'file'), '');
	settings().DATA_DIR = join(folder.path, 'file', 'data');
	expect(await findStorageProblem()).toBe('unwritable');
	expect((await health()).causes).toEqual({ storage: 'DATA_DIR is unwritable' });

	Object.assign(settings(), { DATABASE_URL: 'postgres://localhost', SMTP_URL: 'smtp://localhost' });
	skipToNextCheck();
	expect(await findStorageProblem()).toBeUndefined();
});
