// The types of shop.config.ts.
/** The business that the shopper's contract is with. These details are never translated. */
export interface Seller {
	/** The legal name, with its form: Ltd, GmbH. */
	name: string;
	/** The lines of the postal address, ending with the country. */
	address: string[];
	phone?: string;
	/** The company's legal representative. */
	representative?: string;
	/** The trade register, and the company's number there. */
	register?: string;
	taxNumber?: string;
	/** By market, a tax number that its invoices carry in place of `taxNumber`. */
	taxNumbers?: Record<string, string>;
	/** The clock by which invoices are dated, such as `Europe/Berlin`. Left out, the default market's. */
	timeZone?: string;
}

export interface Brand {
	name: string;
	/** Shown to shoppers, and sent a copy of each order. */
	email: string;
	seller?: Seller;
	/** How long after delivery a shopper may withdraw. 14 if left out, the least that the EU allows. */
	returnDays?: number;
}

export interface Invoice {
	/** Days from the order until payment is due. */
	dueDays: number;
	instructions: string[];
	/** Other bank details for some currencies. */
	instructionsByCurrency?: Record<string, string[]>;
	/** Offers the invoice to everyone also when cards are taken. */
	besideCard?: boolean;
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

/** A percentage, or named ones that are billed on lines of their own: `{ GST: 5, PST: 7 }`. */
export type TaxRate = number | Record<string, number>;

export interface Tax {
	/** Whether prices contain the tax, or checkout adds it. */
	included: boolean;
	/** The currency in which this tax is declared. Left out, it is the country's own. */
	currency?: string;
	percent: number;
	/** The rate for the tax class `reduced`, in every region. If left out, the full rate applies. */
	reduced?: number;
	/** What `percent` and `reduced` are called on a bill, where "tax" or "VAT" will not do. */
	name?: string;
	/** Rates that replace `percent` in a state or province. */
	regions?: Record<string, TaxRate>;
	/** Names that differ by language: `{ GST: { fr: 'TPS' } }`. */
	names?: Record<string, Record<string, string>>;
	/** `meridian check` warns until the owner has checked the rates and deleted this. */
	guessed?: boolean;
}

/** Amounts are in the market's currency. */
export interface ShippingMethod {
	rate: number;
	freeFrom?: number;
	/** The earliest and latest working day. */
	days: [number, number];
	/** One name, or one for each language. `standard` and `express` need none. */
	name?: string | Record<string, string>;
}

/** The method `standard`, and any others by the value of the checkout's `shipping` field. */
export interface Shipping extends ShippingMethod {
	alternatives?: Record<string, ShippingMethod>;
}

/** A place that has the country's postcodes, but not its tax. */
export interface Territory {
	/** The prefixes of the territory's postcodes. */
	postcodes: string[];
	/** `net` is an export, without the tax. `taxed` is inside the tax area. */
	sale: 'net' | 'refused' | 'taxed';
	/** The territory's own rates, if `sale` is `taxed`. */
	tax?: Pick<Tax, 'percent' | 'reduced'>;
	shipping?: Shipping;
}

export interface Market {
	currency: string;
	tax: Tax;
	shipping: Shipping;
	/** By region code, which is shown in the shopper's language (`JE`), or else by name. */
	territories?: Record<string, Territory>;
	/** Overrides fields of the country's postal address format: see docs/selling.md. */
	address?: Record<string, string>;
}

export interface Currency {
	/** ISO 4217 minor units. For some currencies `Intl` shows another number. */
	decimals: number;
	rate: number;
	roundTo: number;
	/** `meridian check` warns until the owner has checked `rate` and deleted this. */
	guessed?: boolean;
}

export type Languages = Record<string, Language>;
export type Markets = Record<string, Market>;
export type Currencies = Record<string, Currency>;
export type Paths = Record<`/${string}`, Record<string, `/${string}`> | false>;
