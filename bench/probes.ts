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

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
	const start = performance.now();
	await work();
	return performance.now() - start;
}

export async function requestsASecond(
	url: string,
	encoding: string,
	seconds: number
): Promise<number> {
	const header = `Accept-Encoding: ${encoding}`;
	const text = await output('wrk', [
		'-t1',
		'-c32',
		`-d${seconds}s`,
		'--timeout',
		'30s',
		'-H',
		header,
		url
	]);
	if (/Non-2xx|Socket errors/.test(text)) throw new Error(`Requests to ${url} failed:\n${text}`);
	return Number(/Requests\/sec:\s*([\d.]+)/.exec(text)?.[1]);
}

export async function residentMegabytes(pid: number | undefined): Promise<number> {
	return Number(await output('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;
}

export async function pidListeningAt(url: string): Promise<number> {
	const { port } = new URL(url);
	const pid = await output('ss', ['-ltnpH', `sport = :${port}`])
		.then((text) => /pid=(\d+)/.exec(text)?.[1])
		.catch(() => output('lsof', ['-ti', `tcp:${port}`, '-sTCP:LISTEN']));
	if (!pid) throw new Error(`No process of yours listens on port ${port} of this machine.`);
	return parseInt(pid);
}
