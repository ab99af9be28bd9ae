// Starts the page, and sends each file to the view that reads it.
import { openInConverter, showInput, startConverter } from './convert/view.js';
import { byId, find, makeTabs } from './dom.js';
import { applyLanguage, switchLanguage } from './language.js';
import { openInSimulator, refreshSimulation, startSimulator } from './simulate/view.js';

/** @type {Record<string, RegExp>} */
const FILE_NAMES = {
    simulate: /\.(hex|ihx|elf|vcd|vcd\.gz|csv|csv\.gz|sr)$/i,
    picture: /\.(png|bmp|jpe?g|gif|webp|ico)$/i,
    array: /\.(c|h|cpp|hpp|ino|txt|asm|a51|inc|xbm)$/i,
    text: /\.(ttf|otf|ttc|woff2?|bdf|pcf|pcf\.gz)$|^(hzk|asc)\d+/i,
};

let viewName = 'simulate';
const selectView = makeTabs('views', (name) => {
    viewName = name;
    if (name !== 'simulate') {
        showInput(name);
    }
});

/** A file of no known kind goes to the view that is open. @param {File | undefined} file */
function openFile(file) {
    if (file) {
        selectView(Object.keys(FILE_NAMES).find((name) => FILE_NAMES[name].test(file.name)) ?? viewName);
        (viewName === 'simulate' ? openInSimulator : openInConverter)(file);
    }
}

function acceptFiles() {
    const chooser = find('chooser', HTMLInputElement);
    for (const button of document.querySelectorAll('button.open')) {
        button.addEventListener('click', () => chooser.click());
    }
    chooser.onchange = () => {
        openFile(chooser.files?.[0]);
        chooser.value = '';
    };
    addEventListener('dragover', (event) => {
        if (event.dataTransfer?.types.includes('Files')) {
            event.preventDefault();
            byId('drop-veil').hidden = false;
        }
    });
    byId('drop-veil').ondragleave = () => (byId('drop-veil').hidden = true);
    addEventListener('drop', (event) => {
        byId('drop-veil').hidden = true;
        if (event.dataTransfer?.types.includes('Files')) {
            event.preventDefault();
            openFile(event.dataTransfer.files[0]);
        }
    });
    addEventListener('paste', ({ clipboardData }) => {
        if (!clipboardData?.types.includes('text/plain')) {
            openFile(clipboardData?.files[0]);
        }
    });
}

applyLanguage();
byId('language').onclick = () => {
    switchLanguage();
    refreshSimulation();
};
addEventListener('submit', (event) => event.preventDefault());
if ('DecompressionStream' in window && 'OffscreenCanvas' in window && 'WebAssembly' in window) {
    byId('too-old').remove();
    acceptFiles();
    startConverter();
    startSimulator();
    selectView('simulate');
}
