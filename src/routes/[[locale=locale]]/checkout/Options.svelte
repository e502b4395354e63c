<!-- @component Shipping or payment methods, shown if there are several. The first is the default. -->
<script lang="ts">
	import type { OptionView } from '#lib/server/selling/checkout/view.ts';
	import Price from '#lib/ui/Price.svelte';

	interface Props {
		legend: string;
		name: string;
		options: OptionView[];
		value?: string;
	}

	let { legend, name, options, value = $bindable() }: Props = $props();

	// `value` keeps the shopper's choice while that method is not on offer, as in another country.
	const selection = {
		get key(): string | undefined {
			return (options.find(({ key }) => key === value) ?? options[0])?.key;
		},
		set key(key) {
			value = key;
		}
	};
</script>

{#if options.length > 1}
	<fieldset class="min-w-0">
		<legend class="font-display text-2xl">{legend}</legend>
		<div class="mt-4 grid gap-4 sm:grid-cols-2">
			{#each options as { key, name: label, detail, price } (key)}
				<label
					class="flex cursor-pointer items-baseline gap-3 rounded-control border border-edge px-4 py-3 has-checked:border-ink has-checked:bg-surface"
				>
					<input
						type="radio"
						{name}
						value={key}
						class="shrink-0 translate-y-0.5 accent-ink"
						bind:group={selection.key}
					/>
					<span class="min-w-0 grow">
						<span class="flex flex-wrap justify-between gap-x-3">
							<span>{label}</span>
							{#if price}<Price {price} />{/if}
						</span>
						<span class="block text-sm text-muted">{detail}</span>
					</span>
				</label>
			{/each}
		</div>
	</fieldset>
{/if}
