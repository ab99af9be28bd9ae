// The module's picture, which the C draws.
import { download, find } from '../dom.js';
import { say } from '../language.js';

const screenCanvas = find('screen', HTMLCanvasElement);
/** @type {Picture | undefined} */
let shownPicture;

/** @param {Glass} glass */
export function showGlass({ picture, lines }) {
    if (picture) {
        const { width, height, rgba } = (shownPicture = picture);
        Object.assign(screenCanvas, { width, height });
        screenCanvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(rgba.buffer), width), 0, 0);
    }
    screenCanvas.ariaLabel = [say('Screen', '屏幕'), ...lines].join('\n').trim();
}

/** @param {(dot: {x: number, y: number}) => void} listener */
export function onDotClicked(listener) {
    screenCanvas.onclick = ({ offsetX, offsetY }) => {
        if (shownPicture) {
            const { width, left, top, pitch } = shownPicture;
            const scale = width / screenCanvas.clientWidth;
            listener({
                x: Math.floor((offsetX * scale - left) / pitch),
                y: Math.floor((offsetY * scale - top) / pitch),
            });
        }
    };
}

/** @param {string} name */
export function savePng(name) {
    screenCanvas.toBlob((png) => png && download(png, `${name}.png`));
}
