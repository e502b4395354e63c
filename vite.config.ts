import { paraglideVitePlugin } from '@inlang/paraglide-js';
import { sveltekit } from '@sveltejs/kit/vite';
import tailwindcss from '@tailwindcss/vite';
import { defineConfig } from 'vite';
import { highlightPlugin } from './scripts/highlight.ts';
import { nativeHash } from './scripts/native-hash.ts';
import { decodingFs } from './src/lib/server/platform/files/decoding-fs.ts';

export default defineConfig({
	plugins: [
		highlightPlugin(),
		tailwindcss(),
		sveltekit(),
		nativeHash,
		// Paraglide detects nothing here: the locale comes from the URL, through `provideLocale`.
		paraglideVitePlugin({
			project: './project.inlang',
			outdir: './src/lib/paraglide',
			strategy: ['baseLocale'],
			fs: decodingFs
		})
	],
	// An inlined asset would need `data:` in the Content-Security-Policy.
	build: { assetsInlineLimit: 0, rolldownOptions: { checks: { bundlerTimings: false } } },
	environments: {
		client: {
			build: {
				rolldownOptions: {
					// Without this, any part of Svelte that the back office uses is sent to every shopper.
					treeshake: {
						moduleSideEffects: [{ test: /svelte\/src\/internal\/client\//, sideEffects: false }]
					},
					// What nearly every page needs comes in one request, rather than in thirty.
					output: {
						codeSplitting: {
							groups: [{ name: 'shell', test: /src\/hooks|routes\/\+|ui\/(ProductGrid|Prose)/ }]
						}
					}
				}
			}
		}
	},
	// Loaded as its hundreds of small files, Kysely takes far more memory than bundled.
	// A created shop has the importers in `meridian-cli`, as TypeScript that Node cannot load.
	ssr: { noExternal: ['kysely', 'meridian-cli'] },
	server: { fs: { allow: ['shop.config.ts'] } }
});
