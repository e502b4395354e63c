// The Prometheus metrics that /metrics serves.
import { bridge } from '#lib/runtime/bridge.ts';
import type { PageStore } from '../cache/page-store.ts';
import type { CacheOutcome } from '../cache/policy.ts';

export interface Metrics {
	count(locale: string, cache: CacheOutcome, status: number, ms: number): void;
	contentType: string;
	text(): Promise<string>;
}

/** Every label has a small fixed set of values, so no request can grow the metrics. */
export async function createMetrics(store: PageStore): Promise<Metrics> {
	const { Counter, Gauge, Histogram, Registry, collectDefaultMetrics } =
		await import('prom-client');
	const registry = new Registry();
	const registers = [registry];
	collectDefaultMetrics({ register: registry });

	const duration = new Histogram({
		name: 'meridian_request_duration_seconds',
		help: 'Time until the response was handed to the network.',
		labelNames: ['locale', 'cache'],
		buckets: [0.0005, 0.002, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5],
		registers
	});
	const errors = new Counter({
		name: 'meridian_server_errors_total',
		help: 'Responses with a 5xx status.',
		labelNames: ['locale'],
		registers
	});
	const lookups = new Map<string, { hits: number; all: number }>();
	new Gauge({
		name: 'meridian_cache_hit_ratio',
		help: 'Hits as a share of hits and misses, since the start.',
		labelNames: ['locale'],
		registers,
		collect() {
			for (const [locale, { hits, all }] of lookups) this.set({ locale }, hits / all);
		}
	});
	new Gauge({
		name: 'meridian_cache_memory_bytes',
		help: 'Size of the memory tier.',
		registers,
		collect() {
			this.set(store.memory.bytes);
		}
	});
	new Gauge({
		name: 'meridian_stuck',
		help: 'Mail, payments and orders that wait for the owner or for a service.',
		labelNames: ['kind'],
		registers,
		collect() {
			for (const [kind, count] of bridge.stuck) this.set({ kind }, count);
		}
	});

	return {
		count(locale, cache, status, ms) {
			duration.observe({ locale, cache }, ms / 1000);
			if (status >= 500) errors.inc({ locale });
			if (cache === 'bypass') return;
			let counts = lookups.get(locale);
			if (!counts) lookups.set(locale, (counts = { hits: 0, all: 0 }));
			counts.all++;
			if (cache !== 'miss') counts.hits++;
		},
		contentType: registry.contentType,
		text: () => registry.metrics()
	};
}
