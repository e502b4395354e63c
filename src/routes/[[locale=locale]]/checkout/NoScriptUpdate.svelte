<!-- @component Without JavaScript, asks for the fields and the total that go with a choice. -->
<script lang="ts">
	import { m } from '#messages';
</script>

<noscript class="col-span-2">
	<button class="button-quiet" name="intent" value="review">{m.checkout_update()}</button>
</noscript>
