import type { Market } from '../../src/lib/i18n/config-types.ts';

/** The day that the table describes. Change it with the rates. */
export const factsDate = '2026-01-01';

/**
 * The currency and tax rules of each country. Model-written; the standard national rates were
 * compared with the table of the sales-tax package. `reduced` is the rate on printed books, and in
 * Japan that on food. A tax is `guessed` where it depends on the seller: which US states a shop
 * must collect for, and Brazil's taxes by state and product.
 */
// prettier-ignore
export const marketFacts: Record<string, Omit<Market, 'shipping'>> = {
	AT: { currency: 'EUR', tax: { included: true, percent: 20, reduced: 10 }, territories: { 'Jungholz, Mittelberg': { postcodes: ['6691', '6991', '6992', '6993'], sale: 'taxed', tax: { percent: 19, reduced: 10 } } } },
	AU: { currency: 'AUD', tax: { included: true, percent: 10 } },
	BE: { currency: 'EUR', tax: { included: true, percent: 21, reduced: 6 } },
	BG: { currency: 'EUR', tax: { included: true, percent: 20, reduced: 9 } },
	BR: { currency: 'BRL', tax: { included: true, percent: 17, guessed: true } },
	CA: { currency: 'CAD', tax: { included: false, percent: 5, reduced: 5, name: 'GST', regions: { BC: { GST: 5, PST: 7 }, MB: { GST: 5, RST: 7 }, NB: { HST: 15 }, NL: { HST: 15 }, NS: { HST: 14 }, ON: { HST: 13 }, PE: { HST: 15 }, QC: { GST: 5, QST: 9.975 }, SK: { GST: 5, PST: 6 } }, names: { GST: { fr: 'TPS' }, HST: { fr: 'TVH' }, PST: { fr: 'TVP' }, QST: { fr: 'TVQ' }, RST: { fr: 'TVD' } } } },
	CH: { currency: 'CHF', tax: { included: true, percent: 8.1, reduced: 2.6 }, territories: { LI: { postcodes: ['9485', '9486', '9487', '9488', '949'], sale: 'taxed' }, Samnaun: { postcodes: ['7562', '7563'], sale: 'net' } } },
	CN: { currency: 'CNY', tax: { included: true, percent: 13, reduced: 9 } },
	CY: { currency: 'EUR', tax: { included: true, percent: 19, reduced: 3 } },
	CZ: { currency: 'CZK', tax: { included: true, percent: 21, reduced: 0 } },
	DE: { currency: 'EUR', tax: { included: true, percent: 19, reduced: 7 }, territories: { Helgoland: { postcodes: ['27498'], sale: 'net' }, Büsingen: { postcodes: ['78266'], sale: 'net' } } },
	DK: { currency: 'DKK', tax: { included: true, percent: 25 }, territories: { GL: { postcodes: ['39'], sale: 'refused' } } },
	EE: { currency: 'EUR', tax: { included: true, percent: 24, reduced: 9 } },
	ES: { currency: 'EUR', tax: { included: true, percent: 21, reduced: 4 }, territories: { IC: { postcodes: ['35', '38'], sale: 'net' }, EA: { postcodes: ['51', '52'], sale: 'net' } } },
	FI: { currency: 'EUR', tax: { included: true, percent: 25.5, reduced: 13.5 }, territories: { AX: { postcodes: ['22'], sale: 'net' } } },
	FR: { currency: 'EUR', tax: { included: true, percent: 20, reduced: 5.5 }, territories: { 'Outre-mer': { postcodes: ['97', '984', '986', '987', '988'], sale: 'net' }, MC: { postcodes: ['980'], sale: 'taxed' } } },
	GB: { currency: 'GBP', tax: { included: true, percent: 20, reduced: 0 }, territories: { JE: { postcodes: ['JE'], sale: 'net' }, GG: { postcodes: ['GY'], sale: 'net' }, BFPO: { postcodes: ['BF'], sale: 'net' } }, address: { fmt: '%N%n%O%n%A%n%C%n%S%n%Z', state_name_type: 'county' } },
	GR: { currency: 'EUR', tax: { included: true, percent: 24, reduced: 6 }, territories: { 'Άγιον Όρος': { postcodes: ['63086', '63087'], sale: 'refused' } } },
	HK: { currency: 'HKD', tax: { included: true, percent: 0 } },
	HR: { currency: 'EUR', tax: { included: true, percent: 25, reduced: 5 } },
	HU: { currency: 'HUF', tax: { included: true, percent: 27, reduced: 5 } },
	IE: { currency: 'EUR', tax: { included: true, percent: 23, reduced: 0 } },
	IL: { currency: 'ILS', tax: { included: true, percent: 18 } },
	IT: { currency: 'EUR', tax: { included: true, percent: 22, reduced: 4 }, territories: { Livigno: { postcodes: ['23041'], sale: 'net' }, 'Campione d’Italia': { postcodes: ['22061'], sale: 'net' }, SM: { postcodes: ['4789'], sale: 'refused' }, VA: { postcodes: ['00120'], sale: 'refused' } } },
	JP: { currency: 'JPY', tax: { included: true, percent: 10, reduced: 8 } },
	KR: { currency: 'KRW', tax: { included: true, percent: 10, reduced: 0 } },
	KW: { currency: 'KWD', tax: { included: true, percent: 0 } },
	LT: { currency: 'EUR', tax: { included: true, percent: 21, reduced: 5 } },
	LU: { currency: 'EUR', tax: { included: true, percent: 17, reduced: 3 } },
	LV: { currency: 'EUR', tax: { included: true, percent: 21, reduced: 5 } },
	MT: { currency: 'EUR', tax: { included: true, percent: 18, reduced: 5 } },
	NL: { currency: 'EUR', tax: { included: true, percent: 21, reduced: 9 } },
	NO: { currency: 'NOK', tax: { included: true, percent: 25, reduced: 0 }, territories: { SJ: { postcodes: ['917', '8099'], sale: 'net' } } },
	NZ: { currency: 'NZD', tax: { included: true, percent: 15 } },
	PL: { currency: 'PLN', tax: { included: true, percent: 23, reduced: 5 } },
	PT: { currency: 'EUR', tax: { included: true, percent: 23, reduced: 6 }, territories: { Madeira: { postcodes: ['90', '91', '92', '93', '94'], sale: 'taxed', tax: { percent: 22, reduced: 4 } }, Açores: { postcodes: ['95', '96', '97', '98', '99'], sale: 'taxed', tax: { percent: 16, reduced: 4 } } } },
	RO: { currency: 'RON', tax: { included: true, percent: 21, reduced: 11 } },
	SE: { currency: 'SEK', tax: { included: true, percent: 25, reduced: 6 } },
	SG: { currency: 'SGD', tax: { included: true, percent: 9 } },
	SI: { currency: 'EUR', tax: { included: true, percent: 22, reduced: 5 } },
	SK: { currency: 'EUR', tax: { included: true, percent: 23, reduced: 5 } },
	TR: { currency: 'TRY', tax: { included: true, percent: 20, reduced: 0 } },
	TW: { currency: 'TWD', tax: { included: true, percent: 5 } },
	UA: { currency: 'UAH', tax: { included: true, percent: 20, reduced: 0 } },
	US: { currency: 'USD', tax: { included: false, percent: 0, regions: { AL: 4, AR: 6.5, AZ: 5.6, CA: 7.25, CO: 2.9, CT: 6.35, DC: 6, FL: 6, GA: 4, HI: 4, IA: 6, ID: 6, IL: 6.25, IN: 7, KS: 6.5, KY: 6, LA: 5, MA: 6.25, MD: 6, ME: 5.5, MI: 6, MN: 6.875, MO: 4.225, MS: 7, NC: 4.75, ND: 5, NE: 5.5, NJ: 6.625, NM: 4.875, NV: 6.85, NY: 4, OH: 5.75, OK: 4.5, PA: 6, RI: 7, SC: 6, SD: 4.2, TN: 7, TX: 6.25, UT: 6.1, VA: 5.3, VT: 6, WA: 6.5, WI: 5, WV: 6, WY: 4 }, guessed: true } }
};
