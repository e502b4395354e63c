// The production entry point. It is built into build/server.js, beside adapter-node's output.
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { basePath, brand } from '#config';
import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { settings } from '#lib/runtime/settings.ts';
import { withTimeout } from '#lib/runtime/timeout.ts';
import { loadHandler } from './app.ts';
import { startFront, type Front } from './start.ts';

const buildFile = (path: string): URL => new URL(path, import.meta.url);

async function start(): Promise<void> {
	const { origins } = settings();
	const buildId = readFileSync(buildFile(`client${basePath}/_app/version.json`), 'utf8');
	const front = await startFront(() => loadHandler(buildFile('handler.js')), buildId, settings());

	let stopping: Promise<void> | undefined;
	// A terminal and npm may each pass on the same signal.
	for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => (stopping ??= stop(front)));
	process.on('unhandledRejection', (err) => log().error({ err }, 'A background task failed'));

	const url = `${origins.main ?? `http://localhost:${front.port}`}${basePath}/`;
	const message = `${brand.name} is open at ${url}`;
	if (process.stdout.isTTY || !log().isLevelEnabled('info')) console.log(message);
	else log().info({ port: front.port }, `${message} (port ${front.port})`);
}

async function stop(front: Front): Promise<void> {
	log().info('Finishing the requests in flight');
	await front.stop();
	await withTimeout(
		1500,
		Promise.allSettled(bridge.onShutdown.map(async (task) => task())),
		undefined
	);
	process.exit(0);
}

// Each render leaves garbage that only a full collection frees. On a large machine, V8 would let
// the heap grow to four times its live size before running a full collection.
setFlagsFromString('--heap-growing-percent=100');

start().catch((error: unknown) => {
	console.error(`The shop could not start.\n${error instanceof Error ? error.message : error}`);
	if (process.env.LOG_LEVEL === 'debug') console.error(error);
	process.exit(1);
});
