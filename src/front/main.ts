import { createServer } from 'node:http';
import { settings } from '#lib/runtime/settings.ts';

const { PORT, HOST } = settings();
process.env.PROTOCOL_HEADER = 'x-meridian-protocol';
const { handler } = await import(new URL('handler.js', import.meta.url).href);

createServer((request, response) => {
	request.headers['x-meridian-protocol'] = 'http';
	handler(request, response);
}).listen(PORT, HOST, () => console.log(`Listening on http://localhost:${PORT}`));
