// Runs firmware or a capture in slices, so that the worker always answers soon.
import { Refusal, bytesOf, callC, checkSize } from './wasm.js';

const SLICE_NS = 2e6;
const BUDGET_MS = 30;
const CHUNK_BYTES = 1 << 16;

/** @type {{file: Blob, flags: Flags, offset: number, chunks: AsyncGenerator<Bytes, void>} | undefined} */
let capture;
let nowNs = 0;

/** Small reads keep what one piece of gzip can unpack to within bounds. @param {Blob} file */
function streamOf(file) {
    let offset = 0;
    const owner = capture;
    return new ReadableStream({
        async pull(controller) {
            if (offset >= file.size) {
                controller.close();
                return;
            }
            controller.enqueue(await bytesOf(file.slice(offset, offset + CHUNK_BYTES)));
            offset += CHUNK_BYTES;
            if (owner) {
                owner.offset = offset;
            }
        },
    });
}

/** @param {Blob} file @returns {AsyncGenerator<Bytes, void>} */
async function* chunksOf(file) {
    const start = String.fromCharCode(...(await bytesOf(file.slice(0, 4))));
    if (start === 'PK\x03\x04') {
        throw new Refusal(
            'the page cannot read a sigrok session: export it as VCD, or use lcd12864 replay',
            '本页面不能读取 sigrok 会话文件：请导出为 VCD，或改用命令行 lcd12864 replay',
        );
    }
    const plain = streamOf(file);
    const isGzipped = start.startsWith('\x1f\x8b');
    const reader = (isGzipped ? plain.pipeThrough(new DecompressionStream('gzip')) : plain).getReader();
    for (;;) {
        const { value, done } = await reader.read().catch((/** @type {unknown} */ error) => {
            throw error instanceof Refusal
                ? error
                : new Refusal('the gzip data is damaged or cut short', 'gzip 数据已损坏或被截断');
        });
        if (done) {
            return;
        }
        for (let at = 0; at < value.length; at += CHUNK_BYTES) {
            yield value.subarray(at, at + CHUNK_BYTES);
        }
    }
}

/** @param {{file: Blob, flags: Flags}} source */
export async function openFirmware({ file, flags }) {
    checkSize(file, 64);
    return callC('firmware_open', { ...flags, bytes: await bytesOf(file) });
}

/** @param {{file: Blob, flags: Flags}} source */
export function openCapture({ file, flags }) {
    capture = { file, flags, offset: 0, chunks: chunksOf(file) };
    callC('capture_open', flags);
}

export function restart() {
    nowNs = 0;
    if (capture) {
        openCapture(capture);
    } else {
        callC('firmware_restart');
    }
}

/**
 * Stops short of `untilNs` when its time is up.
 * @param {{untilNs: number, isStep: boolean}} goal @returns {Promise<Progress>}
 */
export async function advance({ untilNs, isStep }) {
    const deadline = performance.now() + BUDGET_MS;
    let progress;
    let setup;
    do {
        progress = capture
            ? callC('capture_advance', { untilNs, isStep })
            : callC('firmware_advance', { untilNs: Math.min(untilNs, nowNs + SLICE_NS), isStep });
        nowNs = progress.timeNs;
        if (capture && progress.needsBytes) {
            const { value: bytes } = await capture.chunks.next();
            setup = callC('capture_push', { bytes }).setup ?? setup;
        }
    } while (nowNs < untilNs && !progress.hasStepped && !progress.hasEnded && performance.now() < deadline);
    return { ...progress, setup, share: capture && Math.min(1, capture.offset / capture.file.size) };
}
