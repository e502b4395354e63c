// Recognizes sample content that the owner has not replaced yet.
import type { Entry, Text } from '../../src/lib/server/catalog/content/model.ts';
import { shortHash } from '../../src/lib/server/catalog/content/folder.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import demo from './demo-fingerprints.json' with { type: 'json' };
import { readPack } from './pack.ts';

/** A hash of a page's text, so that a shop can recognize a sample without having a copy of the demo. */
export const fingerprintText = ({ body, summary }: Text): string =>
	shortHash((body || summary || '').normalize().replace(/\s+/g, ' ').trim());

/** Maps a page's id to the tags in which it still has the text of the template or a pack. */
export function uneditedPages({ config, content }: Shop): Map<string, string[]> {
	const packFingerprints = Object.keys(config.languages).flatMap((language) =>
		Object.values(readPack(language)?.pages ?? {}).map(fingerprintText)
	);
	const samples = new Set([...demo.pages, ...packFingerprints]);
	const listSampleTags = ({ texts }: Entry): string[] =>
		Object.keys(texts).filter((tag) => samples.has(fingerprintText(texts[tag] ?? {})));
	return new Map(
		content.pages
			.map((page) => [page.id, listSampleTags(page)] as const)
			.filter(([, tags]) => tags[0])
	);
}

/** A product or post counts as the demo's while it has one of the demo's images. */
export const isDemoEntry = ({ images }: Entry): boolean =>
	images.some(({ hash }) => demo.pictures.includes(hash));
