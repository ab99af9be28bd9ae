// English and Chinese stand side by side: in the HTML as data-zh, and here as pairs.
import { make } from './dom.js';

let chinese = navigator.language.toLowerCase().startsWith('zh');

export const isChinese = () => chinese;

/** @param {string} english @param {string} inChinese */
export const say = (english, inChinese) => (chinese ? inChinese : english);

/**
 * Text that follows the language from now on.
 * @template {HTMLElement} T
 * @param {T} element @param {Bilingual} text
 */
export function label(element, [english, inChinese]) {
    Object.assign(element.dataset, { en: english, zh: inChinese });
    element.textContent = say(english, inChinese);
    return element;
}

/** @param {string} className @param {Bilingual} text */
export const paragraph = (className, text) => label(make('p', className), text);

export function applyLanguage() {
    document.documentElement.lang = say('en', 'zh-CN');
    for (const element of document.querySelectorAll('[data-zh]')) {
        const { dataset } = /** @type {HTMLElement} */ (element);
        dataset.en ??= element.textContent;
        element.textContent = say(dataset.en, dataset.zh ?? '');
    }
    for (const name of ['placeholder', 'aria-label']) {
        for (const element of document.querySelectorAll(`[data-zh-${name}]`)) {
            const english = element.getAttribute(`data-en-${name}`) ?? element.getAttribute(name) ?? '';
            element.setAttribute(`data-en-${name}`, english);
            element.setAttribute(name, say(english, element.getAttribute(`data-zh-${name}`) ?? ''));
        }
    }
}

export function switchLanguage() {
    chinese = !chinese;
    applyLanguage();
}
