import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { freePort, scratchFolder } from './processes.ts';
import { startRedis } from './redis.ts';

const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** A Redis that lasts until the test ends. */
export async function startTestRedis(...args) {
	const redis = await startRedis({ args: ['--repl-diskless-sync-delay', '0', ...args] });
	onTestFinished(() => redis.stop());
	return redis;
}

export const waitForReplication = (replica) =>
	eventually(() => replica.command('INFO', 'replication')).toContain('master_link_status:up');

/** A TLS proxy in front of Redis that routes by server name (SNI), as some hosts do. */
export async function startTlsProxy(redis) {
	const folder = scratchFolder();
	onTestFinished(folder.remove);
	const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder.path, name));
	const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1';
	const subject = '-subj /CN=localhost -addext subjectAltName=DNS:localhost';
	const args = [...`${request} ${subject}`.split(' '), '-keyout', key, '-out', cert];
	await promisify(execFile)(process.env.OPENSSL ?? 'openssl', args);

	const router = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (client) => {
		if (client.servername !== 'localhost') return client.destroy();
		const upstream = connect(redis.port, '127.0.0.1');
		client.pipe(upstream).pipe(client);
		for (const socket of [client, upstream]) socket.on('error', () => {});
	}).listen(0, '127.0.0.1');
	await once(router, 'listening');
	onTestFinished(() => void router.close());
	return { url: `rediss://localhost:${router.address().port}`, cert };
}

async function clusterNode() {
	const busPort = await freePort();
	const node = await startTestRedis('--cluster-enabled', 'yes', '--cluster-port', String(busPort));
	const meet = (other) => other.command('CLUSTER', 'MEET', '127.0.0.1', node.port, busPort);
	return { ...node, meet, id: await node.command('CLUSTER', 'MYID') };
}

/** Three primaries, with a third of the slots each. */
export async function startCluster() {
	const nodes = [await clusterNode(), await clusterNode(), await clusterNode()];
	const edges = [0, 5461, 10_922, 16_384];
	for (const [index, node] of nodes.entries()) {
		await node.command('CLUSTER', 'SET-CONFIG-EPOCH', index + 1);
		await node.command('CLUSTER', 'ADDSLOTSRANGE', edges[index], edges[index + 1] - 1);
	}
	for (const [index, node] of nodes.entries()) await node.meet(nodes[(index + 1) % 3]);
	for (const node of nodes) {
		await eventually(() => node.command('CLUSTER', 'INFO')).toContain('cluster_state:ok');
	}

	/** Kills a primary, and has a new replica of it take its place. */
	async function replace(primary) {
		const replica = await clusterNode();
		for (const node of nodes) await replica.meet(node);
		await eventually(() => replica.command('CLUSTER', 'REPLICATE', primary.id)).toBe('OK');
		await waitForReplication(replica);
		// The replica's epoch has to exceed all others, so it must first have learned theirs.
		await eventually(() => replica.command('CLUSTER', 'INFO')).toMatch(
			/state:ok[^]*current_epoch:3/
		);
		await primary.stop();
		await replica.command('CLUSTER', 'FAILOVER', 'TAKEOVER');
	}
	return { nodes, replace };
}
