// The baseline for the cache benchmarks: a server that only sends the headers and bytes in the file
// it is given.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

type Saved = { path: string; headers: Record<string, string>; body: string }[];

const [file = '', port] = process.argv.slice(2);
const saved: Saved = JSON.parse(readFileSync(file, 'utf8'));
const pages = new Map(
	saved.map(({ path, headers, body }) => [path, { headers, body: Buffer.from(body, 'base64') }])
);

createServer(({ url = '' }, response) => {
	const page = pages.get(url);
	response.writeHead(page ? 200 : 404, page?.headers).end(page?.body);
}).listen(Number(port), '127.0.0.1');
