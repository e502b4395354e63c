// The pseudo-locale swaps every letter for a marked one, so that any other letter on a page is
// text that went through no message, content file or Intl formatter.
const plain = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const marked = 'āḃċďēḟġĥīĵķĺṁņōṗɋŕšţūṽŵẋŷžĀḂĊĎĒḞĠĤĪĴĶĹṀŅŌṖɊŔŠŢŪṼŴẊŶŽ';

// These scripts may break a line between any two letters, and so may their stand-in.
const unspaced =
	/[\p{scx=Han}\p{scx=Kana}\p{scx=Hira}\p{sc=Hang}\p{sc=Thai}\p{sc=Khmr}\p{sc=Laoo}\p{sc=Mymr}]/u;
const wide = 'ヰ';

export const pseudoLetters = marked + wide;

const growth = 0.4;

function markLetter(letter) {
	if (pseudoLetters.includes(letter)) return letter;
	if (unspaced.test(letter)) return wide;
	const index = plain.indexOf(letter.normalize('NFD')[0]);
	return marked[index >= 0 ? index : letter.codePointAt(0) % 26];
}

export function mark(text) {
	return text.replace(/(\p{L})\p{M}*/gu, (_, letter) => markLetter(letter));
}

/** Marks text and makes it 40% longer. Each word grows, as it is long words that break a layout. */
export function grow(text) {
	let owed = 0;
	return mark(text).replace(/(\p{L}+)(\P{L}*)/gu, (all, word, rest) => {
		owed += all.length * growth;
		const extra = Math.ceil(owed - 1e-9);
		owed -= extra;
		const filler = word.toLowerCase().repeat(extra).slice(0, extra);
		return word + filler + rest;
	});
}
