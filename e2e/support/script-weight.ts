import { brotliCompressSync } from 'node:zlib';

/** The kilobytes, under Brotli, of every script that a new page loads for a URL. */
export async function scriptWeight(page, url) {
	const bodies = [];
	page.on('response', (response) => {
		if (response.url().endsWith('.js')) bodies.push(response.body());
	});
	await page.goto(url, { waitUntil: 'networkidle' });
	await page.locator('#svelte-announcer').waitFor({ state: 'attached' });
	const scripts = await Promise.all(bodies);
	if (scripts.length === 0) throw new Error(`${url} loaded no script.`);
	return scripts.reduce((sum, script) => sum + brotliCompressSync(script).length, 0) / 1000;
}
