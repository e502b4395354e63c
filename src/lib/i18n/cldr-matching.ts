// How near languages and regions are to each other, for matching `Accept-Language`. The tables are
// derived from languageMatching.json of Unicode CLDR 49 (© Unicode, Inc., Unicode License v3).
import type { Locale } from './locale.ts';
import { parseTag } from './match.ts';

const codes = (list: string): string[] => list.split(/\s+/);

/**
 * A language, and the languages whose readers can fall back to it, nearest first. A script is only
 * named where it is not the language's usual one.
 */
const fallbacks: [to: string, from: string][] = [
	['bs', 'hr'],
	['de', 'gsw lb'],
	['hr', 'bs'],
	['ja', 'ja-Latn ja-Hani ja-Hira ja-Kana ja-Hrkt'],
	['ko', 'ko-Hani ko-Hang ko-Jamo'],
	['sr', 'sr-Latn'],
	['sr-Latn', 'sr'],
	['da', 'no nb'],
	['nb', 'da'],
	['no', 'da'],
	[
		'ar',
		`aao abh abv acm acq acw acx adf aeb aec afb apc apd arq ars ary arz auz avl ayh ayl
		ayn ayp shu ssh`
	],
	['et', 'vro'],
	['ff', 'ffm fue fuf fuh fui fuq fuv'],
	['kln', 'enb eyo niq oki pko sgc tec tuy'],
	['kok', 'knn'],
	['luy', 'ida lkb lko lks lri lrm lsm lto lts lwg nle nyd rag'],
	['lv', 'ltg'],
	['mg', 'bhr bmm bzc msh skg tdx tkg txy xmv xmw'],
	[
		'ms',
		`bjn btj bve bvu coa dup hji id jak jax kvb kvr kxd lce lcf liw max meo mfb min mqg
		msi mui orn ors pel pse tmw vkk vkt xmm zlm zmi`
	],
	['ne', 'dty'],
	['om', 'gax hae orc'],
	['or', 'spv'],
	['ps', 'pbt pst'],
	[
		'qu',
		`qub qud quf qug quk qul qup qur qus quw qux quy qva qvc qve qvh qvi qvj qvl qvm qvn
		qvo qvp qvs qvw qvz qwa qwc qwh qws qxa qxc qxh qxl qxn qxo qxp qxr qxt qxu qxw`
	],
	['rn', 'rw'],
	['rw', 'rn'],
	['sc', 'sdc sdn sro'],
	['sq', 'aae aln'],
	['syr', 'aii'],
	['yi', 'yih'],
	['zh', 'cdo cjy cnp cpx csp czh gan hak hnm hsn luh mnp nan sjc wuu'],
	['ar', 'ar-Latn'],
	['bn', 'bn-Latn'],
	['cs', 'sk'],
	['da', 'fo'],
	['de', 'rm'],
	['en', 'af cy ga gd haw is mi pcm'],
	['es', 'ay ca eu gl gn'],
	['fr', 'br co crs ht oc'],
	['gu', 'gu-Latn'],
	['hi', 'mai hi-Latn'],
	['id', 'jv su'],
	['it', 'la scn'],
	['kn', 'kn-Latn'],
	['ml', 'ml-Latn'],
	['mr', 'mr-Latn'],
	['nb', 'nn'],
	['nl', 'fy'],
	['nn', 'nb no'],
	['no', 'nn'],
	['ru', 'be'],
	['sk', 'cs'],
	['ta', 'ta-Latn'],
	['te', 'te-Latn'],
	['ur', 'bal'],
	['zh', 'zh-Hani zh-Latn'],
	['zh-Hant', 'zh-Hani'],
	['ar', 'ckb'],
	[
		'en',
		`ach ak bem ee eo gaa ha ia ig kri lg loz mfe mt nso ny nyn om rw sn so sq st sw tn
		to tum xh yo zu`
	],
	['es', 'qu'],
	['fil', 'ceb'],
	['fr', 'kg ln lua mg rn wo'],
	['hi', 'mr sa'],
	['id', 'ms'],
	['ru', 'ab kk ky mn tg tt'],
	['tr', 'ku'],
	['zh', 'bo za'],
	['en', 'rn'],
	['fr', 'rw'],
	['en', 'am bn ka km kn lo ml my ne or pa ps sd si ta te ti ur yi'],
	['ru', 'az hy tk uz']
];

const fallbacksByLanguage = new Map<string, string[]>();
for (const [to, from] of fallbacks) {
	for (const code of codes(from)) {
		fallbacksByLanguage.set(code, [...(fallbacksByLanguage.get(code) ?? []), to]);
	}
}

const americas =
	codes(`003 005 013 019 021 029 419 AG AI AR AW BB BL BM BO BQ BR BS BV BZ CA CL CO CR CU
	CW DM DO EC FK GD GF GL GP GS GT GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY
	SR SV SX TC TT US UY VC VE VG VI`);

/** For each language with two main varieties, the regions that use one of the two. */
const regionGroups: Record<string, string[]> = {
	ar: codes('DZ EH LY MA MR TN'),
	en: codes('AS CA GU MH MP PH PR UM US VI'),
	es: americas,
	pt: americas,
	'zh-Hant': codes('HK MO')
};

/** Tags of other languages that a tag's reader probably understands: `gl` gives `es-ES`. */
export function fallbackTags(tag: string): string[] {
	const wanted = parseTag(tag)?.maximize();
	if (!wanted) return [];
	const { language, script, region } = wanted;
	const usualScript = new Intl.Locale(language).maximize().script;
	const code = script === usualScript ? language : `${language}-${script}`;

	return (fallbacksByLanguage.get(code) ?? []).map((to) => {
		// The script is spelled out, or the region could imply another one, as in `zh-TW`.
		const fallback = new Intl.Locale(to).maximize();
		return [fallback.language, fallback.script, region].filter(Boolean).join('-');
	});
}

/** Compares a language's locales by how near their markets are to a region, nearest first. */
export function byRegionDistance(
	language: string,
	region: string
): (a: Locale, b: Locale) => number {
	const group = regionGroups[language] ?? [];

	function distance({ market }: Locale): number {
		if (market === region) return 0;
		if (group.includes(market) !== group.includes(region)) return 5;
		// CLDR makes British English the first choice wherever American English is not used.
		return language === 'en' && market === 'GB' ? 3 : 4;
	}
	return (a, b) => distance(a) - distance(b);
}
