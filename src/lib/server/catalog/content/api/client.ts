import { ContentError } from '../problems.ts';
import { replies, type ApiResponses } from './schema.ts';

export interface ApiClient {
	/** The API's path, which error messages show. */
	path: string;
	get<Name extends keyof ApiResponses>(name: Name, page?: number): Promise<ApiResponses[Name]>;
	getImage(imageUrl: string): Promise<Buffer>;
}

/** Talks to a content API. A user and password in the URL are sent to that origin only. */
export function apiClient(apiUrl: string, timeoutMs: number): ApiClient {
	const api = new URL(apiUrl);
	const path = api.pathname.replace(/\/$/, '');
	const login = Buffer.from(decodeURIComponent(`${api.username}:${api.password}`)).toString(
		'base64'
	);
	const authorization =
		api.username || api.password ? { authorization: `Basic ${login}` } : undefined;

	async function get<Name extends keyof ApiResponses>(
		name: Name,
		page?: number
	): Promise<ApiResponses[Name]> {
		const url = new URL(api.origin + (name === 'index' ? path : `${path}/${name}`) + api.search);
		if (page) url.searchParams.set('page', String(page));
		const body = await download(url, { accept: 'application/json', ...authorization }, timeoutMs);

		const file = url.pathname + (page ? `?page=${page}` : '');
		const { data, error } = replies[name].safeParse(parseJson(body, file));
		if (!error) return data as ApiResponses[Name];
		throw new ContentError(
			error.issues.map(({ path, message }) => ({ file, field: path.join('.'), message }))
		);
	}

	async function getImage(imageUrl: string): Promise<Buffer> {
		const url = new URL(imageUrl, `${api.origin}${path}/`);
		return download(url, { ...(url.origin === api.origin && authorization) }, timeoutMs);
	}

	return { path, get, getImage };
}

/** Many back ends write `null` for a field that has no value. */
function parseJson(body: Buffer, file: string): unknown {
	try {
		return JSON.parse(new TextDecoder().decode(body), (_, value) => value ?? undefined);
	} catch {
		throw new ContentError([{ file, message: 'The response is not JSON. Check CONTENT_API_URL.' }]);
	}
}

const megabyte = 1024 * 1024;
const maxBytes = 50 * megabyte;

/** Fetches a body within a time and size limit. Errors show only the path, as a query can hold a key. */
export async function download(
	url: URL,
	headers: Record<string, string>,
	timeoutMs: number
): Promise<Buffer> {
	const signal = AbortSignal.timeout(timeoutMs);
	try {
		return await readBody(await fetch(url, { headers, signal }));
	} catch (error) {
		const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
		const reason = signal.aborted
			? `No full response in ${timeoutMs} ms.`
			: (cause?.code ?? message);
		throw new Error(`${url.pathname}: ${reason}`, { cause: error });
	}
}

async function readBody({ ok, status, body }: Response): Promise<Buffer> {
	if (!ok || !body) {
		await body?.cancel();
		throw new Error(`The response has status ${status}.`);
	}
	const chunks: Uint8Array[] = [];
	let size = 0;
	for await (const chunk of body) {
		size += chunk.length;
		if (size > maxBytes) throw new Error(`The response is over ${maxBytes / megabyte} MB.`);
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}
