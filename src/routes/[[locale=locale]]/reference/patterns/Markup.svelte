<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import RichMessage from '#lib/ui/RichMessage.svelte';
	import { m } from '#messages';
</script>

<p>
	<RichMessage parts={m.reference_invitation.parts()}>
		{#snippet strong(text: string)}<strong>{text}</strong>{/snippet}
		{#snippet link(text: string)}<a class="link" href={href('/products')}>{text}</a>{/snippet}
	</RichMessage>
</p>
