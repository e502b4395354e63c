import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startNginx } from '../support/nginx.ts';

// Stands in for the shop, and reports what nginx passed on.
const upstream = createServer(async (request, response) => {
	const { length } = await buffer(request);
	response.end(JSON.stringify({ length, from: request.headers['x-forwarded-for'] }));
});
let nginx;

beforeAll(async () => {
	await once(upstream.listen(0, '127.0.0.1'), 'listening');
	nginx = await startNginx({ shopPort: upstream.address().port });
});
afterAll(async () => {
	await nginx?.stop();
	upstream.close();
});

const post = (path, length) =>
	fetch(`http://127.0.0.1:${nginx.port}${path}`, { method: 'POST', body: Buffer.alloc(length) });

test.each([
	['/admin/products/cup', 3],
	['/shop/admin/products/cup', 3],
	['/admin/products/cup', 32]
])('an upload to %s of %i MB reaches the shop', async (path, megabytes) => {
	const length = megabytes * 2 ** 20;
	expect(await (await post(path, length)).json()).toEqual({ length, from: '127.0.0.1' });
});

test('outside the back office, nginx refuses a large body', async () => {
	expect((await post('/cart', 2 ** 20 + 1)).status).toBe(413);
});
