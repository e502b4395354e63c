import { afterAll, beforeAll, expect, test } from 'vitest';
import { copyProject } from '../support/project.ts';

const project = copyProject();
const layers = ['platform', 'catalog', 'selling', 'seo', 'storefront'];
const neighbours = layers.slice(1).map((later, index) => [layers[index], later]);
let result;

// One run with a mistake planted for every check, since each run builds and type-checks the project.
beforeAll(async () => {
	project.write(
		'src/lib/wrong-links.ts',
		`import { href } from '#lib/i18n/href.ts';
export const right = href('/products/[slug]', { params: { slug: 'mug' } });
export const noSuchRoute = href('/produkte');
export const noParams = href('/products/[slug]');
export const wrongParam = href('/orders/[token]', { params: { slug: 'mug' } });
export const byHand = { href:    '/cart' };
`
	);
	project.write('src/front/products.ts', "import '#lib/server/catalog/content/index.ts';\n");
	project.write('cli/commands/words.ts', "import '../../src/lib/i18n/messages.ts';\n");
	project.write('src/routes/files.ts', "import 'node:fs';\n");
	project.write(
		'src/lib/ui/Secret.svelte',
		'<script lang="ts">\n\timport \'#lib/runtime/settings.ts\';\n</script>\n'
	);
	const importing = (file, other) =>
		project.write(`src/lib/server/${file}`, `import '${other}';\n`);
	for (const [layer, later] of neighbours) {
		project.write(`src/lib/server/${later}/planted.ts`, '');
		importing(`${layer}/reaching.ts`, `#lib/server/${later}/planted.ts`);
	}
	// No file is in a circle here: only the two folders are.
	importing('selling/hen/lays.ts', '../egg/shell.ts');
	importing('selling/egg/hatches.ts', '../hen/chick.ts');
	for (const file of ['egg/shell.ts', 'hen/chick.ts'])
		project.write(`src/lib/server/selling/${file}`, '');
	project.edit('src/lib/i18n/locale.ts', (text) => `${text}\nexport const spare = 1;\n`);
	result = await project.run('npm', ['test', '--', 'checks']);
});

afterAll(project.remove);

test('npm test runs every check, fails, and ends with the count', () => {
	expect(result.status).toBe(1);
	expect(result.output).toMatch(/\n2 passed, 5 failed\n$/);
});

test('a wrong route, a missing param and a wrong param in href() are type errors', () => {
	const types = result.output.match(/▸ Types[^▸]*/)[0];
	const lines = [...types.matchAll(/wrong-links\.ts\W+(\d+):/g)].map(([, line]) => Number(line));
	expect(lines).toEqual([3, 4, 5]);
});

test.each([
	['unformatted code', /\[warn\] src\/lib\/wrong-links\.ts/],
	['a hand-written URL', /6:\d+ .*meridian\/use-href/],
	['an unused file', /Unused files \(\d+\)[^▸]*wrong-links\.ts/],
	['an unused export', /spare .*src\/lib\/i18n\/locale\.ts/],
	['the front importing the app', /front-knows-no-products: src\/front\/products\.ts/],
	['a command needing the build', /command-needs-no-build: cli\/commands\/words\.ts/],
	...neighbours.map(([layer, later]) => [
		`${layer} importing from ${later}`,
		`${layer}-imports-lower-layers: src/lib/server/${layer}/reaching.ts`
	]),
	['a circle of two folders', /no-folder-cycles: src\/lib\/server\/selling\/(hen|egg)/],
	['a route reading files', /routes-ask-the-server: src\/routes\/files\.ts/],
	['a component reading settings', /components-only-display: src\/lib\/ui\/Secret\.svelte/]
])('%s is reported', (_, report) => {
	expect(result.output).toMatch(report);
});
