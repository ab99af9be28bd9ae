// Calls the C. glue/host.h describes the functions that it imports.

/** Bad input, explained for the user. */
export class Refusal extends Error {
    /** @param {string} english @param {string} chinese */
    constructor(english, chinese) {
        super(english);
        /** @type {Bilingual} */
        this.text = [english, chinese];
    }
}

/** @typedef {Record<string, unknown> | unknown[]} Container */

/** @type {WebAssembly.Exports} */
let exported;
/** @type {Record<string, unknown>} */
let request = {};
/** @type {Container[]} The reply, then the objects and lists that are open in it. */
let containers = [];
/** @type {number[]} */
let allocations = [];

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const heap = () => new Uint8Array(/** @type {WebAssembly.Memory} */ (exported.memory).buffer);

/** @param {string} name @param {number[]} values */
const invoke = (name, ...values) =>
    /** @type {(...values: number[]) => number} */ (exported[name])(...values) >>> 0;

/** Pointers arrive as signed numbers. @param {number} address */
const textAt = (address) =>
    decoder.decode(heap().subarray(address >>> 0, heap().indexOf(0, address >>> 0)));

/** @param {ArrayLike<number>} bytes */
function lend(bytes) {
    const address = invoke('malloc', bytes.length + 1);
    if (!address) {
        throw new Refusal('there is not enough memory', '内存不足');
    }
    allocations.push(address);
    heap().set(bytes, address);
    heap()[address + bytes.length] = 0;
    return address;
}

/** @param {number} name @param {unknown} value */
function put(name, value) {
    const container = containers[containers.length - 1];
    if (Array.isArray(container)) {
        container.push(value);
    } else {
        container[textAt(name)] = value;
    }
}

/** @param {number} name @param {Container} container */
function begin(name, container) {
    put(name, container);
    containers.push(container);
}

/** @type {Record<string, (first: number, second: number, third: number) => unknown>} */
const host = {
    request_text: (name) => lend(encoder.encode(String(request[textAt(name)] ?? ''))),
    request_number: (name) => Number(request[textAt(name)] ?? 0) || 0,
    request_bytes(name, sizeAddress) {
        const bytes = /** @type {Bytes} */ (request[textAt(name)] ?? []);
        const address = lend(bytes);
        new DataView(heap().buffer).setUint32(sizeAddress >>> 0, bytes.length, true);
        return address;
    },
    reply_text: (name, text) => put(name, textAt(text)),
    reply_number: put,
    reply_bytes: (name, bytes, size) => put(name, heap().slice(bytes >>> 0, (bytes >>> 0) + size)),
    reply_begin_object: (name) => begin(name, {}),
    reply_begin_list: (name) => begin(name, []),
    reply_end: () => containers.pop(),
    draw_glyph(character, size, rgba) {
        const draw = /** @type {import('./fonts.js').GlyphDrawer} */ (request.drawGlyph);
        const { pixels, advance } = draw(character, size);
        heap().set(pixels, rgba >>> 0);
        return advance;
    },
};

/** The C does no I/O, except to say that memory has run out before it exits. */
function noSystemCall() {
    throw new Error('out of memory');
}

/** @param {Blob} gzipped */
export async function loadWasm(gzipped) {
    const stream = gzipped.stream().pipeThrough(new DecompressionStream('gzip'));
    const { instance } = await WebAssembly.instantiate(await new Response(stream).arrayBuffer(), {
        host,
        wasi_snapshot_preview1: new Proxy({}, { get: () => noSystemCall }),
    });
    exported = instance.exports;
    invoke('_initialize');
}

/**
 * @template {keyof Replies} Name
 * @param {Name} name @param {object} fields
 * @returns {Replies[Name]}
 */
export function callC(name, fields = {}) {
    /** @type {{error?: Bilingual}} */
    const reply = {};
    request = /** @type {Record<string, unknown>} */ (fields);
    containers = [reply];
    allocations = [];
    invoke(name);
    allocations.forEach((address) => invoke('free', address));
    if (reply.error) {
        throw new Refusal(...reply.error);
    }
    return /** @type {Replies[Name]} */ (reply);
}

/** @param {Blob} file @param {number} mebibytes */
export function checkSize(file, mebibytes) {
    if (file.size > mebibytes * 2 ** 20) {
        throw new Refusal(`the file is larger than ${mebibytes} MiB`, `文件超过了 ${mebibytes} MiB 的上限`);
    }
}

/** @param {Blob} file */
export async function bytesOf(file) {
    try {
        return new Uint8Array(await file.arrayBuffer());
    } catch {
        throw new Refusal(
            'the file cannot be read; if it has changed, open it again',
            '无法读取文件；如果它被修改过，请重新打开',
        );
    }
}
