import type { Node } from '@takumi-rs/core';
import type { ShareCard } from './card.ts';

export const shareImageSize = { width: 1200, height: 630 };

const colors = { paper: '#faf7f2', ink: '#1b1a17', muted: '#5d574e', accent: '#9a4a2b' };

/** A 4:5 portrait, at the share image's full height. */
export const pictureSize = { width: 504, height: shareImageSize.height };

const threeLines = { lineClamp: 3, textOverflow: 'ellipsis', overflowWrap: 'break-word' } as const;

/** A share image as a flexbox tree: the text, then the image, mirrored for right-to-left. */
export function layOut(card: ShareCard, picture?: Buffer): Node {
	const { lang, dir } = card;
	const textColumn: Node = {
		type: 'container',
		style: {
			display: 'flex',
			flexDirection: 'column',
			width: picture ? shareImageSize.width - pictureSize.width : 900,
			padding: 64,
			gap: 20
		},
		children: [brandNode(card), titleNode(card), summaryNode(card)]
	};
	return {
		type: 'container',
		lang,
		dir,
		style: { display: 'flex', ...shareImageSize, backgroundColor: colors.paper, color: colors.ink },
		children: picture ? [textColumn, { type: 'image', src: picture, ...pictureSize }] : [textColumn]
	};
}

function brandNode({ brand }: ShareCard): Node {
	return {
		type: 'text',
		text: brand,
		style: { fontSize: 38, color: colors.accent, marginBottom: 'auto' }
	};
}

/** Where a Japanese phrase ends: after hiragana, unless that is an honorific of the next word. */
const phraseEnd = /(?<=\p{sc=Hira})(?<![おご])(?=\p{sc=Han}|\p{sc=Kana})|(?<=[、。・＆，：])/gu;

function titleNode({ title, dir }: ShareCard): Node {
	const text = title.replace(phraseEnd, '\u200b');
	// Smaller for a long title, and for a long word, which would otherwise break in two.
	const longestWord = Math.max(...text.split(/[\s\u200b-]/).map(textWidth));
	const fontSize = Math.floor(
		Math.max(40, Math.min(68, 1100 / longestWord, 2200 / textWidth(title)))
	);
	const lineHeight = dir === 'rtl' ? 1.4 : 1.2;
	return {
		type: 'text',
		text,
		style: { ...threeLines, fontSize, lineHeight, wordBreak: 'keep-all' }
	};
}

function summaryNode({ summary }: ShareCard): Node {
	return {
		type: 'text',
		text: summary,
		style: {
			...threeLines,
			fontSize: 27,
			lineHeight: 1.5,
			color: colors.muted,
			textWrap: 'balance'
		}
	};
}

/** A text's width in Latin letters. A kanji, a kana or a Korean syllable counts as two. */
function textWidth(text: string): number {
	return (
		text.length + (text.match(/[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}]/gu)?.length ?? 0)
	);
}
