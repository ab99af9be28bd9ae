// The converter's view: from the chosen input to dots, through touch-ups, to code.
import { byId } from '../dom.js';
import { Engine, explain } from '../engine.js';
import { label, paragraph } from '../language.js';
import { showCells } from './dots.js';
import { inputs, listSystemFonts } from './inputs.js';
import { makeMessage } from './messages.js';
import { MOST_CHARACTERS_SHOWN, connectOutput, outputQuestion, showCode } from './output.js';

/** @type {Engine | undefined} */
let converter;
let inputName = 'text';
/** @type {{cells: Cell[], log: LogLine[], words: string[], remark?: string}} */
let converted = { cells: [], log: [], words: [] };
/** @type {Record<string, {recipe: string, dots: Map<string, Bytes>}>} For each input. */
const touchUps = {};

/** What is still to do. Changes that come while the worker is busy are taken together. */
const pending = { file: /** @type {File | undefined} */ (undefined), cells: false, code: false };
let isWorking = false;

/** A glyph keeps its touch-ups while the text around it changes. @param {number} index */
const touchUpKey = (index) => String(inputName === 'text' ? converted.cells[index].character : index);

/** @param {Engine} engine @param {File} file */
async function takeFile(engine, file) {
    try {
        byId('file-messages').replaceChildren(...(await inputs[inputName].take(engine, file)).map(makeMessage));
    } catch (error) {
        byId('file-messages').replaceChildren(paragraph('notice error', explain(error, file.name)));
    }
}

/** @param {Engine} engine */
async function makeCells(engine) {
    const name = inputName;
    const made = await inputs[name].convert(engine);
    if (name !== inputName) {
        return;
    }
    const { cells, count, recipe } = (converted = made);
    if (touchUps[name]?.recipe !== recipe) {
        touchUps[name] = { recipe, dots: new Map() };
    }
    cells.forEach((cell, index) => (cell.dots = touchUps[name].dots.get(touchUpKey(index)) ?? cell.dots));
    showCells(cells, (index) => {
        if (name === inputName) {
            touchUps[name].dots.set(touchUpKey(index), cells[index].dots);
            work({ code: true });
        }
    });
    label(
        byId('cell-count'),
        count > cells.length ? [`The first ${cells.length} of ${count}`, `共 ${count} 个，显示前 ${cells.length} 个`] : ['', ''],
    );
}

/** @param {Engine} engine */
async function makeCode(engine) {
    const { cells, log, words, remark } = converted;
    const touched = [...cells.keys()].filter((index) => touchUps[inputName]?.dots.has(touchUpKey(index)));
    await Promise.all(touched.map((index) => engine.ask('cells_touch_up', { index, dots: cells[index].dots })));
    const remarks = [remark, touched.length > 0 && 'touched up by hand'].filter(Boolean).join(', ');
    const question = outputQuestion(inputName, ['lcd12864', ...words]);
    const emitted = await engine.ask('cells_emit', { ...question, remark: remarks && ` # ${remarks}` });
    showCode(cells.length > 0 ? emitted : { ...emitted, code: '' });
    byId('undo').hidden = touched.length === 0;
    byId('messages').replaceChildren(...[...log, ...emitted.log].map(makeMessage));
}

/** @param {Partial<typeof pending>} jobs */
async function work(jobs) {
    Object.assign(pending, jobs);
    if (isWorking) {
        return;
    }
    isWorking = true;
    byId('convert').ariaBusy = 'true';
    while (pending.cells || pending.code) {
        const { file, cells } = pending;
        Object.assign(pending, { file: undefined, cells: false, code: false });
        const isNew = !converter || converter.hasCrashed;
        if (!converter || isNew) {
            converter?.stop();
            converter = new Engine();
        }
        try {
            if (file) {
                await takeFile(converter, file);
            }
            if (cells || isNew) {
                await makeCells(converter);
            }
            await makeCode(converter);
        } catch (error) {
            converted = { cells: [], log: [], words: [] };
            showCells([], () => {});
            showCode({ log: [], code: '', size: 0, order: new Uint8Array() });
            byId('messages').replaceChildren(paragraph('notice error', explain(error)));
        }
    }
    isWorking = false;
    byId('convert').ariaBusy = 'false';
}

/** @param {string} name */
export function showInput(name) {
    if (!converter) {
        listSystemFonts();
    }
    inputName = byId('convert').dataset.input = name;
    Object.entries(inputs).forEach(([other, { form }]) => (form.hidden = other !== name));
    byId('file-messages').replaceChildren();
    work({ file: undefined, cells: true });
}

/** For the input that is shown. @param {File} file */
export function openInConverter(file) {
    work({ file, cells: true });
}

export function startConverter() {
    for (const { form } of Object.values(inputs)) {
        form.oninput = () => {
            byId('file-messages').replaceChildren();
            work({ cells: true });
        };
    }
    connectOutput(() => work({ code: true }));
    byId('undo').onclick = () => {
        delete touchUps[inputName];
        work({ cells: true });
    };
    byId('array-source').onpaste = (event) => {
        const text = event.clipboardData?.getData('text') ?? '';
        if (text.length > MOST_CHARACTERS_SHOWN) {
            event.preventDefault();
            openInConverter(new File(['\uFEFF', text], ''));
        }
    };
}
