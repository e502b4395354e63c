import type { Transform } from 'node:stream';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { LRUCache } from 'lru-cache';
import Negotiator from 'negotiator';

export type Compression = 'br' | 'gzip';
export type Encoding = Compression | 'identity';

const encodingByHeader = new LRUCache<string, Encoding>({
	max: 100,
	// The client's order is ignored, because browsers list gzip first though they all accept Brotli.
	memoMethod: (header) => {
		const accepted = new Negotiator({ headers: { 'accept-encoding': header } });
		return (
			(['br', 'gzip'] as const).find((encoding) => accepted.encoding([encoding])) ?? 'identity'
		);
	}
});

/** The best encoding for an `Accept-Encoding` header. */
export function encodingFor(header: string | undefined): Encoding {
	return header ? encodingByHeader.memo(header) : 'identity';
}

export function isCompressible(contentType: unknown): boolean {
	return /^text\/(?!event-stream)|json|xml|javascript/.test(String(contentType));
}

const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_LGWIN, BROTLI_OPERATION_FLUSH, Z_SYNC_FLUSH } =
	zlib.constants;

// A visitor is waiting, and Brotli's defaults take many times the render's time and memory.
const brotliParams = { [BROTLI_PARAM_QUALITY]: 5, [BROTLI_PARAM_LGWIN]: 18 };

const brotli = promisify(zlib.brotliCompress);
const gzip = promisify(zlib.gzip);

export function compress(body: Buffer, compression: Compression): Promise<Buffer> {
	return compression === 'br' ? brotli(body, { params: brotliParams }) : gzip(body);
}

/** Flushes after every chunk, so that a streamed page still arrives piece by piece. */
export function compressor(compression: Compression): Transform {
	return compression === 'br'
		? zlib.createBrotliCompress({ params: brotliParams, flush: BROTLI_OPERATION_FLUSH })
		: zlib.createGzip({ flush: Z_SYNC_FLUSH });
}
