<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import { m } from '#messages';
	import Icon from './Icon.svelte';
</script>

<a
	href={href('/cart')}
	class="flex min-h-11 min-w-11 items-center justify-center gap-2 text-sm hover:text-accent"
	data-needs-server
>
	<Icon name="bag" />
	<span class="max-sm:sr-only">{m.cart_title()}</span>
</a>
