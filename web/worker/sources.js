// Pictures and source files, made ready for the C.
import { newContext } from './fonts.js';
import { Refusal, bytesOf, callC, checkSize } from './wasm.js';

/** @type {{id: number, bitmap: ImageBitmap, rgba?: Uint8ClampedArray} | undefined} */
let decoded;

/** @param {Upload} upload */
async function decode({ id, file }) {
    if (decoded?.id !== id) {
        checkSize(file, 256);
        const bitmap = await createImageBitmap(file, { colorSpaceConversion: 'none' }).catch(() => {
            throw new Refusal(
                'this is not a PNG, BMP, JPEG, GIF or WebP picture, or it is damaged or too large',
                '这不是 PNG、BMP、JPEG、GIF 或 WebP 图片，或者图片已损坏、尺寸过大',
            );
        });
        decoded?.bitmap.close();
        decoded = { id, bitmap };
    }
    return decoded;
}

/** @param {Upload} upload */
export async function measurePicture(upload) {
    const { width, height } = (await decode(upload)).bitmap;
    return { width, height };
}

/** @param {{upload: Upload, flags: Flags}} job */
export async function convertPicture({ upload, flags }) {
    const picture = await decode(upload);
    const { width, height } = picture.bitmap;
    return callC('picture_convert', {
        ...flags,
        pixelsAcross: width,
        pixelsDown: height,
        get rgba() {
            if (!picture.rgba) {
                const context = newContext(width, height);
                context.drawImage(picture.bitmap, 0, 0);
                picture.rgba = context.getImageData(0, 0, width, height).data;
            }
            return picture.rgba;
        },
    });
}

/** @param {File} file */
export async function decodeSource(file) {
    checkSize(file, 16);
    return callC('arrays_decode', { name: file.name, bytes: await bytesOf(file) });
}
