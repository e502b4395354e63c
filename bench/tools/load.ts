import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output } from './probes.ts';
import type { Run } from './run.ts';

export const compressed = 'gzip, deflate, br';

interface Request {
	encoding?: string;
	headers?: Record<string, string>;
	/** If set, the request is a POST. */
	form?: Record<string, string>;
}

/**
 * Returns a function that runs `wrk` over these URLs in turn, and resolves to requests per second.
 */
export function load(run: Run, urls: string[], request: Request = {}): () => Promise<number> {
	const [first = ''] = urls;
	const script = join(run.folder(), 'requests.lua');
	writeFileSync(script, scriptFor(urls, request));
	const flags = ['-t1', '-c32', `-d${run.options.seconds}s`, '--timeout', '30s', '-s', script];

	return async () => {
		const text = await output('wrk', [...flags, first]);
		if (/Non-2xx|Socket errors/.test(text))
			throw new Error(`Requests to ${first} failed:\n${text}`);
		return Number(/Requests\/sec:\s*([\d.]+)/.exec(text)?.[1]);
	};
}

function scriptFor(urls: string[], { encoding = compressed, headers, form }: Request): string {
	const body = form ? new URLSearchParams(form).toString() : '';
	const requests = urls.map((url) => {
		const { host, pathname, search } = new URL(url);
		const head = Object.entries({
			host,
			'accept-encoding': encoding,
			...(form && {
				'content-type': 'application/x-www-form-urlencoded',
				'content-length': body.length
			}),
			...headers
		}).map(([name, value]) => `${name}: ${value}`);
		const start = `${form ? 'POST' : 'GET'} ${pathname}${search} HTTP/1.1`;
		return JSON.stringify([start, ...head, '', body].join('\r\n'));
	});
	return `local requests, turn = { ${requests.join(',\n')} }, 0
function request()
	turn = turn % #requests + 1
	return requests[turn]
end`;
}
