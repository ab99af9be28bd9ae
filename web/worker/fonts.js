// Text to glyphs. The browser draws outline fonts; the C has the bitmap ones.
import { Refusal, bytesOf, callC, checkSize } from './wasm.js';

/** @typedef {(character: number, size: number) => {pixels: Uint8ClampedArray, advance: number}} GlyphDrawer */
/** @typedef {{source: string, credit?: string, height?: number}} Face */

const FAMILY = 'chosen';
const { fonts } = /** @type {{fonts: FontFaceSet}} */ (/** @type {unknown} */ (self));

/** @type {{key: string | number, face: Face} | undefined} */
let loadedFace;

/** @param {number} width @param {number} height */
export function newContext(width, height) {
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    return /** @type {OffscreenCanvasRenderingContext2D} */ (context);
}

/** @param {string | Bytes} source @param {string} credit @returns {Promise<Face>} */
async function loadOutlines(source, credit) {
    const face = await new FontFace(FAMILY, source).load();
    fonts.clear();
    fonts.add(face);
    return { source: 'browser', credit };
}

/** @param {File} file @returns {Promise<Face>} */
async function loadFontFile(file) {
    checkSize(file, 256);
    const bytes = await bytesOf(file);
    try {
        return await loadOutlines(bytes, file.name);
    } catch {
        const { height } = callC('text_load_hzk', { name: file.name, bytes });
        if (height) {
            return { source: 'hzk', height };
        }
        throw new Refusal(
            'this is not a TTF, OTF, TTC, WOFF or HZK font that the browser can read. ' +
                'The command lcd12864 font reads more, such as BDF and PCF',
            '这不是浏览器能读取的 TTF、OTF、TTC、WOFF 或 HZK 字体。BDF、PCF 等字体请用命令行 lcd12864 font',
        );
    }
}

/** @param {string | Upload} font An installed font's name, a file, or '' for the built-in font. */
async function faceOf(font) {
    const key = typeof font === 'string' ? font : font.id;
    if (loadedFace?.key !== key) {
        const face =
            typeof font !== 'string' ? await loadFontFile(font.file)
            : font ? await loadOutlines(`local("${font}")`, font)
            : { source: 'built-in', height: 16 };
        loadedFace = { key, face };
    }
    return loadedFace.face;
}

/** @param {{font: string | Upload, text: string, size: number, threshold: number}} job */
export async function convertText({ font, text, size, threshold }) {
    const face = await faceOf(font);
    const context = newContext(3 * size, 3 * size);
    context.font = `${size}px ${FAMILY}`;

    /** @type {GlyphDrawer} */
    const drawGlyph = (character) => {
        const glyph = String.fromCodePoint(character);
        context.clearRect(0, 0, 3 * size, 3 * size);
        context.fillText(glyph, size, 2 * size);
        const pixels = context.getImageData(0, 0, 3 * size, 3 * size).data;
        return { pixels, advance: Math.round(context.measureText(glyph).width) };
    };
    const made = callC('text_convert', { ...face, text, size, threshold, drawGlyph });
    return { ...made, bitmapHeight: face.height };
}
