import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Command } from 'commander';

const packageRoot = fileURLToPath(new URL('../..', import.meta.url));

/** Returns the root of the shop that contains this folder, if there is one. */
function findShopRoot(folder: string): string | undefined {
	const isShop = ['shop.config.ts', 'scripts/start.js'].every((f) => existsSync(join(folder, f)));
	if (isShop) return folder;
	return dirname(folder) === folder ? undefined : findShopRoot(dirname(folder));
}

async function serve({ port, host }: { port?: string; host?: string }): Promise<void> {
	if (port) process.env.PORT = port;
	if (host) process.env.HOST = host;

	const shop = findShopRoot(process.cwd());
	if (shop) process.chdir(shop);
	// Outside a shop only the content comes from the package. Orders stay in the current folder,
	// where reinstalling the package cannot delete them.
	else process.env.CONTENT_DIR ||= join(packageRoot, 'content');

	const entry = shop ? join(shop, 'scripts/start.js') : join(packageRoot, 'build/server.js');
	if (!existsSync(entry)) {
		throw new Error(`The demo shop is not built. Run "npm run build" in ${packageRoot}.`);
	}
	await import(pathToFileURL(entry).href);
}

export const command = new Command('serve')
	.summary('Serve this shop, or the demo shop.')
	.description(
		'In a shop, does what "npm start" does. Anywhere else, serves the demo shop and keeps its ' +
			'orders and mail in ./data. Takes every setting of docs/settings.md.'
	)
	.option('-p, --port <number>', 'the port to listen on (default: PORT, or 3000)')
	.option('--host <address>', 'the address to listen on (default: HOST, or all of them)')
	.addHelpText(
		'after',
		`
Examples:
  meridian serve
  meridian serve --port 8080 --host 127.0.0.1
  REDIS_URL=redis://localhost:6379 meridian serve`
	)
	.action(serve);
