// Captures SvelteKit's response, so that it can be inspected and cached before it is sent.
import type { OutgoingHttpHeader } from 'node:http';
import { PassThrough, type Readable } from 'node:stream';

/** Header names are in lower case. */
export type Headers = Record<string, OutgoingHttpHeader | undefined>;

/** The app's response, before any of it is sent to the client. */
export interface AppResponse {
	status: number;
	headers: Headers;
	body: Readable | Buffer;
}

/** Stands in for a `ServerResponse`, as far as adapter-node and its file server use one. */
export class ResponseRecorder extends PassThrough {
	statusCode = 200;
	#headers: Headers = {};
	#onHead: ((response: AppResponse) => void) | undefined;

	constructor(onHead: (response: AppResponse) => void) {
		super();
		this.#onHead = onHead;
		// A file stream that is piped here would stay open if the response were discarded.
		this.on('pipe', (file) => this.on('close', () => file.destroy()));
	}

	getHeader(name: string): Headers[string] {
		return this.#headers[name.toLowerCase()];
	}

	setHeader(name: string, value: Headers[string]): this {
		this.#headers[name.toLowerCase()] = value;
		return this;
	}

	writeHead(status: number, headers: Headers = {}): this {
		for (const name in headers) this.setHeader(name, headers[name]);
		this.#onHead?.({ status, headers: this.#headers, body: this });
		this.#onHead = undefined;
		return this;
	}

	override _flush(done: () => void): void {
		this.writeHead(this.statusCode);
		done();
	}
}

/**
 * Reads a body into a buffer. Past `limit` bytes, returns the stream instead, with nothing lost.
 */
export function readBody(body: AppResponse['body'], limit: number): Promise<AppResponse['body']> {
	if (Buffer.isBuffer(body)) return Promise.resolve(body);
	return new Promise((resolve, reject) => {
		const chunks: Buffer[] = [];
		let size = 0;
		const onEnd = (): void => resolve(Buffer.concat(chunks));
		const onData = (chunk: Buffer): void => {
			chunks.push(chunk);
			if ((size += chunk.length) <= limit) return;
			body
				.pause()
				.off('data', onData)
				.off('end', onEnd)
				.unshift(Buffer.concat(chunks.splice(0)));
			resolve(body);
		};
		if (body.errored) reject(body.errored);
		body.on('data', onData).on('end', onEnd).on('error', reject);
	});
}

export function discardBody({ body }: AppResponse): void {
	if (!Buffer.isBuffer(body)) body.destroy();
}
