import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { hrefOf } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { attributesOf } from '../support/crawl.ts';
import { requestUrl } from '../support/http.ts';
import { root, run } from '../support/project.ts';
import { startShop } from '../support/shop.ts';
import { writeContent } from '../support/written-content.ts';

test('an imported product is for sale in the running shop, with a placeholder and no foreign markup', async () => {
	const content = writeContent({
		'export.csv':
			'Handle;Title;Body (HTML);Variant SKU;Variant Price;Image Src\r\n' +
			'jug;Jug;<p onclick=steal()>Pours well</p><script>steal()</script>;007;20,00;https://pictures.invalid/jug.jpg\r\n' +
			'pot;Pot;;008;;\r\n'
	});
	const env = { CONTENT_DIR: content.path };
	const shop = await startShop(env);
	onTestFinished(() => shop.stop().then(content.remove));

	const command = ['bin/meridian.js', 'import', join(content.path, 'export.csv')];
	const { status, output } = await run(process.execPath, command, { cwd: root, env });
	expect(output).toContain('Skipped row 3: Variant Price is empty.');
	expect(status).toBe(0);

	const productPath = hrefOf('/products/[slug]', {
		params: { slug: 'jug' },
		locale: defaultLocale
	});
	await expect.poll(async () => (await requestUrl(shop, productPath)).status).toBe(200);
	const { text } = await requestUrl(shop, productPath);
	expect(text).toContain('<p>Pours well</p>');
	expect(text).not.toMatch(/steal|pictures\.invalid/);
	expect(attributesOf(text, 'input[name=sku]')).toMatchObject([{ value: '007' }]);
	expect(attributesOf(text, 'main img')).toMatchObject([
		{ src: expect.stringContaining('placeholder') }
	]);
});
