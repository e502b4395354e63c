<!-- @component The two ways to refund an order, or to credit an unpaid invoice: by line, or a plain amount. -->
<script lang="ts">
	import { m } from '#messages';
	import Field from '../../ui/Field.svelte';
	import Fold from '../../ui/Fold.svelte';
	import { actionUrl } from './action.ts';
	import type { ActionError, RefundForm } from './present.server.ts';

	let { refund, error }: { refund: RefundForm; error?: ActionError } = $props();

	const values = $derived(error?.values ?? {});
	const wasAmountSent = $derived(values.amount !== undefined);
	// A refund that the provider has yet to confirm must stay the same refund when it is sent again.
	const id = $derived(error?.reason === 'provider-silent' ? values.id : refund.id);
</script>

{#snippet checkbox(name: string, label: string, checked: boolean)}
	<label class="choice"><input type="checkbox" {name} {checked} /> {label}</label>
{/snippet}

{#snippet submit()}
	<input type="hidden" name="id" value={id} />
	{#if refund.hasProvider}{@render checkbox(
			'byHand',
			m.admin_order_refund_by_hand(),
			!!values.byHand
		)}{/if}
	<button class="button justify-self-start">
		{refund.isCredit ? m.admin_order_credit_confirm() : m.admin_order_refund_confirm()}
	</button>
{/snippet}

{#if refund.lines.length > 0 || refund.hasShipping}
	<Fold
		label={refund.isCredit ? m.admin_order_credit_lines() : m.admin_order_refund_lines()}
		open={!!values.id && !wasAmountSent}
	>
		<form method="POST" action={actionUrl('refund')} class="grid max-w-md gap-3">
			<p class="text-sm text-muted">{refund.hint}</p>
			{#each refund.lines as { sku, name, left, leftText } (sku)}
				<label class="flex items-center justify-between gap-4">
					<span class="min-w-0 wrap-anywhere">
						<bdi>{name}</bdi>
						<span class="block text-sm text-muted"><bdi>{sku}</bdi> × {leftText}</span>
					</span>
					<input
						class="field w-20 shrink-0"
						type="number"
						name="line:{sku}"
						min="0"
						max={left}
						value={values[`line:${sku}`] ?? 0}
					/>
				</label>
			{/each}
			{#if refund.hasShipping}{@render checkbox(
					'shipping',
					m.order_shipping(),
					!!values.shipping
				)}{/if}
			{#if refund.lines.length > 0}{@render checkbox(
					'restock',
					m.admin_order_restock(),
					!!values.restock
				)}{/if}
			{@render submit()}
		</form>
	</Fold>
{/if}

<Fold
	label={refund.isCredit ? m.admin_order_credit() : m.admin_order_refund()}
	open={refund.isDue || wasAmountSent}
>
	<form method="POST" action={actionUrl('refund')} class="grid max-w-md gap-3">
		<Field
			label={m.admin_order_refund_amount({ currency: refund.currency })}
			hint={refund.hint}
			name="amount"
			inputmode="decimal"
			autocomplete="off"
			required
			value={values.amount ?? refund.amount}
			error={wasAmountSent && error?.reason === 'bad-amount' ? error.text : undefined}
		/>
		{@render submit()}
	</form>
</Fold>
