import { readFileSync } from 'node:fs';
import { freePort, scratchFolder, startServer } from './processes.ts';

const { scripts } = JSON.parse(
	readFileSync(new URL('../../package.json', import.meta.url), 'utf8')
);
const serveArguments: string[] = scripts.serve.split(' ').slice(1);

/**
 * Starts the production build as `npm run serve` does, with its own data folder. It inherits no
 * setting, so a test can never reach the database or mail server that the shell happens to name.
 */
export async function startShop(settings: NodeJS.ProcessEnv = {}, { cwd }: { cwd?: string } = {}) {
	const port = Number(settings.PORT ?? (await freePort()));
	const data = scratchFolder();
	const env = {
		PATH: process.env.PATH,
		HOST: '127.0.0.1',
		PORT: String(port),
		DATA_DIR: data.path,
		...settings
	};
	const server = await startServer(process.execPath, serveArguments, { port, env, cwd }).catch(
		(error) => {
			data.remove();
			throw error;
		}
	);
	return {
		...server,
		url: `http://localhost:${port}`,
		dataDir: env.DATA_DIR,
		async stop(signal?: NodeJS.Signals) {
			await server.stop(signal);
			data.remove();
		}
	};
}
