<!-- @component What a shopper who left the payment page can do instead of paying. -->
<script lang="ts">
	import { m } from '#messages';

	/** The path of the order's page, if this is shown on another page. */
	let { action }: { action?: string } = $props();
</script>

<form method="POST" {action} class="mt-3 flex flex-wrap gap-x-6">
	<button class="link py-2 text-start" name="intent" value="change">{m.order_change()}</button>
	<button class="link py-2 text-start" name="intent" value="pay">{m.order_pay_otherwise()}</button>
	<button class="link py-2 text-start" name="intent" value="cancel">{m.order_cancel()}</button>
</form>
