// What `--no-shop` deletes and edits. The files in `files/` are then added, without their `.txt`.
// An import or a private declaration that an edit leaves unused goes by itself.
import { localizedRoutes as pages } from '../../../src/lib/server/catalog/project/path-findings.ts';
import type { Edit } from '../edit-files.ts';
import type { Part } from '../parts.ts';

const server = 'src/lib/server';
const content = `${server}/catalog/content`;
const search = `${server}/storefront/search`;

const drop = (text: string): Edit => ({ replace: text, with: '' });
const swap = (text: string, other: string): Edit => ({ replace: text, with: other });
const swapAll = (text: string, other: string): Edit => ({ replace: text, with: other, all: true });

const searchInArticles = [
	swapAll('searchProducts(', 'searchArticles('),
	swap('await getProductCards(catalog, ', 'toSearchHits(')
];

const pageEdits: Record<string, Edit[]> = {
	'src/hooks.server.ts': ['startSelling'],
	'src/routes/+error.svelte': [
		swap("href('/products')}>{m.nav_products()}", "href('/search')}>{m.search_title()}")
	],
	'src/routes/Header.svelte': [{ from: '[grid-area:cart]', to: '</div>' }],
	'src/routes/Menu.svelte': [
		{ from: 'const products =', to: ']);' },
		'list(products)',
		swap('[...products.slice(0, 7), ...articles]', 'articles'),
		swap('pages.slice(0, 1)', 'pages.slice(0, 6)')
	],
	'src/routes/Footer.svelte': [
		{ from: '{\n\t\t\ttitle: m.footer_shop()', to: '\n\t\t},' },
		'/service/withdraw',
		{ from: '{#if brand.seller}', to: '{/if}' }
	],
	'src/routes/LocalePicker.svelte': [
		{
			from: '<span class="max-sm:sr-only">',
			to: '{current.currency}',
			with: '\t\t{languages[current.language]?.name}\n\t\t<span class="max-sm:sr-only">· {countries[current.market]}</span>'
		},
		drop(' · {markets[code]?.currency}')
	],
	'src/routes/api/locale/+server.ts': [
		swap(
			"withCart(event, from, samePage || href('/', { locale }))",
			"samePage || href('/', { locale })"
		)
	],
	[`${pages}/+page.server.ts`]: [
		{ from: 'const cards =', to: '\n\t});' },
		swap("'products', 'journal', ...productCacheGroups(cards)", "'journal'"),
		'\t\tcategories,',
		'\t\tcards,'
	],
	[`${pages}/+page.svelte`]: [
		{ from: '\t\t{#if data.cards.length > 0}', to: '{/if}' },
		{
			from: '{#if data.categories.length > 0}',
			to: '{#if data.home.body.text}',
			with: '{#if data.home.body.text}'
		}
	],
	[`${pages}/search/+page.server.ts`]: [
		...searchInArticles,
		swap(
			"{ searchProducts } from '#lib/server/storefront/search/search.ts'",
			"{ searchArticles, toSearchHits } from '#lib/server/storefront/search/articles.ts'"
		)
	],
	[`${search}/suggestions.ts`]: [
		...searchInArticles,
		swap(
			"{ searchProducts } from './search.ts'",
			"{ searchArticles, toSearchHits, type SearchHit } from './articles.ts'"
		),
		swap('ProductCard[]', 'SearchHit[]'),
		'The best products'
	],
	[`${search}/search.ts`]: [
		{ remove: ['searchProducts'] },
		swap('async function searchEntries', 'export async function searchEntries')
	],
	'src/lib/ui/SearchSuggestions.svelte': [
		'<CardPrice',
		'<Picture',
		swap("href('/products')", "href('/journal')"),
		swap('m.search_all_products()', 'm.nav_journal()')
	],
	'src/lib/ui/Icon.svelte': ['bag:'],
	'src/styles/app.css': ['cards.css'],
	'src/styles/masthead.css': [swapAll('picker cart', 'picker picker')],
	[`${server}/storefront/navigation/navigation.ts`]: [
		'categories: ',
		drop('categories = [], '),
		swap('[...categories, ...pages]', 'pages'),
		'formatPrice(money'
	],
	[`${server}/platform/guards/forms.ts`]: [
		swap("href('/products')}\">${m.cart_continue()}", "href('/')}\">${brand.name}")
	],
	[`${server}/seo/share/card.ts`]: [
		{ from: 'const [firstProduct]', to: '?.images[0];' },
		swap('?? fallbackImage', '?? catalog.home?.images[0]'),
		swap('\tcollection: Collection,\n', ''),
		swap('shareCardOf(catalog, collection, ', 'shareCardOf(catalog, ')
	],
	'src/routes/share/[collection]/[id]/[file]/+server.ts': [
		swapAll('shareCardOf(catalog, collection, ', 'shareCardOf(catalog, ')
	]
};

const backOfficeEdits: Record<string, Edit[]> = {
	'src/routes/admin/Sections.svelte': [
		{
			from: 'const sections =',
			to: 'as const;',
			with: "\tconst sections = [{ route: '/admin/translations', name: m.admin_translations }] as const;"
		}
	],
	'src/routes/admin/translations/kinds.ts': ['products:', 'categories:'],
	'src/routes/admin/translations/[tag]/edit/form.server.ts': [
		swap("kind === 'label' ? '/products' : '/'", "'/'")
	]
};

const configEdits: Record<string, Edit[]> = {
	'src/lib/i18n/config-types.ts': [
		{
			remove: [
				'Seller',
				'Invoice',
				'TaxRate',
				'Tax',
				'ShippingMethod',
				'Shipping',
				'Territory',
				'Market',
				'Currency',
				'Currencies'
			]
		},
		{ from: 'seller?: Seller;', to: 'returnDays?' },
		'copy of each order',
		swap('Record<string, Market>', 'Record<string, object>')
	],
	'src/lib/i18n/locale.ts': [
		{ remove: ['marketOf'] },
		'currency: string',
		swap(
			'Object.entries(markets).map(([market, { currency }])',
			'Object.keys(markets).map((market)'
		),
		drop(' currency,')
	],
	'src/lib/i18n/format.ts': [{ remove: ['Price', 'formatPrice', 'priceInText'] }],
	'src/lib/i18n/service-routes.ts': ["'/service/withdraw'", "'/service/invoices"],
	'src/lib/runtime/settings.ts': [
		{ from: '.refine((env) => !env.STRIPE_SECRET_KEY', to: '})' },
		'STRIPE_',
		{ from: 'unpaid', to: 'UNPAID_UNITS_LIMIT' },
		'CHECKOUT_RATE_LIMIT'
	],
	[`${server}/platform/guards/rate-limit.ts`]: [
		{ from: 'export type Activity', to: ';', with: "export type Activity = 'search' | 'sign-in';" },
		'checkout: {',
		'discount: {',
		'withdrawal'
	],
	'compose.yaml': [swapAll('orders list', 'check'), swapAll('orders:', 'database:')],
	'.dependency-cruiser.js': [drop("'selling', ")],
	'vite.config.ts': [swap('ProductGrid', 'PostGrid')]
};

const contentEdits: Record<string, Edit[]> = {
	[`${content}/model.ts`]: [
		{ remove: ['Pricing', 'Variant', 'taxClasses', 'TaxClass', 'Product'] },
		'products: Product',
		'categories: Ordered',
		drop("'products', 'categories', ")
	],
	[`${content}/schema.ts`]: [
		{ from: 'products: {', to: "'category.yaml'" },
		{ remove: ['amountIn', 'skuCode'] }
	],
	[`${content}/catalog.ts`]: [
		'bySku',
		'categories: inOrder',
		{ from: 'const skus =', to: '\n\t);' }
	],
	[`${content}/index.ts`]: [
		{ remove: ['productSavedAt'] },
		'When a sale begins',
		{ from: 'const countSaleChanges', to: 'const saleChanges' },
		{
			from: 'bridge.contentVersion =',
			to: '.unref();',
			with: 'bridge.contentVersion = content.version;'
		}
	],
	[`${content}/urls.ts`]: ['products: ', 'categories: '],
	[`${content}/validate.ts`]: [
		'...productProblems',
		drop('references between entries, and '),
		drop('SKUs and ')
	],
	[`${content}/api/schema.ts`]: [
		'\tproducts: ',
		'\tcategories: ',
		drop(', baseCurrency: z.string()')
	],
	[`${content}/api/source.ts`]: [
		{ from: 'if (index.baseCurrency', to: '\n\t\t}' },
		"fetchEntries('products')",
		"fetchEntries('categories')"
	],
	'src/routes/api/content/+server.ts': ['baseCurrency'],
	[`${server}/catalog/articles/article.ts`]: [
		"['seller',",
		"['returnDays',",
		"['dueDays',",
		{ remove: ['plainParagraphs'] }
	],
	[`${server}/catalog/project/read-shop.ts`]: ['products: []', 'categories: []'],
	[`${server}/catalog/translations/served-shop.ts`]: [swapAll('products, categories, ', '')],
	[`${server}/catalog/editing/differences.ts`]: [
		'variants = []',
		'of variants)',
		drop(' & Partial<Product>'),
		drop('`price`, `variants.MUG-S.stock` or ')
	]
};

const commandEdits: Record<string, Edit[]> = {
	'cli/check/check-shop.ts': [drop(', ...(await checkMarkets(config))')],
	'cli/check/config-findings.ts': [
		{ from: 'const market = ', to: ';', with: 'const market = z.strictObject({});' },
		{ from: 'baseCurrency: keyIn', to: '\n\t\t),' },
		{ from: 'of Object.entries(currencies))', to: '\n\t}' },
		{ from: 'if (currencies[baseCurrency]', to: ';' },
		swap('markets, currencies, defaultLanguage, baseCurrency }', 'markets, defaultLanguage }')
	],
	'cli/check/launch-checklist.ts': [
		{ from: 'const { products, journal, pages }', to: '\n\t}' },
		{ from: 'const missing =', to: 'These are missing' },
		{ from: "const { name = ''", to: 'exchange rate is a guess' },
		{ from: 'if (/^[sr]k_test_/', to: 'charges no card' },
		drop(', invoice, markets, currencies'),
		swap('no customer gets a confirmation', 'nobody gets a sign-in link')
	],
	'cli/commands/check.ts': [
		swap('the shop and its first real order', 'the site and its launch'),
		swapAll('the first real order', 'the launch')
	],
	'cli/commands/locale.ts': [
		swap("withMarketOptions(command.command('add'))", "command.command('add')"),
		drop(', options: MarketOptions'),
		swap('locale, options)', 'locale)'),
		'const currency =',
		drop(', with prices in ${currency}'),
		drop(' currency,'),
		drop(' --rate 3.6 --tax 18'),
		swap('Shoppers can pick ${locale.market} in any language, so review', 'Review')
	],
	'cli/locales/add-locale.ts': [
		drop(', options: MarketOptions = {}'),
		{
			from: 'const isNewMarket',
			to: 'const review',
			with: 'config.markets[market] ??= {};\nconst review: string[] = [];'
		}
	],
	'cli/locales/remove-locale.ts': [
		'const currencies =',
		{ from: 'const needed =', to: 'deleteWhere(config.currencies' }
	],
	'cli/commands/purge.ts': [
		swapAll('product:ID  category:ID  post:ID', 'post:ID'),
		swap(
			'products  journal                           the listings',
			'journal            the list of posts'
		),
		swap('locale:TAG                                  ', 'locale:TAG         '),
		swap('product:ID category:ID', 'post:ID page:ID'),
		swap('(products|journal)', 'journal'),
		swap("product's folder, its group is product:", "page's folder, its group is page:")
	],
	'cli/commands/database.ts': [
		swap('the orders, the stock and all other data', 'all data'),
		swap('a PostgreSQL database that holds no orders', 'an empty PostgreSQL database')
	],
	'cli/commands/serve.ts': [swap("'orders and mail", "'data")],
	'cli/commands/snapshot.ts': [swap('no cart, search or filters', 'no search')]
};

const testEdits: Record<string, Edit[]> = {
	'scripts/tests/steps.js': [drop('.then(excuseSkipped)')],
	'scripts/tests/tools.js': [
		{
			from: 'export const allTools',
			to: '\n];',
			with: 'export const allTools = [...browserTools, redis];'
		},
		{ remove: ['postgres'] }
	],
	'tests/fixtures/shop.config.ts': [{ remove: ['invoice', 'baseCurrency', 'currencies'] }],
	'tests/support/staff.ts': [
		swapAll('newShopper', 'newVisitor'),
		swap('./shopper.ts', './visitor.ts'),
		swap("'/products'", "'/translations'")
	],
	'e2e/support/site.ts': [
		swap(
			"{ route: '/products', title: 'nav_products' }",
			"{ route: '/journal', title: 'nav_journal' }"
		),
		drop("'/cart', "),
		'products: (locale)',
		swap('without products', 'without posts')
	],
	'e2e/support/html.ts': [{ from: 'prices: all(', to: '})),' }],
	'e2e/support/start-shop.ts': [
		swap("{ stockUp } from './stock-up.ts'", "{ prepareContent } from './sample-post.ts'"),
		swap('await stockUp()', 'prepareContent()'),
		swapAll('stocked', 'content'),
		'CHECKOUT_RATE_LIMIT'
	],
	'e2e/pseudo/start-shop.ts': [
		swap(
			"{ ensureProduct } from '../support/stock-up.ts'",
			"{ ensurePost } from '../support/sample-post.ts'"
		),
		swap('await ensureProduct(', 'ensurePost(')
	],
	'e2e/pseudo/pages.spec.ts': [{ from: "test('no step from the search", to: '\n});' }],
	'e2e/concurrency.spec.ts': [{ from: 'const currencies =', to: 'if (hasProducts)' }],
	'e2e/meta.spec.ts': ["'/products':", "'/categories/[slug]':"],
	'e2e/picker.spec.ts': ['served.prices', swap("'footer', 'data'", "'footer'")],
	'e2e/search.spec.ts': [swap('search_all_products', 'nav_journal')],
	'e2e/admin/fixtures.ts': [
		drop(", CHECKOUT_RATE_LIMIT: '10000'"),
		swap('adminPath())', "adminPath('/translations'))")
	],
	'tests/support/written-content.ts': [
		{ remove: ['productFiles', 'productPath', 'manyProductFiles'] }
	],
	'tests/integration/admin/guard.test.ts': [
		swap('../../support/selling-shop.ts', '../../../e2e/support/words.ts'),
		swapAll('request(adminPath())', "request(adminPath('/translations'))"),
		{
			from: 'const cart = href(',
			to: ';',
			with: "const picker = href('/api/locale', { locale: defaultLocale });"
		},
		swap('post(cart,', 'post(picker,')
	]
};

export const shop: Part = {
	paths: [
		`${server}/selling`,
		`${server}/catalog/import`,
		`${server}/storefront/listing`,
		...['products', 'categories', 'cart', 'checkout', 'orders', 'service'].map(
			(folder) => `${pages}/${folder}`
		),
		...['orders', 'products', 'discounts', '+page.svelte'].map(
			(name) => `src/routes/admin/${name}`
		),
		'src/routes/api/cart',
		'src/routes/api/webhooks',
		'src/styles/cards.css',
		'cli/create',
		'tests/support/kill-at-step.ts',
		'tests/support/sample-shop.ts',
		// These unit tests take products as their examples.
		`${content}/file-source.test.ts`,
		`${server}/catalog/articles/article.test.ts`,
		`${server}/catalog/editing/save-content.test.ts`,
		`${server}/catalog/translations/translations.test.ts`,
		`${server}/catalog/translations/import.test.ts`,
		`${server}/platform/guards/rate-limit.test.ts`,
		`${server}/seo/sitemap/sitemap.test.ts`
	],
	keepOnly: {
		'cli/commands': [
			'admin',
			'audit',
			'check',
			'database',
			'locale',
			'purge',
			'serve',
			'snapshot',
			'translations'
		].map((name) => `${name}.ts`),
		'tests/fixtures': ['shop.config.ts'],
		docs: ['nginx.conf'],
		e2e: [
			...[
				'accessibility',
				'addresses',
				'concurrency',
				'detection',
				'fonts',
				'hydration',
				'meta',
				'picker',
				'script-weight',
				'search',
				'admin/translations'
			].map((name) => `${name}.spec.ts`),
			'admin/fixtures.ts',
			'fixtures.ts',
			'pseudo',
			'support'
		],
		'tests/integration': ['admin/guard', 'command', 'full-disk', 'no-pseudo-locale'].map(
			(name) => `${name}.test.ts`
		)
	},
	routes: ['/products', '/categories', '/cart', '/checkout', '/orders', '/service'],
	edits: {
		...pageEdits,
		...backOfficeEdits,
		...configEdits,
		...contentEdits,
		...commandEdits,
		...testEdits
	},
	addedFiles: 'cli/create/no-shop/files'
};
