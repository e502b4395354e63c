import adapter from '@sveltejs/adapter-node';
import { tsImport } from 'tsx/esm/api';

const { basePath } = await tsImport('./shop.config.ts', {
	parentURL: import.meta.url,
	tsconfig: false
});

/** @type {import('@sveltejs/kit').Config} */
export default {
	compilerOptions: { runes: true },
	kit: {
		// The prefix hides ORIGIN from the adapter, which would use it for every domain.
		adapter: adapter({ envPrefix: 'MERIDIAN_ADAPTER_' }),
		paths: { base: basePath, relative: false },
		// `guardForms` checks the origin instead: it knows the domains set at run time, and refuses
		// in the visitor's language.
		csrf: { trustedOrigins: ['*'] },
		// Hashes, because a nonce would be stored with the page and handed to every visitor.
		csp: {
			mode: 'hash',
			directives: {
				'default-src': ['self'],
				'script-src': ['self'],
				// The one inline style that there is: that of SvelteKit's announcer for screen readers.
				'style-src-attr': ['unsafe-hashes', 'sha256-S8qMpvofolR8Mpjy4kQvEm7m1q8clzU4dfDH0AmvZjo='],
				'object-src': ['none'],
				'base-uri': ['none'],
				'frame-ancestors': ['none']
			}
		}
	}
};
