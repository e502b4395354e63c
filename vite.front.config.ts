import { defineConfig } from 'vite';

// The server entry and page cache, built beside adapter-node's output, which they wrap.
export default defineConfig({
	publicDir: false,
	build: {
		ssr: 'src/front/main.ts',
		outDir: 'build',
		emptyOutDir: false,
		rolldownOptions: {
			checks: { bundlerTimings: false },
			output: { entryFileNames: 'server.js', chunkFileNames: 'front/[name].js' }
		}
	}
});
