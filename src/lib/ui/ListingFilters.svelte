<!--
@component
A listing's sorting and filters. They apply on change, or by a button without JavaScript.
-->
<script lang="ts">
	import type { Filters } from '#lib/server/storefront/listing/listing.ts';
	import { m } from '#messages';

	let { filters }: { filters: Filters } = $props();
	const { action, selection, materials } = $derived(filters);

	/** A choice from before hydration arrives late, and must not call back a visitor who has clicked a link since. */
	function apply({ currentTarget, isTrusted }: Event & { currentTarget: HTMLFormElement }): void {
		if (isTrusted || !document.activeElement?.matches('a')) currentTarget.requestSubmit();
	}
</script>

<form
	{action}
	class="grid grid-cols-2 items-end gap-3 text-sm max-md:w-full md:flex md:flex-wrap"
	onchange={apply}
	data-sveltekit-keepfocus
	data-sveltekit-noscroll
	data-needs-server
>
	<div class="min-w-0 md:min-w-48">
		<label for="sort" class="mb-1 block text-muted">{m.listing_sort()}</label>
		<select id="sort" name="sort" value={selection.sort ?? ''} class="field">
			<option value="">{m.listing_sort_featured()}</option>
			<option value="newest">{m.listing_sort_newest()}</option>
			<option value="name">{m.listing_sort_name()}</option>
			<option value="price-asc">{m.listing_sort_price_asc()}</option>
			<option value="price-desc">{m.listing_sort_price_desc()}</option>
		</select>
	</div>
	{#if materials.length > 0}
		<div class="min-w-0 md:min-w-48">
			<label for="material" class="mb-1 block text-muted">{m.listing_material()}</label>
			<select id="material" name="material" value={selection.material ?? ''} class="field">
				<option value="">{m.listing_material_all()}</option>
				{#each materials as { value, name } (value)}
					<option {value} lang={name.lang}>{name.text}</option>
				{/each}
			</select>
		</div>
	{/if}
	<label class="flex min-h-11 items-center gap-2 md:px-2">
		<input
			type="checkbox"
			name="sale"
			value="1"
			checked={selection.sale}
			class="size-5 shrink-0 accent-accent"
		/>
		{m.listing_sale()}
	</label>
	<noscript><button class="button-quiet w-full">{m.listing_apply()}</button></noscript>
</form>
