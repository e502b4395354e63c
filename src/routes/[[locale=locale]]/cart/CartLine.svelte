<script lang="ts">
	import type { SubmitFunction } from '@sveltejs/kit';
	import { enhance } from '$app/forms';
	import { href } from '#lib/i18n/href.ts';
	import type { CartLineView } from '#lib/server/selling/cart/present.ts';
	import Picture from '#lib/ui/Picture.svelte';
	import Price from '#lib/ui/Price.svelte';
	import Text from '#lib/ui/Text.svelte';
	import { m } from '#messages';

	interface Props {
		line: CartLineView;
		/** The text in the quantity field. */
		quantity: string;
		submit: SubmitFunction;
	}

	let { line, quantity = $bindable(), submit }: Props = $props();

	const id = $props.id();
</script>

<li class="grid grid-cols-[4.5rem_1fr] gap-x-4 py-5 sm:grid-cols-[7rem_1fr] sm:gap-x-6">
	<div class="sm:row-span-2"><Picture picture={line.picture} sizes="7rem" /></div>
	<div class="flex min-w-0 items-baseline justify-between gap-x-3">
		<div class="min-w-0" {id}>
			<a class="font-display text-lg hyphens-auto hover:text-accent sm:text-xl" href={line.href}>
				<Text of={line.title} />
			</a>
			<p class="flex flex-wrap gap-x-3 text-sm text-muted">
				{#each line.options as option, index (index)}<span><Text of={option} /></span>{/each}
				{#if line.quantity > 1}
					<span>{line.quantityText} × <Price price={line.unitPrice} /></span>
				{/if}
			</p>
		</div>
		<Price price={line.total} />
	</div>
	<form
		method="POST"
		action={href('/cart', { query: '?/update' })}
		class="mt-3 flex flex-wrap items-center gap-x-2 self-end text-sm max-sm:col-span-2"
		use:enhance={submit}
	>
		<input type="hidden" name="sku" value={line.sku} />
		<input
			name="quantity"
			bind:value={quantity}
			inputmode="numeric"
			autocomplete="off"
			aria-label={m.cart_line_quantity({ name: line.name })}
			class="field w-16 text-center"
		/>
		<button class="button-quiet px-4" aria-describedby={id}>{m.cart_update()}</button>
		<button
			class="link ms-auto min-h-11 text-muted"
			formaction={href('/cart', { query: '?/remove' })}
			aria-describedby={id}
		>
			{m.cart_remove()}
		</button>
	</form>
</li>
