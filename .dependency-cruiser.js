const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

/** The layers of lib/server. Each imports only from those before it. */
const layers = ['platform', 'catalog', 'selling', 'seo', 'storefront'];

/**
 * Imports point the way a request goes: front, hooks, routes, server code, i18n.
 * @type {import('dependency-cruiser').IConfiguration}
 */
export default {
	forbidden: [
		forbid(
			'i18n-stands-alone',
			'Every part shares lib/i18n, so it imports only the config and Paraglide.',
			{ path: '^src/lib/i18n/' },
			{ path: '^src/', pathNot: '^src/lib/(i18n|paraglide)/' }
		),
		forbid(
			'runtime-knows-no-shop',
			'The front and the app both use lib/runtime, so it depends on neither.',
			{ path: '^src/lib/runtime/' },
			{ path: '^src/', pathNot: '^src/lib/(runtime|i18n)/' }
		),
		forbid(
			'front-knows-no-products',
			'The front knows HTTP and locales, and nothing of the app behind it.',
			{ path: '^src/front/' },
			{ path: '^src/', pathNot: '^src/(front|lib/(i18n|runtime))/' }
		),
		forbid(
			'app-never-calls-the-cache',
			'The app speaks to the page cache in HTTP headers.',
			{ pathNot: '^src/front/' },
			{ path: '^src/front/' }
		),
		forbid(
			'nothing-imports-a-route',
			'What two parts need belongs in lib. Only a folder’s guard is handed to the hooks.',
			{ pathNot: '^src/(routes/|hooks\\.server\\.ts$)' },
			{ path: '^src/routes/' }
		),
		forbid(
			'nothing-imports-the-command',
			'The shop runs without the command line. Under `npm run dev` alone, the editor borrows its writer of source files.',
			{ pathNot: '^cli/|^src/routes/admin/translations/saving\\.server\\.ts$' },
			{ path: '^cli/' }
		),
		forbid(
			'command-needs-no-build',
			'The command also runs where there is no SvelteKit and no compiled message: in Docker, say.',
			{ path: '^cli/commands/' },
			{ path: 'node_modules/@sveltejs/|^src/lib/paraglide/', reachable: true }
		),
		forbid(
			'routes-ask-the-server',
			'Routes hold no SQL and read no files: they ask lib/server.',
			{ path: '^src/routes/' },
			{ path: '^(node:)?fs(/|$)|node_modules/(kysely|@photostructure/sqlite|pg|ioredis)/' }
		),
		forbid(
			'components-only-display',
			'A component gets its data from a load function.',
			{ path: '^src/lib/ui/|\\.svelte$' },
			{ path: '^src/lib/(server|runtime)/', dependencyTypesNot: ['type-only'] }
		),
		forbid(
			'server-draws-nothing',
			'Server code returns data, and knows no component.',
			{ path: '^src/lib/server/' },
			{ path: '^src/lib/ui/' }
		),
		...layers.map((layer, index) =>
			forbid(
				`${layer}-imports-lower-layers`,
				`A folder of lib/server imports only from those before it: ${layers.join(', ')}.`,
				{ path: `^src/lib/server/${layer}/` },
				{
					path: '^src/lib/server/',
					pathNot: `^src/lib/server/(${layers.slice(0, index + 1).join('|')})/`
				}
			)
		),
		{
			...forbid(
				'no-folder-cycles',
				'What two folders both need belongs in a third.',
				{ path: '^src/lib/server/[^/]+/[^/]+$' },
				{ circular: true }
			),
			scope: 'folder'
		},
		forbid(
			'no-cycles',
			'Two files that need each other are one file.',
			{},
			{ circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }
		)
	],
	options: {
		doNotFollow: { path: 'node_modules|^src/lib/paraglide/' },
		tsPreCompilationDeps: true,
		exclude: { path: '\\.test\\.ts$' },
		enhancedResolveOptions: {
			exportsFields: ['exports'],
			conditionNames: ['import', 'svelte', 'node', 'default']
		}
	}
};
