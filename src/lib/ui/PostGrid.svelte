<script lang="ts">
	import type { PostCard } from '#lib/server/storefront/journal/post-card.ts';
	import Picture from './Picture.svelte';
	import Text from './Text.svelte';

	/** `level` is that of the posts' headings. */
	let { posts, level }: { posts: PostCard[]; level: 2 | 3 } = $props();
</script>

<ul class="grid gap-x-6 gap-y-12 md:grid-cols-3">
	{#each posts as post, index (post.href)}
		<li class="min-w-0">
			<a href={post.href} class="block hover:text-accent">
				<Picture
					picture={post.picture}
					sizes="(min-width: 48rem) 31vw, 92vw"
					class="aspect-3/2"
					eager={level === 2 && index === 0}
				/>
				<svelte:element this={`h${level}`} class="mt-4 text-2xl/snug">
					<Text of={post.title} />
				</svelte:element>
			</a>
			<p class="mt-2 text-muted"><Text of={post.summary} /></p>
			<time class="mt-3 block text-sm text-muted" datetime={post.day.iso}>{post.day.text}</time>
		</li>
	{/each}
</ul>
