import { baseCurrency } from '#config';
import type { Collection, Content, ContentSource, Entry, Image } from '../model.ts';
import { ContentError } from '../problems.ts';
import { shortHash } from '../folder.ts';
import { validateContent } from '../validate.ts';
import { apiClient, type ApiClient } from './client.ts';

interface Options {
	url: string;
	timeoutMs: number;
	refreshMs: number;
}

/** How often a shop that has no content yet tries again. */
const retryMs = 1000;

/** Content from a server that follows `schema.ts`. Only a new version is fetched in full. */
export function apiSource({ url, timeoutMs, refreshMs }: Options): ContentSource {
	const client = apiClient(url, timeoutMs);
	let loaded: Content | undefined;

	async function load(): Promise<Content> {
		const index = await client.get('index');
		if (index.baseCurrency !== baseCurrency) {
			const message = `It is ${index.baseCurrency}, but shop.config.ts has ${baseCurrency}.`;
			throw new ContentError([{ file: client.path, field: 'baseCurrency', message }]);
		}
		if (loaded?.version !== shortHash(index.version))
			loaded = await fetchContent(client, index.version);
		return loaded;
	}

	function readImage({ source }: Image): Promise<Buffer> {
		return client.getImage(source);
	}

	function watch(changed: () => void): () => void {
		const timers = [
			setInterval(changed, refreshMs).unref(),
			setInterval(() => loaded ?? changed(), retryMs).unref()
		];
		return () => timers.forEach(clearInterval);
	}

	return { load, readImage, watch };
}

async function fetchContent(client: ApiClient, version: string): Promise<Content> {
	// Pages of two versions could lose an entry or hold it twice. The next refresh starts again.
	function checkSameVersion<Body extends { version: string }>(body: Body): Body {
		if (body.version === version) return body;
		throw new ContentError([
			{ file: client.path, field: 'version', message: 'It changed between two responses.' }
		]);
	}

	async function fetchEntries(collection: Collection): Promise<Entry[]> {
		const entries = new Map<string, Entry>();
		for (let page = 1, last = 1; page <= last; page++) {
			const { items, pageCount } = checkSameVersion(await client.get(collection, page));
			for (const { images, ...item } of items) {
				if (entries.has(item.id)) {
					const file = `${client.path}/${collection}?page=${page}`;
					throw new ContentError([{ file, field: 'id', message: `"${item.id}" comes twice.` }]);
				}
				entries.set(item.id, {
					...item,
					images: images.map(({ url, ...image }) => ({ ...image, source: url }))
				});
			}
			last = pageCount;
		}
		return [...entries.values()];
	}

	const content = {
		version: shortHash(version),
		labels: checkSameVersion(await client.get('labels')).labels,
		products: await fetchEntries('products'),
		categories: await fetchEntries('categories'),
		pages: await fetchEntries('pages'),
		journal: await fetchEntries('journal')
	} as Content;

	const problems = validateContent(content, client.path);
	if (problems.length > 0) throw new ContentError(problems);
	return content;
}
