// The converted cells, enlarged, to touch up with the pointer or the keyboard.
import { ARROWS, byId, make } from '../dom.js';
import { say } from '../language.js';

const INK = new Uint32Array(Uint8Array.of(24, 44, 22, 255).buffer)[0];
const SMALLEST_ZOOM_WITH_GRID = 4;

/** @param {Cell} cell @param {number} count */
function zoomFor({ width, height }, count) {
    const room = byId('cells').clientWidth - 4;
    const tallest = height > 48 ? 400 : count > 24 ? 80 : 144;
    return Math.max(1, Math.floor(Math.min(room / width, tallest / height)));
}

/** @param {Cell} cell @param {number} zoom @param {() => void} onChange */
function makeEditor({ width, height, dots }, zoom, onChange) {
    const canvas = Object.assign(make('canvas'), { width, height });
    const editor = make('div', zoom >= SMALLEST_ZOOM_WITH_GRID ? 'dots grid' : 'dots', canvas, make('i'));
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    const pixels = new Uint32Array(dots).map((dot) => (dot ? INK : 0));
    const image = new ImageData(new Uint8ClampedArray(pixels.buffer), width);
    const cursor = { x: 0, y: 0 };
    let pen = 1;

    /** @param {number} x @param {number} y */
    const moveTo = (x, y) => {
        cursor.x = Math.min(Math.max(x, 0), width - 1);
        cursor.y = Math.min(Math.max(y, 0), height - 1);
        editor.style.setProperty('--x', String(cursor.x));
        editor.style.setProperty('--y', String(cursor.y));
    };
    /** @param {boolean} isNewStroke A stroke sets dots, or clears them if it starts on a set one. */
    const paint = (isNewStroke) => {
        const index = cursor.y * width + cursor.x;
        pen = isNewStroke ? Number(!dots[index]) : pen;
        if (dots[index] !== pen) {
            dots[index] = pen;
            pixels[index] = pen ? INK : 0;
            context.putImageData(image, 0, 0, cursor.x, cursor.y, 1, 1);
            onChange();
        }
    };
    canvas.onpointerdown = canvas.onpointermove = ({ type, button, pointerId, offsetX, offsetY }) => {
        const isNewStroke = type === 'pointerdown' && button === 0;
        if (isNewStroke || canvas.hasPointerCapture(pointerId)) {
            canvas.setPointerCapture(pointerId);
            moveTo(Math.floor(offsetX / zoom), Math.floor(offsetY / zoom));
            paint(isNewStroke);
        }
    };
    editor.onkeydown = (event) => {
        const arrow = ARROWS[event.key];
        if (arrow) {
            moveTo(cursor.x + arrow[0], cursor.y + arrow[1]);
        } else if (event.key === ' ' || event.key === 'Enter') {
            paint(true);
        } else {
            return;
        }
        event.preventDefault();
    };
    context.putImageData(image, 0, 0);
    editor.tabIndex = 0;
    editor.role = 'application';
    editor.ariaLabel = say('Dots: the arrow keys move, and Space flips one', '点阵：方向键移动，空格键翻转');
    editor.style.setProperty('--zoom', `${zoom}px`);
    canvas.style.width = `${width * zoom}px`;
    return editor;
}

/** The editors change the cells' dots in place. @param {Cell[]} cells @param {(index: number) => void} onChange */
export function showCells(cells, onChange) {
    const figures = cells.map((cell, index) => {
        const name = cell.character ? `${String.fromCodePoint(cell.character)} ` : '';
        const editor = makeEditor(cell, zoomFor(cell, cells.length), () => onChange(index));
        return make('figure', '', editor, make('figcaption', '', `${name}${cell.width}×${cell.height}`));
    });
    byId('cells').replaceChildren(...figures);
}
