// A worker that runs the C. The page itself never does, so nothing can freeze it.
import { byId } from './dom.js';

const workerUrl = URL.createObjectURL(new Blob([byId('worker-source').textContent], { type: 'text/javascript' }));

function embeddedWasm() {
    const binary = atob(byId('wasm-source').textContent);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) {
        bytes[i] = binary.charCodeAt(i);
    }
    return new Blob([bytes]);
}
const wasm = embeddedWasm();

export class Failure extends Error {
    /** @param {Bilingual} text */
    constructor(text) {
        super(text[0]);
        this.text = text;
    }
}

/** @param {unknown} error @param {string} subject @returns {Bilingual} */
export function explain(error, subject = '') {
    const [english, chinese] =
        error instanceof Failure ? error.text : [`something went wrong (${error})`, `出现意外错误（${error}）`];
    return subject ? [`${subject}: ${english}`, `${subject}：${chinese}`] : [english, chinese];
}

export class Engine {
    /** After a crash the C's state cannot be trusted: make a new engine. */
    hasCrashed = false;
    #worker = new Worker(workerUrl);
    /** @type {{resolve: (answer: never) => void, reject: (error: Error) => void}[]} */
    #waiting = [];

    constructor() {
        this.#worker.onmessage = ({ data }) => {
            const asker = this.#waiting.shift();
            this.hasCrashed ||= 'crash' in data;
            if ('answer' in data) {
                asker?.resolve(/** @type {never} */ (data.answer));
            } else {
                asker?.reject(data.refusal ? new Failure(data.refusal) : new Error(data.crash));
            }
        };
        this.ready = this.ask('loadWasm', wasm);
    }

    /**
     * @template {keyof Jobs | keyof Replies} Name
     * @param {Name} name @param {Question<Name>} [question]
     * @returns {Promise<Answer<Name>>}
     */
    ask(name, question) {
        this.#worker.postMessage({ name, question });
        return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
    }

    /** Whatever was asked is never answered. */
    stop() {
        this.#worker.terminate();
        this.#waiting = [];
    }
}
