// Finds the programs that the tests need, such as Chromium and Redis.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

/**
 * @typedef {object} Tool A program that tests need and that npm cannot install.
 * @property {string} name
 * @property {string} [variable] The environment variable that holds its path.
 * @property {() => string | undefined} find
 * @property {Record<'apt-get' | 'dnf' | 'brew', string>} packages
 */

/**
 * @param {string[]} names
 * @param {string[]} [elsewhere] Folders to try after the path.
 */
export function findProgram(names, elsewhere = []) {
	const folders = [...(process.env.PATH ?? '').split(delimiter), ...elsewhere];
	return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findChromium() {
	const { chromium } = createRequire(import.meta.url)('@playwright/test');
	return (
		findProgram(['chromium', 'google-chrome', 'chromium-browser']) ??
		[
			chromium.executablePath(),
			'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
		].find(existsSync)
	);
}

function findPostgres() {
	const debian = '/usr/lib/postgresql';
	const versions = existsSync(debian) ? readdirSync(debian).reverse() : [];
	const initdb = findProgram(
		['initdb'],
		[
			...versions.map((version) => join(debian, version, 'bin')),
			...['/opt/homebrew', '/usr/local'].map((brew) => join(brew, 'opt/postgresql@17/bin'))
		]
	);
	return initdb && dirname(realpathSync(initdb));
}

/** Only Linux can lack fonts for Arabic and Japanese. */
function findFonts() {
	if (process.platform !== 'linux') return 'system';
	const covers = (language) => spawnSync('fc-list', [`:lang=${language}`]).stdout?.toString();
	return ['ar', 'ja'].every((language) => covers(language)?.includes('Noto')) ? 'Noto' : undefined;
}

/** @type {Tool} */
export const chromium = {
	name: 'Chromium',
	variable: 'CHROMIUM_PATH',
	find: findChromium,
	packages: { 'apt-get': 'chromium', dnf: 'chromium', brew: 'google-chrome' }
};

/**
 * The headless shell draws no browser window, which halves the work of a test.
 * @type {Tool}
 */
const headlessShell = {
	...chromium,
	find: () => findProgram(['chromium-headless-shell']) ?? findChromium(),
	packages: { ...chromium.packages, 'apt-get': 'chromium-headless-shell' }
};

/** @type {Tool} */
export const fonts = {
	name: 'the Noto fonts',
	find: findFonts,
	packages: {
		'apt-get': 'fontconfig fonts-noto-core fonts-noto-cjk',
		dnf: 'fontconfig google-noto-sans-arabic-fonts google-noto-sans-cjk-fonts',
		brew: 'font-noto-sans-arabic font-noto-sans-cjk'
	}
};

const needsWindow = process.argv.some((arg) => /^--(headed|debug|ui)\b/.test(arg));

export const browserTools = [needsWindow ? chromium : headlessShell, fonts];

/** @type {Tool} */
export const redis = {
	name: 'Redis',
	variable: 'REDIS_SERVER',
	find: () => findProgram(['redis-server', 'valkey-server']),
	packages: { 'apt-get': 'redis-server', dnf: 'redis', brew: 'redis' }
};

/** @type {Tool} */
export const postgres = {
	name: 'PostgreSQL',
	variable: 'POSTGRES_BIN',
	find: findPostgres,
	packages: { 'apt-get': 'postgresql', dnf: 'postgresql-server', brew: 'postgresql@17' }
};

/** @type {Tool[]} */
export const allTools = [
	...browserTools,
	redis,
	postgres,
	{
		name: 'PgBouncer',
		variable: 'PGBOUNCER',
		find: () => findProgram(['pgbouncer'], ['/usr/sbin']),
		packages: { 'apt-get': 'pgbouncer', dnf: 'pgbouncer', brew: 'pgbouncer' }
	},
	{
		name: 'OpenSSL',
		variable: 'OPENSSL',
		find: () => findProgram(['openssl']),
		packages: { 'apt-get': 'openssl', dnf: 'openssl', brew: 'openssl' }
	},
	{
		name: 'nginx',
		variable: 'NGINX',
		find: () => findProgram(['nginx'], ['/usr/sbin']),
		packages: { 'apt-get': 'nginx', dnf: 'nginx', brew: 'nginx' }
	}
];

/** @type {Tool} */
export const git = {
	name: 'Git',
	find: () => findProgram(['git']),
	packages: { 'apt-get': 'git', dnf: 'git', brew: 'git' }
};
