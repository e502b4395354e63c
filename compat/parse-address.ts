// i18n/address.ts
export {
	matchRoute as matchPage,
	parseUrl as parseAddress,
	splitPath as segmentsOf,
	type ParsedUrl as Address,
	type RouteMatch as Page
} from '#lib/i18n/parse-url.ts';
