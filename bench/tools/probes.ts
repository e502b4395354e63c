import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';

export const output = async (command: string, args: string[], cwd?: string): Promise<string> =>
	(await promisify(execFile)(command, args, { cwd })).stdout;

/** One response as it came over the wire. Anything but a 200 ends the benchmark. */
export async function download(
	url: string,
	encoding = 'identity'
): Promise<{ response: IncomingMessage; body: Buffer }> {
	const request = get(url, { headers: { 'accept-encoding': encoding } });
	const [response] = (await once(request, 'response')) as [IncomingMessage];
	if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}.`);
	return { response, body: await buffer(response) };
}

/**
 * Repeats the request until `Cache-Status` contains this text, which proves which cache tier
 * responded.
 */
export async function downloadFrom(
	status: string,
	url: string,
	encoding?: string
): ReturnType<typeof download> {
	for (let attempt = 0; attempt < 50; attempt++) {
		const result = await download(url, encoding);
		if (result.response.headers['cache-status']?.includes(status)) return result;
	}
	throw new Error(`${url} never answered with "${status}".`);
}

export async function timeMs(work: () => Promise<unknown>): Promise<number> {
	const start = performance.now();
	await work();
	return performance.now() - start;
}

export async function residentMegabytes(pid: number | undefined): Promise<number> {
	return Number(await output('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;
}
