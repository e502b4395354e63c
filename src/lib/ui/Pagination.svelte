<script lang="ts">
	import type { PageLink } from '#lib/server/storefront/navigation/pagination.ts';
	import { m } from '#messages';

	let { links }: { links: PageLink[] } = $props();
</script>

{#if links.length > 1}
	<nav
		aria-label={m.pagination_label()}
		class="mt-16 flex flex-wrap items-center justify-center gap-2"
	>
		{#each links as link (link.href)}
			{#if link.afterGap}<span aria-hidden="true">…</span>{/if}
			<a
				class="chip"
				href={link.href}
				aria-label={m.pagination_page({ number: link.number })}
				aria-current={link.current ? 'page' : undefined}
			>
				{link.number}
			</a>
		{/each}
	</nav>
{/if}
