<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import { m } from '#messages';
	import Icon from './Icon.svelte';
</script>

<form action={href('/search')} role="search" class="relative" data-needs-server>
	<input
		type="search"
		name="q"
		aria-label={m.search_label()}
		placeholder={m.search_label()}
		class="field pe-11"
	/>
	<button
		aria-label={m.search_title()}
		class="absolute inset-y-0 end-0 grid w-11 place-items-center"
	>
		<Icon name="search" />
	</button>
</form>
