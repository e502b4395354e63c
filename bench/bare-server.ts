// The limit: a server that does nothing but send the headers and bytes in the file it is given.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const [file = '', port] = process.argv.slice(2);
const saved: { headers: Record<string, string>; body: string } = JSON.parse(
	readFileSync(file, 'utf8')
);
const body = Buffer.from(saved.body, 'base64');

createServer((_, response) => response.writeHead(200, saved.headers).end(body)).listen(
	Number(port),
	'127.0.0.1'
);
