import { freePort, startServer } from '../support/processes.ts';
import { usersEnvironment } from '../support/project.ts';

/** Starts a shop by the command that a user would type. npm's children are stopped with it. */
export async function startByCommand(command, args, { cwd, port }) {
	port ??= await freePort();
	// No setting of the shell's may lead a test to a real database or mail server.
	const isSetting = /_URL$|ORIGINS?$|_DIR$|^STRIPE_/;
	const inherited = Object.entries(usersEnvironment()).filter(([name]) => !isSetting.test(name));
	const env = { ...Object.fromEntries(inherited), HOST: '127.0.0.1', PORT: String(port) };
	const server = await startServer(command, args, { port, cwd, env, detached: true });
	return {
		url: `http://localhost:${port}`,
		output: server.output,
		async stop() {
			process.kill(-server.child.pid, 'SIGKILL');
			await server.stop();
		}
	};
}
