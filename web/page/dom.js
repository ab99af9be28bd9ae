// Small helpers for the document. Whatever comes from a file is only ever set as text.

/**
 * @template {Element} T
 * @param {string} id @param {new () => T} type
 */
export function find(id, type) {
    const found = document.getElementById(id);
    if (!(found instanceof type)) {
        throw new Error(`the page has no ${type.name} #${id}`);
    }
    return found;
}

/** @param {string} id */
export const byId = (id) => find(id, HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {(Node | string)[]} children
 */
export function make(tag, className = '', ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
}

/** Leaves equal text alone, so that a selection in it survives. @param {Node} node @param {string} text */
export function setText(node, text) {
    if (node.textContent !== text) {
        node.textContent = text;
    }
}

/**
 * Gives `parent` that many children, keeping those that it has.
 * @param {Element} parent @param {number} count @param {() => Element} makeChild
 */
export function resize(parent, count, makeChild) {
    while (parent.children.length > count) {
        parent.lastElementChild?.remove();
    }
    while (parent.children.length < count) {
        parent.append(makeChild());
    }
    return [...parent.children];
}

/** @param {HTMLFormElement} form */
export const fieldsOf = (form) =>
    /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll('[name]'));

/** Numbers are held to their field's limits. @param {HTMLFormElement} form */
export function readForm(form) {
    /** @type {Flags} */
    const flags = {};
    for (const { name, type, value, checked, min, max } of fieldsOf(form)) {
        if (type === 'checkbox') {
            flags[name] = checked;
        } else if (type === 'number' && value) {
            flags[name] = Math.min(Math.max(Math.round(Number(value)), Number(min)), Number(max));
        } else if (type !== 'radio' || checked) {
            flags[name] = value;
        }
    }
    return flags;
}

/** Sets the fields that `flags` names. @param {HTMLFormElement} form @param {Flags} flags */
export function fillForm(form, flags) {
    for (const field of [...fieldsOf(form)].filter(({ name }) => name in flags)) {
        const value = flags[field.name];
        if (field.type === 'checkbox' || field.type === 'radio') {
            field.checked = field.type === 'radio' ? field.value === value : Boolean(value);
        } else {
            field.value = String(value);
        }
    }
}

/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * A tab's id is `tab-` and its name. Returns the function that selects one.
 * @param {string} id @param {(name: string) => void} onSelect
 */
export function makeTabs(id, onSelect) {
    const tabs = [...byId(id).querySelectorAll('button')];
    /** @param {string} name */
    const select = (name) => {
        const chosen = byId(`tab-${name}`);
        for (const tab of [...tabs, chosen]) {
            tab.ariaSelected = String(tab === chosen);
            tab.tabIndex = tab === chosen ? 0 : -1;
            byId(tab.getAttribute('aria-controls') ?? '').hidden = tab !== chosen;
        }
        onSelect(name);
    };
    tabs.forEach((tab, index) => {
        tab.onclick = () => select(tab.id.slice('tab-'.length));
        tab.onkeydown = ({ key }) => {
            const next = ARROWS[key] && tabs.at((index + ARROWS[key][0]) % tabs.length);
            next?.focus();
            next?.click();
        };
    });
    return select;
}

/** @param {Blob} blob @param {string} name */
export function download(blob, name) {
    const link = Object.assign(make('a'), { href: URL.createObjectURL(blob), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60e3);
}

/** @param {number} value @param {number} digits */
export const hex = (value, digits) => value.toString(16).toUpperCase().padStart(digits, '0');

/** @param {number} timeNs */
export const milliseconds = (timeNs) => (timeNs / 1e6).toFixed(3);

export const SEVERITIES = ['note', 'warning', 'error'];
