import { paraglideVitePlugin } from '@inlang/paraglide-js';
import { sveltekit } from '@sveltejs/kit/vite';
import tailwindcss from '@tailwindcss/vite';
import { defineConfig } from 'vite';
import { decodingFs } from './src/lib/server/files/decoding-fs.ts';

export default defineConfig({
	plugins: [
		tailwindcss(),
		sveltekit(),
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
	server: { fs: { allow: ['shop.config.ts'] } }
});
