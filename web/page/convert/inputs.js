// The converter's three inputs. Each turns its form into cells, and takes a file.
import { byId, fillForm, find, readForm } from '../dom.js';
import { label } from '../language.js';
import { MOST_CHARACTERS_SHOWN } from './output.js';

/** @typedef {import('../engine.js').Engine} Engine */
/**
 * @typedef {object} Input
 * @property {HTMLFormElement} form
 * @property {(engine: Engine, file: File) => Promise<LogLine[]>} take
 * @property {(engine: Engine) => Promise<Cells & {words: string[], remark?: string, recipe: string}>} convert
 *     `words` is the command that does the same, but for the `remark`. Touch-ups last while `recipe` stays the same.
 */

/** @type {Record<string, string>} Offered where they are installed. */
const SYSTEM_FONTS = {
    SimSun: '宋体',
    SimHei: '黑体',
    KaiTi: '楷体',
    FangSong: '仿宋',
    'Microsoft YaHei': '微软雅黑',
    'PingFangSC-Regular': '苹方',
    'Noto Sans CJK SC': '思源黑体',
    'WenQuanYi Micro Hei': '文泉驿微米黑',
    Arial: 'Arial',
    Consolas: 'Consolas',
};
const NO_CELLS = { log: [], count: 0, cells: [], words: [], recipe: '' };

const fontList = find('font', HTMLSelectElement);
const arrayList = find('array', HTMLSelectElement);
const sourceBox = find('array-source', HTMLTextAreaElement);

let uploadCount = 0;
/** @type {Upload[]} */
const fontFiles = [];
/** @type {Upload | undefined} */
let pictureFile;
/** A source that is too long for its box. */
let longSource = '';
/** @type {{engine?: Engine, text?: string}} */
let parsed = {};

/** @param {Flags} flags @param {string[]} names */
const wordsOf = (flags, names) =>
    names.filter((name) => flags[name]).flatMap((name) => [`--${name}`, flags[name] === true ? '' : String(flags[name])]);

export async function listSystemFonts() {
    for (const [name, chinese] of Object.entries(SYSTEM_FONTS)) {
        await new FontFace('probe', `local("${name}")`).load().then(
            () => fontList.append(label(new Option('', name), [name, chinese])),
            () => {},
        );
    }
}

/** @type {Input} */
const textInput = {
    form: find('text-form', HTMLFormElement),
    async take(engine, file) {
        const font = { id: ++uploadCount, file };
        const { bitmapHeight } = await engine.ask('convertText', { font, text: '', size: 16, threshold: 0 });
        fontFiles[font.id] = font;
        fontList.append(new Option(file.name, String(font.id), true, true));
        fillForm(this.form, bitmapHeight ? { size: bitmapHeight } : {});
        return [];
    },
    async convert(engine) {
        const flags = readForm(this.form);
        const font = fontFiles[Number(fontList.value)] ?? fontList.value;
        const job = { font, size: Number(flags.size) || 16, threshold: 255 - Number(flags.weight) };
        const text = String(flags.text).replace(/\n/g, '');
        const made = await engine.ask('convertText', { ...job, text });
        const height = made.bitmapHeight;
        byId('weight-field').hidden = Boolean(height);
        label(
            byId('font-hint'),
            height
                ? [`This bitmap font comes in multiples of ${height} dots.`, `点阵字体的字号是 ${height} 的整数倍；其他字号请换一种字体。`]
                : ['The browser takes what this font lacks from another font.', '字体中没有的字，浏览器会用其他字体代替。'],
        );
        const name = typeof font === 'string' ? font : font.file.name;
        const size = String(made.cells[0]?.height ?? job.size);
        const words = ['font', name, '--size', size, '--text', text];
        return { ...made, words, remark: height ? '' : 'drawn by a browser', recipe: JSON.stringify(job) };
    },
};

/** @type {Input} */
const pictureInput = {
    form: find('picture-form', HTMLFormElement),
    async take(engine, file) {
        const upload = { id: ++uploadCount, file };
        const { width, height } = await engine.ask('measurePicture', upload);
        pictureFile = upload;
        fillForm(this.form, width <= 128 && height <= 64 ? { width, height } : { width: 128, height: 64 });
        byId('picture-name').textContent = `${file.name} (${width}×${height})`;
        return [];
    },
    async convert(engine) {
        const flags = readForm(this.form);
        if (!pictureFile || !flags.width || !flags.height) {
            return NO_CELLS;
        }
        const made = await engine.ask('convertPicture', { upload: pictureFile, flags });
        const words = [
            ...['image', pictureFile.file.name, '--fit', `${flags.width}x${flags.height}`],
            ...wordsOf(flags, ['fit-mode', 'dither', 'threshold', 'light-ink']),
        ];
        return { ...made, words, recipe: `${pictureFile.id} ${words}` };
    },
};

/** @param {Engine} engine @param {string} text */
async function listArrays(engine, text) {
    const { arrays } = await engine.ask('arrays_parse', { text });
    const largest = Math.max(...arrays.map(({ size }) => size));
    const chosen = arrayList.selectedOptions[0]?.dataset.name;
    arrayList.replaceChildren(
        ...arrays.map(({ name, size }, index) => {
            const option = new Option(`${name} [${size}]`, String(index));
            option.dataset.name = name;
            return option;
        }),
    );
    const kept = arrays.findIndex(({ name }) => name === chosen);
    arrayList.selectedIndex = kept >= 0 ? kept : arrays.findIndex(({ size }) => size === largest);
    byId('no-array').hidden = arrays.length > 0 || !text.trim();
    parsed = { engine, text };
}

/** @param {Cells['reading']} reading @returns {Bilingual} */
function describeReading(reading) {
    if (!reading) {
        return ['', ''];
    }
    const options = [reading.layout, reading.bitOrder].map(
        (value) => /** @type {HTMLElement} */ (arrayInput.form.querySelector(`option[value=${value}]`)).dataset,
    );
    return [
        `${reading.isGuess ? 'Guessed' : 'Read as'}: ${options[0].en}, ${options[1].en}`,
        `${reading.isGuess ? '推测为' : '读取方式'}：${options[0].zh}，${options[1].zh}`,
    ];
}

/** @type {Input} */
const arrayInput = {
    form: find('array-form', HTMLFormElement),
    async take(engine, file) {
        const { text, log } = await engine.ask('decodeSource', file);
        if (text !== undefined) {
            longSource = text.length > MOST_CHARACTERS_SHOWN ? text : '';
            sourceBox.value = longSource ? '' : text;
            byId('array-file').textContent = file.name;
        }
        return log;
    },
    async convert(engine) {
        longSource = sourceBox.value ? '' : longSource;
        const text = longSource || sourceBox.value;
        byId('source-is-long').hidden = !longSource;
        if (parsed.engine !== engine || parsed.text !== text) {
            await listArrays(engine, text);
        }
        const flags = readForm(this.form);
        const made = await engine.ask('arrays_convert', flags);
        label(byId('reading'), describeReading(made.reading));
        return { ...made, words: ['preview'], remark: 'converted in the web page', recipe: JSON.stringify(flags) + text };
    },
};

/** @type {Record<string, Input>} */
export const inputs = { text: textInput, picture: pictureInput, array: arrayInput };
