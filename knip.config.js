/** @type {import('knip').KnipConfig} */
export default {
	workspaces: {
		'.': {
			entry: [
				'vite.front.config.ts',
				'src/front/main.ts',
				'compat/*.ts',
				'bench/{main,tools/bare-server}.ts', // template
				// For any message with markup. It stays when the reference page, its one user, is removed.
				'src/lib/ui/RichMessage.svelte',
				'e2e/pseudo/{playwright.config.ts,start-shop.ts,mark-intl.js}'
			]
		},
		// bin/meridian.js loads the command with tsx. // template
		cli: { entry: ['commands/*.ts', '**/*.test.ts'], ignoreDependencies: ['tsx'] } // template
	},
	// Those in package.json are the import paths of earlier releases, which only a fork uses.
	exclude: ['subpaths'],
	ignore: ['bench/peer/**'], // template
	ignoreIssues: {
		// These exports are there for the next test too.
		'tests/support/**': ['exports'],
		'scripts/tests/tools.js': ['exports']
	},
	// A type is often exported only so that a caller can name what a function returns.
	ignoreExportsUsedInFile: { interface: true, type: true },
	// project.inlang/settings.json names the plugins by path, and scripts/test.js runs svelte-check.
	// Fonts are named in stylesheets, and share images find theirs in package.json.
	// Search imports a stemmer by the name of its language.
	ignoreDependencies: [
		'@orama/stemmers',
		/^@fontsource/,
		'@inlang/plugin-m-function-matcher',
		'@inlang/plugin-message-format',
		'svelte-check'
	]
};
