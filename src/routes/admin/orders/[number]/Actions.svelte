<script lang="ts">
	import { m } from '#messages';
	import Field from '../../ui/Field.svelte';
	import Fold from '../../ui/Fold.svelte';
	import { actionUrl } from './action.ts';
	import type { ActionError, AvailableActions } from './present.server.ts';
	import Refund from './Refund.svelte';

	let { actions, error }: { actions: AvailableActions; error?: ActionError } = $props();
	const { pay, ship, cancel, refund } = $derived(actions);
</script>

<div class="panel divide-y divide-line py-1 *:py-4 sm:py-2 [&>details]:py-1.5">
	{#if pay}
		<form
			method="POST"
			action={actionUrl('paid')}
			class="flex flex-wrap items-center gap-x-4 gap-y-2"
		>
			<button class="button">{m.admin_order_mark_paid()}</button>
			<p class="text-sm text-muted">{m.admin_order_mark_paid_hint(pay)}</p>
		</form>
	{/if}
	{#if ship}
		<form
			method="POST"
			action={actionUrl('ship')}
			class="grid items-start gap-3 sm:grid-cols-[1fr_auto]"
		>
			<Field
				label={m.admin_order_tracking()}
				hint={m.admin_order_tracking_hint()}
				name="tracking"
				autocomplete="off"
				dir="ltr"
				value={error?.values.tracking ?? ship.tracking ?? ''}
			/>
			<button
				class={['justify-self-start sm:mt-6', pay || ship.isShipped ? 'button-quiet' : 'button']}
			>
				{ship.isShipped ? m.admin_order_tracking_save() : m.admin_order_ship()}
			</button>
		</form>
	{/if}
	{#if refund}<Refund {refund} {error} />{/if}
	{#if cancel}
		<Fold label={m.admin_order_cancel()}>
			<form method="POST" action={actionUrl('cancel')}>
				{#if pay}<input type="hidden" name="ifUnpaid" value="yes" />{/if}
				<p class="mb-3 max-w-prose text-sm text-muted">{m.admin_order_cancel_hint()}</p>
				<button class="button">{m.admin_order_cancel_confirm()}</button>
			</form>
		</Fold>
	{/if}
</div>
