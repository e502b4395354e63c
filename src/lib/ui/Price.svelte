<!-- @component A formatted price, with its amount and currency in machine-readable attributes. -->
<script lang="ts">
	import type { Price } from '#lib/i18n/format.ts';

	let { price }: { price: Price } = $props();
</script>

<data value={price.value} data-currency={price.currency} data-dir={price.dir}>{price.text}</data>
