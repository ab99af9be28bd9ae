// The project's 8051 examples, which the build puts in the page.
import { byId, make } from '../dom.js';
import { label } from '../language.js';

/** @type {Record<string, Bilingual | undefined>} In the order shown. Others follow, by name. */
const TITLES = {
    monitor: ['Monitor', '温湿度监控'],
    'poem-parallel': ['Parallel', '并口汉字'],
    'poem-serial': ['Serial', '串口汉字'],
    pictures: ['Pictures', '图片'],
    glyphs: ['Glyphs', '自造字'],
    'ks0108-scroll': ['KS0108', 'KS0108'],
    canvas: ['Drawing', '绘图'],
    selftest: ['Self-test', '自检'],
};

/** A flag that is given again adds to its list. @param {string} line */
function parseFlags(line) {
    /** @type {Flags} */
    const flags = {};
    for (const [, name, value] of line.matchAll(/--(\S+)(?:\s+(?!--)(\S+))?/g)) {
        flags[name] = name in flags ? `${flags[name]},${value}` : (value ?? true);
    }
    return flags;
}

/** @param {(name: string, file: Blob, flags: Flags) => void} open */
export function listExamples(open) {
    const scripts = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-example]'));
    const examples = new Map([...scripts].map((script) => [script.dataset.example ?? '', script]));
    for (const name of new Set([...Object.keys(TITLES), ...examples.keys()])) {
        const script = examples.get(name);
        if (script) {
            const button = label(make('button', 'chip'), TITLES[name] ?? [name, name]);
            button.value = `${name}.hex`;
            button.onclick = () =>
                open(button.value, new Blob([script.textContent]), parseFlags(script.dataset.flags ?? ''));
            byId('examples').append(button);
        }
    }
}

/** @param {string} name Of the example's file, or '' for none. */
export function markExample(name) {
    for (const button of byId('examples').querySelectorAll('button')) {
        button.ariaPressed = String(button.value === name);
    }
}
