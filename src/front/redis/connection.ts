import { EventEmitter } from 'node:events';
import { isIP } from 'node:net';
import type { Cluster, Redis, RedisOptions } from 'ioredis';

export type Client = Redis | Cluster;
type Library = typeof import('ioredis');

const retryStrategy = (attempt: number): number => Math.min(attempt * 200, 500);

function optionsFor(url: string): RedisOptions {
	const { protocol, hostname } = new URL(url);
	const isHostname = !hostname.startsWith('[') && !isIP(hostname);
	return {
		autoResendUnfulfilledCommands: false,
		maxRetriesPerRequest: 0,
		connectTimeout: 3000,
		socketTimeout: 3000,
		// After a failover the old primary is a replica, and reconnecting reaches the new primary.
		reconnectOnError: ({ message }) => message.includes('READONLY'),
		// Node sends no SNI unless it is told to, and some hosts route by it.
		...(protocol === 'rediss:' && { tls: { servername: isHostname ? hostname : undefined } })
	};
}

/**
 * Connects to a single Redis server or to a cluster, whichever is at the URL. Commands are never
 * queued while it is disconnected.
 */
export class Connection extends EventEmitter<{ ready: []; lost: [cause?: unknown] }> {
	#client: Client;
	#isTopologyKnown = false;

	constructor({ Redis, Cluster }: Library, url: string) {
		super();
		const options = optionsFor(url);
		const server = new Redis(url, { ...options, retryStrategy, enableOfflineQueue: false });
		this.#client = this.#watch(server);

		server.on('ready', async () => {
			// A host that forbids INFO is treated as a single server.
			const info = await server.info('cluster').catch(() => '');
			if (server.status !== 'ready') return;
			this.#isTopologyKnown = true;
			if (!info.includes('cluster_enabled:1')) return void this.emit('ready');

			server.disconnect();
			const { host, port, username, password } = server.options;
			const cluster = new Cluster([{ host, port }], {
				redisOptions: { ...options, username, password },
				clusterRetryStrategy: retryStrategy,
				enableOfflineQueue: false,
				// Each connection resolves the hostname again, because a node may have moved.
				dnsLookup: (name, found) => found(null, name)
			});
			this.#client = this.#watch(cluster).on('ready', () => this.emit('ready'));
		});
	}

	/** The client, while it can take a command. */
	get client(): Client | undefined {
		return this.#isTopologyKnown && this.#client.status === 'ready' ? this.#client : undefined;
	}

	close(): void {
		this.#client.disconnect();
	}

	#watch<C extends Client>(client: C): C {
		client.on('error', (error) => this.emit('lost', error));
		client.on('close', () => client === this.#client && this.emit('lost'));
		return client;
	}
}
