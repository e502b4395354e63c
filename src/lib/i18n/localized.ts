import type { Direction } from './config-types.ts';

/** Text from the content. `lang` and `dir` are set only where it fell back to another language. */
export interface Localized {
	text: string;
	lang?: string;
	dir?: Direction;
}
