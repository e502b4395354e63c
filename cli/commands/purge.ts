import { Command } from 'commander';
import { basePath } from '../../shop.config.ts';
import { settings } from '../../src/lib/runtime/settings.ts';

interface Options {
	all?: boolean;
	url?: string;
}

const examples = `
Groups:
  product:ID  category:ID  post:ID  page:ID   the pages that show it (ID is its folder's name)
  products  journal                           the listings
  locale:TAG                                  every page of one locale

Examples:
  ADMIN_TOKEN=… meridian purge product:ID category:ID
  ADMIN_TOKEN=… meridian purge --all --url https://shop.example

The shop must be running with the same ADMIN_TOKEN. Editing content needs no purge.`;

export const command = new Command('purge')
	.description('Drop cached pages on every instance of a running shop.')
	.argument('[groups...]', 'the cache groups to drop')
	.option('--all', 'drop every page')
	.option('--url <origin>', 'where the shop runs (default: ORIGIN, or else PORT on this machine)')
	.addHelpText('after', examples)
	.action(purge);

async function purge(groups: string[], { all = false, url }: Options): Promise<void> {
	if (all === groups.length > 0) throw new Error('Name the groups to purge, or else give --all.');
	const { ADMIN_TOKEN, ORIGIN, PORT } = settings();
	if (!ADMIN_TOKEN) throw new Error('Set ADMIN_TOKEN to the token that the shop runs with.');
	const shopUrl = url ?? ORIGIN ?? `http://127.0.0.1:${PORT}`;
	if (!/^https?:\/\//.test(shopUrl) || !URL.canParse(shopUrl)) {
		throw new Error('--url must be a URL such as https://shop.example.');
	}

	const endpoint = new URL(`${basePath}/api/cache/purge`, shopUrl);
	const response = await fetch(endpoint, {
		method: 'POST',
		headers: { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'application/json' },
		body: JSON.stringify(all ? { all } : { groups }),
		redirect: 'manual',
		signal: AbortSignal.timeout(10_000)
	}).catch((error) => {
		const cause = error.cause?.code ?? error.message;
		throw new Error(`No shop answers at ${endpoint.origin} (${cause}). Start it, or give --url.`);
	});

	const result: { purged?: string[]; everywhere?: boolean; error?: string } = await response
		.json()
		.catch(() => ({}));
	if (!result.purged) {
		throw new Error(`${endpoint} answered ${response.status}. ${result.error ?? 'Check --url.'}`);
	}
	if (!result.everywhere) {
		throw new Error(
			'Purged on one instance only: Redis is unavailable. The rest follow once it is back.'
		);
	}
	console.log(`Purged ${all ? 'every page' : result.purged.join(', ')}.`);
	for (const group of groups.filter((name) => !/:|^(products|journal)$/.test(name))) {
		console.log(`If ${group} is a product's folder, its group is product:${group}.`);
	}
}
