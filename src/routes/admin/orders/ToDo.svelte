<script lang="ts">
	import { m } from '#messages';
	import type { ToDoCount } from './list.server.ts';

	let { counts, current }: { counts: ToDoCount[]; current?: string } = $props();
</script>

<nav
	aria-label={m.admin_orders_to_do()}
	class="grid grid-cols-2 gap-2 sm:grid-cols-[repeat(auto-fit,minmax(9rem,1fr))] sm:gap-3"
>
	{#each counts as { name, href, filter, count, isEmpty } (href)}
		<a
			{href}
			class="flex items-center justify-between gap-x-2 rounded-picture border border-line px-3 py-2 hover:border-ink aria-[current]:border-ink aria-[current]:bg-surface sm:flex-col sm:items-start sm:px-4 sm:py-3"
			aria-current={(filter && filter === current) || undefined}
		>
			<span class="text-sm">{name}</span>
			<span class={['text-2xl tabular-nums sm:text-3xl', isEmpty ? 'text-muted' : 'text-accent']}>
				{count}
			</span>
		</a>
	{/each}
</nav>
