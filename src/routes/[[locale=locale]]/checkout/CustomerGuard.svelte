<!-- @component Keeps a page from showing a customer's details once they have signed out. -->
<script lang="ts">
	import { invalidateAll } from '$app/navigation';
	import { deleteOthersForm } from './saved-form.ts';

	/** Who the page was loaded for: empty for a guest, and undefined if that is not known. */
	let { customerEmail }: { customerEmail?: string } = $props();

	// Tabs share their cookies, so each tells the others who is signed in now.
	$effect(() => {
		if (customerEmail === undefined) return;
		deleteOthersForm(customerEmail);
		const tabs = new BroadcastChannel('customer');
		tabs.postMessage(customerEmail);
		tabs.onmessage = ({ data }) => data !== customerEmail && invalidateAll();
		return () => tabs.close();
	});
</script>

<!-- The back/forward cache keeps a page that the router opened, whatever its `Cache-Control`. -->
<svelte:window onpageshow={({ persisted }) => persisted && invalidateAll()} />
