import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, scratchFolder, startServer } from './processes.ts';

const program = process.env.NGINX ?? (existsSync('/usr/sbin/nginx') ? '/usr/sbin/nginx' : 'nginx');

/** Runs the documented docs/nginx.conf, with only its ports and folders changed. */
export async function startNginx({ port, shopPort }) {
	port ??= await freePort();
	const folder = scratchFolder();
	// Started by root, nginx runs its workers as another user.
	chmodSync(folder.path, 0o755);
	const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
		.map((kind) => `${kind}_temp_path ${join(folder.path, kind)};`)
		.join('\n');
	const config = readFileSync(new URL('../../docs/nginx.conf', import.meta.url), 'utf8')
		.replace('server shop:3000', `server 127.0.0.1:${shopPort}`)
		.replace('listen 80', `listen 127.0.0.1:${port}`)
		.replace('/var/cache/nginx/shop', join(folder.path, 'cache'))
		.replace('http {', `http {\n${temporary}`);
	const file = join(folder.path, 'nginx.conf');
	writeFileSync(file, config);

	const globals = `daemon off; pid ${join(folder.path, 'pid')}; error_log stderr;`;
	const server = await startServer(program, ['-e', 'stderr', '-c', file, '-g', globals], { port });
	return {
		port,
		async stop() {
			// SIGKILL would leave the workers running.
			await server.stop('SIGTERM');
			folder.remove();
		}
	};
}
