// The layout options, and the code that they give.
import { byId, download, fillForm, find, make, readForm, resize, setText } from '../dom.js';
import { label } from '../language.js';

/** A browser lays out a longer text too slowly. */
export const MOST_CHARACTERS_SHOWN = 30_000;

/** @type {Record<string, Flags>} */
const PRESETS = {
    st7920: { layout: 'rows', 'bit-order': 'msb', invert: '' },
    ks0108: { layout: 'pages', 'bit-order': 'lsb', invert: '' },
};

const outputForm = find('output-form', HTMLFormElement);
const codeBox = find('code', HTMLTextAreaElement);
let code = '';

/**
 * The request for cells_emit.
 * @param {string} source @param {string[]} words The command that makes the same dots.
 */
export function outputQuestion(source, words) {
    const library = find('library-format', HTMLOptionElement);
    library.disabled = library.hidden = source === 'array';
    if (library.disabled && library.selected) {
        fillForm(outputForm, { format: 'c' });
    }
    const flags = readForm(outputForm);
    const name = String(flags.name).trim() || (source === 'text' ? 'glyphs' : 'picture');
    find('array-name', HTMLInputElement).placeholder = name;
    find('layout-fields', HTMLFieldSetElement).disabled = library.selected;
    const layout = ['--layout', flags.layout, '--bit-order', flags['bit-order'], '--format', flags.format];
    const all = [
        ...words,
        ...(library.selected || source === 'array' ? [] : [...layout, flags.invert && '--invert']),
        ...(source === 'text' ? ['--codes', flags.codes] : []),
        ...['--name', name],
    ];
    const target = library.selected ? { codes: flags.codes, library: true } : flags;
    return { ...target, name, words: all.join('\n') };
}

/** The first bytes of a 16x16 glyph, darkest first, with the first byte's bits numbered. */
function showOrder(/** @type {Bytes} */ order) {
    resize(byId('order'), order.length, () => make('i')).forEach((dot, index) => {
        dot.className = `byte-${order[index] >> 3}`;
        setText(dot, order[index] < 8 ? String(order[index]) : '');
    });
}

/** Each cell's label and rows, to paste into an array that the user already has. */
const onlyBytes = () => code.match(/^ +(\/\*|;) #0 .*?(?=^};|$(?!\n))/ms)?.[0] ?? code;

/** Past the opening comment, to the line that declares the array. */
function scrollToBytes() {
    const linesBefore = code.slice(0, code.indexOf(onlyBytes())).split('\n').length - 2;
    codeBox.scrollTop = linesBefore * parseFloat(getComputedStyle(codeBox).lineHeight);
}

/** @param {Emitted} emitted */
export function showCode(emitted) {
    const flags = readForm(outputForm);
    code = emitted.code;
    codeBox.value = code.slice(0, MOST_CHARACTERS_SHOWN).replace(/^(.{400}).+/gm, '$1…');
    scrollToBytes();
    byId('code-is-cut').hidden = codeBox.value === code;
    find('code-actions', HTMLFieldSetElement).disabled = !code;
    label(byId('code-size'), code ? [`${emitted.size} bytes`, `${emitted.size} 字节`] : ['', '']);
    label(byId('copy'), ['Copy', '复制代码']);
    byId('copy-bytes').hidden = flags.format === 'library';
    label(byId('copy-bytes'), ['Copy only the bytes', '只复制字模数据']);
    showOrder(emitted.order);
    for (const [name, preset] of Object.entries(PRESETS)) {
        byId(`for-${name}`).ariaPressed = String(Object.keys(preset).every((key) => flags[key] === preset[key]));
    }
}

/** @param {HTMLElement} button @param {string} text */
async function copyText(button, text) {
    try {
        await navigator.clipboard.writeText(text);
        label(button, ['Copied', '已复制']);
    } catch {
        // A page on plain HTTP has no clipboard.
        codeBox.value = text;
        codeBox.select();
        label(button, ['Press Ctrl+C', '请按 Ctrl+C']);
    }
}

/** @param {() => void} onChange */
export function connectOutput(onChange) {
    outputForm.oninput = onChange;
    for (const [name, preset] of Object.entries(PRESETS)) {
        byId(`for-${name}`).onclick = () => {
            fillForm(outputForm, preset);
            onChange();
        };
    }
    byId('copy').onclick = () => copyText(byId('copy'), code);
    byId('copy-bytes').onclick = () => copyText(byId('copy-bytes'), onlyBytes());
    byId('save-code').onclick = () => {
        const ending = readForm(outputForm).format === 'a51' ? 'inc' : 'c';
        download(new Blob([code]), `${find('array-name', HTMLInputElement).placeholder}.${ending}`);
    };
}
