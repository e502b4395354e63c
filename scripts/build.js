import { execFileSync } from 'node:child_process';
import { build } from 'vite';

execFileSync('npx', ['vite', 'build', '--logLevel', 'warn'], { stdio: 'inherit' });
await build({
	configFile: false,
	logLevel: 'warn',
	build: {
		ssr: 'src/front/main.ts',
		outDir: 'build',
		emptyOutDir: false,
		rolldownOptions: { output: { entryFileNames: 'server.js', chunkFileNames: 'front/[name].js' } }
	}
});
