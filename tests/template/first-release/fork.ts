import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { succeed } from '../../support/project.ts';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The archive is `git archive` of release 1.0.0's config, content and translations lock. */
export async function restoreShop(project) {
	project.delete('content');
	await succeed('tar', ['-xzf', beside('shop.tar.gz')], { cwd: project.path });
}

/** Takes the three steps of that release's manual, with its code as it stands there. */
export function addDocumentedPage(project) {
	const manual = readFileSync(beside('add-a-page.md'), 'utf8');
	const [load, page, path] = [...manual.matchAll(/```\w+\n([^]*?)```/g)].map(([, code]) => code);
	project.write('src/routes/[[locale=locale]]/workshops/+page.server.ts', load);
	project.write('src/routes/[[locale=locale]]/workshops/+page.svelte', page);
	project.edit('shop.config.ts', (text) => text.replace("\t'/': {},\n", `$&${path}`));
	for (const language of ['en', 'de', 'fr', 'es', 'pl', 'ja', 'ar']) {
		const added = `"workshops_title": "Workshops (${language})", "workshops_text": "On Fridays",`;
		project.edit(`messages/${language}.json`, (text) => text.replace('{', `{${added}`));
	}
}

/** What the manuals of releases 1.0 and 1.1 import or name, or tell a forker to replace or call. */
export const documentedImports = {
	'#lib/i18n/direction.ts': ['directionOf'],
	'#lib/i18n/format.ts': ['formatNumber', 'formatPrice', 'priceInText'],
	'#lib/i18n/href.ts': ['href'],
	'#lib/i18n/locale.ts': ['listed'],
	'#lib/i18n/localized.ts': [],
	'#lib/i18n/messages.ts': ['inLocale'],
	'#lib/i18n/negotiate.ts': ['browserLocale'],
	'#lib/runtime/bridge.ts': ['bridge'],
	'#lib/runtime/settings.ts': ['settings'],
	'#lib/server/cache-headers.ts': ['cacheFor', 'neverCache'],
	'#lib/server/checkout/totals.ts': [],
	'#lib/server/content/api/schema.ts': [],
	'#lib/server/content/api/source.ts': ['apiSource'],
	'#lib/server/content/choose-source.ts': ['chooseSource'],
	'#lib/server/content/file-source.ts': ['fileSource'],
	'#lib/server/content/index.ts': ['getCatalog'],
	'#lib/server/content/model.ts': [],
	'#lib/server/database/open.ts': ['database'],
	'#lib/server/orders/advance.ts': ['markPaid', 'abandonOrder'],
	'#lib/server/orders/order.ts': [],
	'#lib/server/orders/start.ts': ['catchUp'],
	'#lib/server/payments/method.ts': ['paymentMethod'],
	'#lib/server/search/search.ts': ['searchProducts'],
	'#lib/server/seo/meta.ts': ['pageMeta'],
	'#lib/i18n/address.ts': ['parseAddress'],
	'#lib/server/cart/contents.ts': ['maxQuantity'],
	'#lib/server/cart/hand-over.ts': ['withCart'],
	'#lib/server/content/addresses.ts': ['entryHref'],
	'#lib/server/database/migrations.ts': [],
	'#lib/server/images/picture.ts': ['pictureOf'],
	'#lib/server/layout/fonts.ts': ['fontsFor'],
	'#lib/server/orders/record.ts': ['record'],
	'#lib/server/payments/refund.ts': ['refundOrder'],
	'#lib/server/payments/stripe-terms.ts': ['stripeAmount'],
	'#lib/server/routing/detect-locale.ts': ['detectLocale'],
	'#lib/server/routing/one-address.ts': ['redirectToOneAddress'],
	'#lib/server/share/card.ts': ['shareCardOf'],
	'#lib/server/sitemap/parts.ts': ['splitIntoParts'],
	'#lib/server/catalog/content/addresses.ts': ['entryHref'],
	'#lib/server/catalog/editing/edit-yaml.ts': ['editYaml'],
	'#lib/server/catalog/editing/save-content.ts': ['saveContent'],
	'#lib/server/catalog/editing/versions.ts': ['ConflictError'],
	'#lib/server/platform/cache-headers.ts': ['cacheFor', 'groupList', 'neverCache'],
	'#lib/server/platform/mail/queue.ts': ['queueMail'],
	'#lib/server/platform/sign-in/cookie.ts': ['signedIn'],
	'#lib/server/selling/accounts/door.ts': ['customers'],
	'#lib/server/selling/background/start.ts': ['catchUp'],
	'#lib/server/selling/orders/advance.ts': [
		'markPaid',
		'markShipped',
		'cancelOrder',
		'abandonOrder',
		'attachSession'
	],
	'#lib/server/selling/orders/list.ts': ['listOrders', 'allOrders', 'ordersOf', 'countOrders'],
	'#lib/server/selling/orders/record.ts': ['record'],
	'#lib/server/selling/orders/step.ts': ['StepRefused'],
	'#lib/server/selling/payments/method.ts': ['paymentMethod'],
	'#lib/server/selling/payments/refund.ts': ['refundOrder'],
	'#lib/server/selling/payments/stripe-terms.ts': ['stripeAmount'],
	'#lib/server/selling/stock/availability.ts': ['availability'],
	'#lib/server/selling/stock/counts.ts': ['readCounts', 'setStock'],
	'#lib/server/storefront/routing/one-address.ts': ['redirectToOneAddress'],
	'#lib/ui/RichMessage.svelte': ['default'],
	'#lib/ui/Text.svelte': ['default']
};

/** Endpoints that use those paths: one names their exports, and two call them. */
export function addEndpoints(project) {
	const modules = Object.keys(documentedImports).map(
		(path) => `'${path}': Object.keys(await import('${path}'))`
	);
	project.write(
		'src/routes/api/exports/+server.ts',
		`export const GET = async () => Response.json({ ${modules.join(', ')} });`
	);
	project.write(
		'src/routes/api/own/+server.ts',
		`import { defaultLocale } from '#lib/i18n/locale.ts';
import { getCatalog } from '#lib/server/content/index.ts';
import { database } from '#lib/server/database/open.ts';
import { markPaid } from '#lib/server/orders/advance.ts';
import { paymentMethod } from '#lib/server/payments/method.ts';
import { searchProducts } from '#lib/server/search/search.ts';

export async function GET() {
	const found = await searchProducts(getCatalog(), 'MUG-SAGE', defaultLocale);
	return Response.json({ found: found.map(({ id }) => id), payment: paymentMethod().name });
}

export async function POST({ request }) {
	return Response.json(await markPaid(await database(), await request.json()));
}
`
	);
}
