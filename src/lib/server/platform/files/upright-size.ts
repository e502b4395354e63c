import { imageSize } from 'image-size';

const orientationTag = 0x0112;

interface Size {
	width: number;
	height: number;
}

/** An image's size as it is shown. A camera stores a portrait on its side, with a rotation to apply. */
export function uprightSize(bytes: Buffer): Size {
	const { width, height, type, orientation } = imageSize(bytes);
	if (type === 'avif' || type === 'heif') return avifSize(bytes) ?? { width, height };
	const isRotated = (orientation ?? readOrientation(findExif(bytes, type))) > 4;
	return isRotated ? { width: height, height: width } : { width, height };
}

/** image-size reads the EXIF orientation of a JPEG only, but sharp also applies it in a PNG or WebP. */
function findExif(bytes: Buffer, type: string | undefined): Buffer {
	const chunk =
		(type === 'png' && bytes.subarray(0, bytes.indexOf('IDAT')).indexOf('eXIf')) ||
		(type === 'webp' && bytes.lastIndexOf('EXIF')) ||
		-1;
	const start =
		chunk < 0 ? -1 : bytes.toString('latin1', chunk, chunk + 20).search(/II\*\0|MM\0\*/);
	return bytes.subarray(start < 0 ? bytes.length : chunk + start);
}

function readOrientation(exif: Buffer): number {
	const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
	const littleEndian = exif.toString('latin1', 0, 2) === 'II';
	if (exif.length < 8) return 1;
	const directory = view.getUint32(4, littleEndian);
	const tags = directory + 2 <= exif.length ? view.getUint16(directory, littleEndian) : 0;
	const end = Math.min(exif.length, directory + 2 + tags * 12);

	for (let at = directory + 2; at + 12 <= end; at += 12) {
		if (view.getUint16(at, littleEndian) === orientationTag)
			return view.getUint16(at + 8, littleEndian);
	}
	return 1;
}

/** An AVIF file is made of nested boxes, each of which starts with its length and its type. */
function readBoxes(bytes: Buffer = Buffer.alloc(0)): [type: string, body: Buffer][] {
	const boxes: [string, Buffer][] = [];
	for (let at = 0; at + 8 <= bytes.length && bytes.readUInt32BE(at) >= 8;) {
		const end = at + bytes.readUInt32BE(at);
		boxes.push([bytes.toString('latin1', at + 4, at + 8), bytes.subarray(at + 8, end)]);
		at = end;
	}
	return boxes;
}

/** The properties of an AVIF's main image. The file may also hold tiles, a thumbnail and a mask. */
function mainImageProperties(bytes: Buffer): Map<string, Buffer> {
	const meta = new Map(readBoxes(new Map(readBoxes(bytes)).get('meta')?.subarray(4)));
	const itemProperties = new Map(readBoxes(meta.get('iprp')));
	const [primary, links] = [meta.get('pitm'), itemProperties.get('ipma')];
	const all = readBoxes(itemProperties.get('ipco'));
	const found = new Map<string, Buffer>();
	if (!primary || !links) return found;

	// A box's version and flags say how wide its numbers are. An index's top bit is a flag.
	const mainId = primary.readUIntBE(4, primary[0] ? 4 : 2);
	const [idBytes, indexBytes] = [links[0] ? 4 : 2, links.readUInt8(3) & 1 ? 2 : 1];
	for (let at = 8; at < links.length;) {
		const [id, count] = [links.readUIntBE(at, idBytes), links.readUInt8(at + idBytes)];
		at += idBytes + 1;
		for (let link = 0; link < count; link++, at += indexBytes) {
			const property = all[(links.readUIntBE(at, indexBytes) % 2 ** (indexBytes * 8 - 1)) - 1];
			if (id === mainId && property) found.set(...property);
		}
	}
	return found;
}

/** An AVIF has its own boxes for its size (`ispe`), crop (`clap`) and quarter turns (`irot`). */
function avifSize(bytes: Buffer): Size | undefined {
	const properties = mainImageProperties(bytes);
	const [size, crop] = [properties.get('ispe'), properties.get('clap')];
	if (!size) return undefined;
	const [width = 0, height = 0] = crop
		? [0, 8].map((at) => Math.round(crop.readUInt32BE(at) / crop.readUInt32BE(at + 4)))
		: [4, 8].map((at) => size.readUInt32BE(at));
	const quarterTurns = properties.get('irot')?.[0] ?? 0;
	return quarterTurns % 2 === 1 ? { width: height, height: width } : { width, height };
}
