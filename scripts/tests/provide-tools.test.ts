import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../tests/support/processes.ts';
import { run } from '../steps/run.js';
import { provideTools } from './provide-tools.js';
import { redis } from './tools.js';

// The real one would reach the machine's own package manager.
vi.mock('../steps/run.js');

let machine;
const addProgram = (name) => writeFileSync(join(machine.path, name), '');
const becomeUser = (id) => vi.spyOn(process, 'getuid').mockReturnValue(id);
const install = 'apt-get update && apt-get install -y --no-install-recommends redis-server';

beforeEach(() => {
	machine = scratchFolder();
	addProgram('apt-get');
	vi.stubEnv('PATH', machine.path);
	vi.stubEnv('REDIS_SERVER', '');
});

afterEach(() => {
	machine.remove();
	vi.unstubAllEnvs();
	vi.resetAllMocks();
});

test('a program on the path is handed to the tests, and nothing is installed', () => {
	addProgram('redis-server');
	expect(provideTools([redis]).missing).toEqual([]);
	expect(process.env.REDIS_SERVER).toBe(join(machine.path, 'redis-server'));
	expect(run).not.toHaveBeenCalled();
});

test('a setting outranks the path', () => {
	addProgram('redis-server');
	addProgram('my-redis');
	vi.stubEnv('REDIS_SERVER', join(machine.path, 'my-redis'));
	provideTools([redis]);
	expect(process.env.REDIS_SERVER).toBe(join(machine.path, 'my-redis'));
});

test('root gets a missing program installed', () => {
	becomeUser(0);
	vi.mocked(run).mockImplementation(() => addProgram('redis-server'));
	expect(provideTools([redis]).missing).toEqual([]);
	expect(run).toHaveBeenCalledWith(['sh', '-c', install], expect.anything());
});

test('anyone else is told the one command that would install it', () => {
	becomeUser(1000);
	expect(provideTools([redis])).toEqual({
		missing: [redis],
		advice: `To install Redis, run:\n  sudo sh -c '${install}'`
	});
	expect(run).not.toHaveBeenCalled();
});
