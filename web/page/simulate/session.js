// One file being simulated, in a worker of its own: its pace, and keeping the panels up to date.
import { byId, find, milliseconds, setText } from '../dom.js';
import { Engine } from '../engine.js';
import { isChinese, say } from '../language.js';
import { sendSensors, showControls, showLevels } from './controls.js';
import { showFindings } from './findings.js';
import { logQuestion, showLog } from './log.js';
import { memoryQuestion, showMemories } from './memory.js';
import { showGlass } from './screen.js';

/** A slow computer falls behind instead of racing to catch up. */
const MOST_LAG_NS = 100e6;
/** Until then, a program that is still starting would be told that its screen is blank. */
const START_UP_NS = 500e6;
/** The glass itself is slower than this. */
const SHORTEST_FRAME_MS = 28;
const PANEL_PERIOD_MS = 250;

/** @typedef {{name: string, file: Blob, isCapture: boolean}} Source */
/** @typedef {'opening' | 'reading' | 'running' | 'stepping' | 'paused' | 'ended' | 'failed'} Mode */

export class Session {
    engine = new Engine();
    /** @type {Mode} */
    mode = 'opening';
    /** The panels must be drawn again, even though nothing runs. */
    isStale = true;
    #timeNs = 0;
    #dueNs = 0;
    #share = 0;
    #slowFrames = 0;
    #judgeFromNs = 0;
    #panelsDueMs = 0;
    #mustRestart = false;

    /** @param {Source} source @param {Flags} flags @param {(setup: Setup) => void} onSetup */
    constructor(source, flags, onSetup) {
        this.source = source;
        this.flags = flags;
        this.onSetup = onSetup;
    }

    /** Ends only by failing. Once the engine is stopped, it waits for ever. */
    async run() {
        const { file, isCapture } = this.source;
        this.#showStatus();
        await this.engine.ready;
        await this.#showScreen();
        if (isCapture) {
            await this.engine.ask('openCapture', { file, flags: this.flags });
        } else {
            const board = await this.engine.ask('openFirmware', { file, flags: this.flags });
            this.#judgeFromNs = Math.max(board.firstPictureNs, START_UP_NS);
            showControls(this.engine, board, String(this.flags.watch ?? ''));
            this.onSetup(board);
        }
        this.setMode(isCapture ? 'reading' : 'running');
        for (let lastMs = performance.now(); ; ) {
            await new Promise(requestAnimationFrame);
            const nowMs = performance.now();
            if (nowMs - lastMs < SHORTEST_FRAME_MS && !this.isStale) {
                continue;
            }
            if (!byId('simulate').hidden) {
                await this.#frame((nowMs - lastMs) * 1e6);
            }
            lastMs = nowMs;
        }
    }

    get isMoving() {
        return ['reading', 'running', 'stepping'].includes(this.mode);
    }

    /** @param {Mode} mode */
    setMode(mode) {
        this.#mustRestart ||= this.mode === 'ended' && (mode === 'running' || mode === 'stepping');
        this.mode = mode;
        this.#dueNs = this.#timeNs;
        this.isStale = true;
        this.#showStatus();
    }

    restart() {
        this.#mustRestart = true;
        this.setMode(this.mode === 'running' ? 'running' : 'paused');
    }

    /** @param {number} elapsedNs */
    async #frame(elapsedNs) {
        if (this.#mustRestart) {
            this.#mustRestart = false;
            await this.engine.ask('restart');
            this.#timeNs = this.#dueNs = 0;
            sendSensors();
        }
        if (this.isMoving) {
            await this.#advance(elapsedNs);
        }
        const arePanelsDue = this.isStale || (this.isMoving && performance.now() >= this.#panelsDueMs);
        this.isStale = false;
        if (this.isMoving || arePanelsDue) {
            await this.#showScreen();
        }
        if (arePanelsDue) {
            this.#panelsDueMs = performance.now() + PANEL_PERIOD_MS;
            await this.#showPanels();
        }
        this.#showStatus();
    }

    /** @param {number} elapsedNs */
    async #advance(elapsedNs) {
        const { mode } = this;
        this.#dueNs = Math.min(this.#dueNs + elapsedNs, this.#timeNs + MOST_LAG_NS);
        const isHurried = mode === 'reading' || (mode === 'stepping' && this.source.isCapture);
        const untilNs = isHurried ? 2 ** 62 : Math.ceil(this.#dueNs);
        const progress = await this.engine.ask('advance', { untilNs, isStep: mode === 'stepping' });
        this.#timeNs = progress.timeNs;
        this.#share = progress.share ?? 0;
        this.#slowFrames = progress.timeNs < untilNs ? this.#slowFrames + 1 : 0;
        if (progress.setup) {
            this.onSetup(progress.setup);
        }
        if (this.mode === mode && !this.#mustRestart && (progress.hasEnded || progress.hasStepped)) {
            this.setMode(progress.hasEnded ? 'ended' : 'paused');
        }
    }

    async #showScreen() {
        const backlight = find('backlight', HTMLSelectElement).value;
        showGlass(await this.engine.ask('module_screen', { backlight }));
        if (!this.source.isCapture && this.mode !== 'opening') {
            showLevels((await this.engine.ask('firmware_levels')).levels);
        }
    }

    async #showPanels() {
        const { findings } = await this.engine.ask('module_findings', { chinese: isChinese() });
        const canJudge = this.source.isCapture ? this.mode === 'ended' : this.#timeNs >= this.#judgeFromNs;
        showFindings(canJudge ? findings : undefined);
        if (!byId('log').hidden) {
            showLog(await this.engine.ask('module_log', logQuestion()));
        }
        if (!byId('memory').hidden && !showMemories(await this.engine.ask('module_memory', memoryQuestion()))) {
            this.isStale = true;
        }
    }

    #showStatus() {
        const time = `${milliseconds(this.#timeNs)} ms`;
        const seconds = `${(this.#timeNs / 1e9).toFixed(1)} s`;
        const states = {
            opening: say('Working out the wiring…', '正在识别接线…'),
            reading: `${say('Reading', '正在读取')} ${Math.floor(100 * this.#share)}%`,
            running: `${this.#slowFrames > 10 ? say('Slower than real', '慢于实际速度') : say('Running', '运行中')} ${seconds}`,
            stepping: `${say('Awaiting a transfer', '等待下一次传输')} ${seconds}`,
            paused: `${say('Paused', '已暂停')} ${time}`,
            ended: `${say('End of capture', '波形结束')} ${time}`,
            failed: '',
        };
        setText(byId('status'), states[this.mode]);
        setText(byId('play'), this.isMoving ? say('Pause', '暂停') : say('Run', '运行'));
        byId('simulate').dataset.mode = this.mode;
        find('transport', HTMLFieldSetElement).disabled = this.mode === 'opening' || this.mode === 'failed';
    }
}
