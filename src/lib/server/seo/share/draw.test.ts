import sharp from 'sharp';
import { expect, test } from 'vitest';
import { drawCard } from './draw.ts';
import { drawable } from './fonts.ts';

const draw = (title, dir = 'ltr') => drawCard({ brand: '', title, summary: '', lang: 'und', dir });

/** The box around everything that is not background. */
async function textBounds(title, dir) {
	const picture = sharp(await draw(title, dir)).trim({ threshold: 60 });
	const { info } = await picture.toBuffer({ resolveWithObject: true });
	return {
		left: -info.trimOffsetLeft,
		top: -info.trimOffsetTop,
		width: info.width,
		height: info.height
	};
}

test.each([
	['Polish', 'ł', 'ż'],
	['Arabic', 'ك', 'ع']
])('%s letters are drawn as themselves, not as one box', async (_, one, other) => {
	expect((await draw(one)).equals(await draw(other))).toBe(false);
});

test('Arabic is joined, and starts at the right', async () => {
	const joined = await textBounds('ببببب', 'rtl');
	const alone = await textBounds('ب', 'rtl');
	expect(joined.width).toBeLessThan(alone.width * 3);
	expect(joined.left).toBeGreaterThan(600);
});

test.each(['word ', 'W', '器'].filter(drawable))(
	'a title that repeats "%s" without end stays inside the margins',
	async (part) => {
		const { left, top, width, height } = await textBounds(part.repeat(5000));
		expect(left + width).toBeLessThan(1200 - 60);
		expect(top + height).toBeLessThan(630 - 60);
	}
);

test('what no font has is left out, never drawn as boxes', () => {
	expect(drawable('Mug 🫖')).toBe('Mug');
	expect(drawable('ᏣᎳᎩ mug')).toBe('');
});
