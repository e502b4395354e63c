import {
	fieldByFormatCode,
	type AddressRules,
	type FormatCode,
	type Script,
	findTerritory
} from './rules.ts';
import type { CustomerDetails } from './details.ts';

export interface FormattedAddress {
	details: CustomerDetails;
	country: string;
	/** The lines of the address, without the country. */
	address: string[];
}

/** The street and the town decide the script, because the recipient's name may be foreign. */
function detectScript(details: CustomerDetails): Script {
	const place = [details['address-line1'], details['address-level2']].join();
	return /(?![\p{sc=Latin}\p{sc=Common}])\p{L}/u.test(place) ? 'local' : 'latin';
}

/** The address as it goes on a parcel. */
export function formatAddress(details: CustomerDetails, rules: AddressRules): FormattedAddress {
	const script = detectScript(details);
	const parts: CustomerDetails = {
		...details,
		'address-line1': [details['address-line1'], details['address-line2']].join('\n')
	};
	let layout = rules.layouts[script];

	const region = rules.regions.find(({ key }) => key === details['address-level1']);
	// "Armed Forces (AE)" only explains a code. The post wants "APO AE 09012".
	const isCode = region?.name.endsWith(`(${region.key})`);
	if (isCode) layout = layout.replace(', %S', ' %S');
	else if (region) parts['address-level1'] = region.names[script];

	const territory = findTerritory(details['postal-code'], rules.territories);
	if (territory?.isCountry)
		layout = layout.replace(`${rules.prefix ?? ''}%Z`, `${territory.prefix ?? ''}%Z`);
	// Without a postcode, its prefix must not be printed either.
	if (!details['postal-code']) layout = layout.replace(`${rules.prefix ?? ''}%Z`, '');

	const address = layout
		.replace(/%(\w)/g, (_, code: string) =>
			code === 'n' ? '\n' : (parts[fieldByFormatCode[code as FormatCode]] ?? '')
		)
		.split('\n')
		.map((line) => line.replace(/^[ ,]+|[ ,/]+$/g, '').replace(/ +/g, ' '))
		.filter(Boolean);
	return { details, country: territory?.isCountry ? territory.key : rules.country, address };
}
