<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import { m } from '#messages';

	let { sku, available }: { sku: string; available: boolean } = $props();
</script>

{#if available}
	<form
		method="POST"
		action={href('/cart', { query: '?/add' })}
		class="mt-6 flex items-end gap-3"
		data-needs-server
	>
		<input type="hidden" name="sku" value={sku} />
		<label class="w-20 shrink-0 text-sm text-muted">
			{m.product_quantity()}
			<input
				name="quantity"
				value="1"
				inputmode="numeric"
				class="field mt-1 text-center text-ink"
			/>
		</label>
		<button class="button grow">{m.cart_add()}</button>
	</form>
{:else}
	<p class="mt-6 rounded-control bg-surface px-5 py-3 text-center">{m.product_sold_out()}</p>
{/if}
