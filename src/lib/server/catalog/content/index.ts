// The content of the running shop: loaded at start-up, kept in memory and reloaded when it changes.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { settings } from '#lib/runtime/settings.ts';
import { indexContent, type Catalog } from './catalog.ts';
import { chooseSource } from './choose-source.ts';
import type { Content, ContentSource, Image, Product } from './model.ts';
import { saleChangeCounter } from './sale-days.ts';
import { dataFiles } from './schema.ts';

/** The content source cannot be reached, and nothing that was loaded earlier can stand in. */
class ContentUnavailableError extends Error {
	override name = 'ContentUnavailableError';
}

let onUnavailable: (() => never) | undefined;
let source: ContentSource;
let current: Catalog | undefined;
let lastFailure: string | undefined;
let saleTimer: NodeJS.Timeout | undefined;

async function load(): Promise<void> {
	const content = await source.load();
	lastFailure = undefined;
	if (content.version !== current?.version) publish(content);
}

/** When a sale begins or ends, the content is published again, which drops everything cached from it. */
function publish(content: Content): void {
	const countSaleChanges = saleChangeCounter(content.products);
	const saleChanges = countSaleChanges();
	current = indexContent(content);
	bridge.contentVersion = saleChanges > 0 ? `${content.version}.${saleChanges}` : content.version;
	clearInterval(saleTimer);
	saleTimer = setInterval(
		() => countSaleChanges() === saleChanges || publish(content),
		1000
	).unref();
}

function keepLastGood({ message }: Error): void {
	if (message !== lastFailure) log().error({ cause: message }, 'Content could not be loaded');
	lastFailure = message;
}

function throwUnavailable(): never {
	onUnavailable?.();
	throw new ContentUnavailableError('The content is not available.');
}

/**
 * Loads the content and follows its changes. Nearly every route needs the content, so the caller
 * says once, with `whenUnavailable`, what a request throws when there is none.
 */
export async function startContent(whenUnavailable?: () => never): Promise<void> {
	onUnavailable = whenUnavailable;
	source = chooseSource();
	// Invalid files stop the start, since someone must fix them. An API may recover by itself.
	let loading = settings().CONTENT_API_URL ? load().catch(keepLastGood) : load();
	let queued = false;

	const stop = source.watch(() => {
		if (queued) return loading;
		queued = true;
		loading = loading.then(() => {
			queued = false;
			return load().catch(keepLastGood);
		});
		return loading;
	});
	bridge.onShutdown.push(stop);
	bridge.healthChecks.set('content', async () => {
		if (lastFailure) throw new Error(lastFailure);
	});
	await loading;
}

/** The last good content, if there has been any. */
export function catalogIfLoaded(): Catalog | undefined {
	return current;
}

/** The last good content. Throws if there has been none: see `startContent`. */
export function getCatalog(): Catalog {
	return current ?? throwUnavailable();
}

export function readImage(image: Image): Promise<Buffer> {
	return source.readImage(image).catch(({ message }: Error) => {
		log().warn({ cause: message }, 'A picture could not be fetched');
		return throwUnavailable();
	});
}

/** When a product's YAML file was last saved. For content from an API, that is not known. */
export function productSavedAt({ id }: Product): Date | undefined {
	const { CONTENT_API_URL, CONTENT_DIR } = settings();
	if (CONTENT_API_URL) return undefined;
	const file = join(CONTENT_DIR, 'products', id, dataFiles.products.name);
	return statSync(file, { throwIfNoEntry: false })?.mtime;
}
