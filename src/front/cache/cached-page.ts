import { crc32, gunzipSync } from 'node:zlib';
import type { Headers } from '../app-response.ts';
import { compress, encodingFor, type Encoding } from '../encoding.ts';
import type { RequestContext } from '../request-context.ts';
import { isUnchanged, withoutBodyHeaders } from '../send-response.ts';
import { cacheStatus, type CacheOutcome } from './policy.ts';

/** How long an expired page is still served, while it is refreshed or the refresh fails. */
const maxStaleMs = 3_600_000;

export interface PageMetadata {
	headers: Headers;
	locale: string;
	groups: string[];
	/** The purge log's clock when the render began. Any later purge of a group applies. */
	clock: number;
	freshUntil: number;
}

/** A cached page, already compressed and ready to send. */
export class CachedPage {
	/** When this instance rendered the page, or 0 if the page came from Redis. */
	renderedAt = 0;
	/** Delays the next refresh after a refresh has failed. */
	retryAt = 0;
	readonly metadata: PageMetadata;
	br: Buffer;
	gzip: Buffer;
	#uncompressed: Buffer | undefined;
	#rawHeaders: string[] = [];

	constructor(metadata: PageMetadata, br: Buffer, gzip: Buffer) {
		this.metadata = metadata;
		this.br = br;
		this.gzip = gzip;
		for (const name in metadata.headers) {
			if (name !== 'content-length') this.#rawHeaders.push(name, String(metadata.headers[name]));
		}
	}

	static async create(metadata: PageMetadata, body: Buffer): Promise<CachedPage> {
		const [br, gzip] = await Promise.all([compress(body, 'br'), compress(body, 'gzip')]);
		return new CachedPage(metadata, br, gzip);
	}

	/** Copies the bodies, because zlib and sockets return slices that keep a larger buffer alive. */
	compact(): void {
		this.br = Buffer.from(this.br);
		this.gzip = Buffer.from(this.gzip);
	}

	get usableUntil(): number {
		return this.metadata.freshUntil + maxStaleMs;
	}

	/** Bytes held, with an allowance for headers and bookkeeping. */
	get size(): number {
		return this.br.length + this.gzip.length + (this.#uncompressed?.length ?? 0) + 4096;
	}

	send({ request, response, id }: RequestContext, outcome: CacheOutcome): void {
		const { headers } = this.metadata;
		const status = cacheStatus[outcome];
		if (isUnchanged(request.headers['if-none-match'], headers.etag)) {
			const responseHeaders = {
				...withoutBodyHeaders(headers),
				'cache-status': status,
				'x-request-id': id
			};
			response.writeHead(304, responseHeaders).end();
			return;
		}
		const encoding = encodingFor(request.headers['accept-encoding']);
		const body = this.#getBody(encoding);
		const responseHeaders = this.#rawHeaders.slice();
		responseHeaders.push(
			'cache-status',
			status,
			'x-request-id',
			id,
			'content-length',
			String(body.length)
		);
		if (encoding !== 'identity') responseHeaders.push('content-encoding', encoding);
		response.writeHead(200, responseHeaders).end(body);
	}

	/** No browser wants an uncompressed body, so it is only made when some client does. */
	#getBody(encoding: Encoding): Buffer {
		return encoding === 'identity'
			? (this.#uncompressed ??= gunzipSync(this.gzip))
			: this[encoding];
	}
}

// A page's format in Redis: a checksum, the lengths of the metadata and of the Brotli body, then
// the metadata as JSON, the Brotli body and the gzip body.
const headerLength = 12;

/** The checksum covers the key too, so that an entry is not valid under another key. */
const checksum = (key: string, entry: Buffer): number => crc32(entry.subarray(4), crc32(key));

export function serializePage(key: string, page: CachedPage): Buffer {
	const metadata = Buffer.from(JSON.stringify(page.metadata));
	const entry = Buffer.concat([Buffer.alloc(headerLength), metadata, page.br, page.gzip]);
	entry.writeUInt32BE(metadata.length, 4);
	entry.writeUInt32BE(page.br.length, 8);
	entry.writeUInt32BE(checksum(key, entry), 0);
	return entry;
}

/** The page, or `undefined` if the entry is damaged. */
export function deserializePage(key: string, entry: Buffer): CachedPage | undefined {
	if (entry.length < headerLength || entry.readUInt32BE(0) !== checksum(key, entry))
		return undefined;
	const brotliStart = headerLength + entry.readUInt32BE(4);
	const gzipStart = brotliStart + entry.readUInt32BE(8);
	const metadata = JSON.parse(entry.toString('utf8', headerLength, brotliStart));
	return new CachedPage(
		metadata,
		entry.subarray(brotliStart, gzipStart),
		entry.subarray(gzipStart)
	);
}
