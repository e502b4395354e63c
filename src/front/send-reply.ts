import { cacheStatus } from './cache/status.ts';
import { compress, compressor, encodingFor, isCompressible, type Encoding } from './encoding.ts';
import { isUnchanged, publicHeaders, withoutBody } from './public-headers.ts';
import { discard, type Reply } from './reply.ts';
import { skipUpload, type Visit } from './visit.ts';

/** Below this many bytes, compressing saves no packet. */
const worthCompressing = 1024;

/** Sends a reply that is not stored. */
export async function sendReply(visit: Visit, reply: Reply, proxySeconds: number): Promise<void> {
	const { request, response } = visit;
	const { status, body } = reply;
	const headers = publicHeaders(reply, visit.origin, proxySeconds);
	headers['cache-status'] = cacheStatus.bypass;
	headers['x-request-id'] = visit.id;
	if (status >= 400) skipUpload(request);

	const reads = request.method === 'GET' || request.method === 'HEAD';
	if (reads && status === 200 && isUnchanged(request.headers['if-none-match'], headers.etag)) {
		discard(reply);
		response.writeHead(304, withoutBody(headers)).end();
		return;
	}

	const encoding = encodingOf(visit, reply);
	if (encoding !== 'identity') {
		headers['content-encoding'] = encoding;
		delete headers['content-length'];
	}
	if (Buffer.isBuffer(body)) {
		const bytes = encoding === 'identity' ? body : await compress(body, encoding);
		response.writeHead(status, { ...headers, 'content-length': bytes.length }).end(bytes);
		return;
	}

	if (body.errored) throw body.errored;
	response.writeHead(status, headers);
	if (request.method === 'HEAD' || response.destroyed) {
		discard(reply);
		response.end();
		return;
	}
	const output = encoding === 'identity' ? body : body.pipe(compressor(encoding));
	body.on('error', () => response.destroy());
	output.pipe(response).on('close', () => {
		body.destroy();
		output.destroy();
	});
}

function encodingOf({ request }: Visit, { status, headers }: Reply): Encoding {
	const asItIs =
		[204, 206, 304].includes(status) ||
		headers['content-encoding'] ||
		!isCompressible(headers['content-type']) ||
		Number(headers['content-length']) < worthCompressing ||
		/no-transform/.test(String(headers['cache-control']));
	return asItIs ? 'identity' : encodingFor(request.headers['accept-encoding']);
}
