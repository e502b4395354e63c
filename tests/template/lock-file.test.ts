import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the lock file names no private registry, so that it installs anywhere', () => {
	const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
	const addresses = Object.values(packages).flatMap(({ resolved }) => resolved ?? []);
	expect(addresses.filter((url) => new URL(url).host !== 'registry.npmjs.org')).toEqual([]);
});
