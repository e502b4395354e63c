<script lang="ts">
	import { stateNames, type State } from './states.ts';

	let { states }: { states: State[] } = $props();

	const colours: Partial<Record<State, string>> = {
		unpaid: 'text-accent',
		paid: 'text-success',
		overdue: 'text-danger',
		'to-refund': 'text-danger',
		withdrawn: 'text-danger',
		disputed: 'text-danger'
	};
</script>

<span class="flex flex-wrap gap-1">
	{#each states as state (state)}
		<span class="badge {colours[state] ?? 'text-muted'}">{stateNames[state]()}</span>
	{/each}
</span>
