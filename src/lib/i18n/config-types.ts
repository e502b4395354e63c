export interface Brand {
	name: string;
	/** Shown to shoppers, and sent a copy of each order. */
	email: string;
}

export interface Invoice {
	/** Days from the order until payment is due. */
	dueDays: number;
	instructions: string[];
}

export type Direction = 'ltr' | 'rtl';

interface Language {
	/** The language's name for itself. */
	name: string;
	market: string;
	/** Overrides the direction of the language's script. */
	dir?: Direction;
	/** A draft is served on fallback text, but is `noindex` and never offered. */
	draft?: boolean;
}

export interface Market {
	currency: string;
	tax: {
		/** Whether prices contain the tax, or checkout adds it. */
		included: boolean;
		percent: number;
		/** Percentages that replace `percent` in a state or province. */
		regions?: Record<string, number>;
	};
	/** Amounts are in the market's currency; `days` is the earliest and latest working day. */
	shipping: { rate: number; freeFrom?: number; days: [number, number] };
	/** Replaces facts of the country's address data, under their names there: see docs/selling.md. */
	address?: Record<string, string>;
}

export interface Currency {
	/** ISO 4217 minor units. For some currencies `Intl` shows another number. */
	decimals: number;
	rate: number;
	roundTo: number;
}

export type Languages = Record<string, Language>;
export type Markets = Record<string, Market>;
export type Currencies = Record<string, Currency>;
export type Paths = Record<`/${string}`, Record<string, `/${string}`> | false>;
