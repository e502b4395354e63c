import { currentLocale } from '#lib/i18n/current.ts';
import { href } from '#lib/i18n/href.ts';
import type { Suggestions } from '#lib/server/storefront/search/suggestions.ts';

const debounceMs = 120;

/** The state of the search suggestions. A slow response never replaces that of a later query. */
export class SuggestionList {
	/** The suggestions on screen, or `undefined` while the list is closed. */
	shown: Suggestions | undefined = $state.raw();
	/** The index of the highlighted option, or -1. */
	active: number = $state(-1);
	#request: AbortController | undefined;

	close = (): void => {
		this.#request?.abort();
		this.#show(undefined);
	};

	update(query: string): void {
		if (!query.trim()) return this.close();
		this.#request?.abort();
		this.active = -1;
		const { signal } = (this.#request = new AbortController());

		setTimeout(async () => {
			const url = href('/api/search', { query: { q: query, lang: currentLocale().tag } });
			// Errors are ignored here, because submitting the form shows them.
			const found = await fetch(url, { signal })
				.then((response) => (response.ok ? response.json() : undefined))
				.catch(() => undefined);
			if (!signal.aborted) this.#show(found);
		}, debounceMs);
	}

	/** Cycles the highlight through the results, the link after them and the input. */
	move(step: 1 | -1): void {
		const stops = (this.shown?.cards.length ?? 0) + 2;
		this.active = ((this.active + 1 + step + stops) % stops) - 1;
	}

	#show(suggestions: Suggestions | undefined): void {
		this.shown = suggestions;
		this.active = -1;
	}
}
