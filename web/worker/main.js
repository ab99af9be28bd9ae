// A worker answers the page's questions in order: with one of these jobs, or straight from the C.
import { convertText } from './fonts.js';
import { advance, openCapture, openFirmware, restart } from './player.js';
import { convertPicture, decodeSource, measurePicture } from './sources.js';
import { Refusal, callC, loadWasm } from './wasm.js';

export const jobs = {
    loadWasm,
    openFirmware,
    openCapture,
    restart,
    advance,
    convertText,
    measurePicture,
    convertPicture,
    decodeSource,
};

/** @param {string} name @param {never} question */
async function answer(name, question) {
    try {
        const job = jobs[/** @type {keyof Jobs} */ (name)];
        postMessage({ answer: await (job ? job(question) : callC(/** @type {keyof Replies} */ (name), question)) });
    } catch (error) {
        postMessage(error instanceof Refusal ? { refusal: error.text } : { crash: String(error) });
    }
}

let answered = Promise.resolve();
addEventListener('message', ({ data }) => {
    answered = answered.then(() => answer(data.name, /** @type {never} */ (data.question)));
});
