// One of the module's RAMs as a table, and the write that set the chosen byte.
import { ARROWS, byId, find, hex, make, resize, setText } from '../dom.js';
import { say } from '../language.js';
import { describeMoment } from './findings.js';

/** @type {Bilingual[]} */
const RAM_NAMES = [
    ['DDRAM (text)', 'DDRAM 文字'],
    ['CGRAM (glyphs)', 'CGRAM 自定义字符'],
    ['GDRAM (graphics)', 'GDRAM 绘图'],
    ['Left half', '左半屏'],
    ['Right half', '右半屏'],
];

const ramTable = find('ram', HTMLTableElement);
/** @type {Place} */
let chosenByte = { ram: 0, index: 0 };
/** @type {Place[]} The bytes under the dot that was clicked. */
let underDot = [];
/** @type {Memories} */
let shownMemories = { rams: [] };
/** @type {HTMLElement[]} */
let byteCells = [];
let mustScroll = false;

export const memoryQuestion = () => chosenByte;

/** @param {Place[]} sources */
export function chooseSources(sources) {
    underDot = sources;
    chosenByte = sources.find(({ isLikely }) => isLikely) ?? sources[0];
    mustScroll = true;
}

/** @param {() => void} refresh */
export function onByteChosen(refresh) {
    /** @param {number} ram @param {number} index */
    const choose = (ram, index) => {
        chosenByte = { ram, index };
        mustScroll = true;
        refresh();
    };
    ramTable.onclick = ({ target }) => {
        const index = byteCells.indexOf(/** @type {HTMLElement} */ (target));
        if (index >= 0) {
            choose(chosenByte.ram, index);
        }
    };
    ramTable.onkeydown = (event) => {
        const [across, down] = ARROWS[event.key] ?? [0, 0];
        const rowBytes = shownMemories.rams.find(({ ram }) => ram === chosenByte.ram)?.rowBytes ?? 0;
        const index = chosenByte.index + across + down * rowBytes;
        if (ARROWS[event.key] && byteCells[index]) {
            event.preventDefault();
            choose(chosenByte.ram, index);
        }
    };
    byId('ram-names').onclick = ({ target }) => {
        if (target instanceof HTMLButtonElement) {
            const ram = Number(target.value);
            choose(ram, underDot.find((source) => source.ram === ram)?.index ?? 0);
        }
    };
}

/** @param {Ram} ram */
function buildRamTable({ ram, rowBytes, wordBytes, bytes }) {
    const headings = Array.from({ length: rowBytes / wordBytes }, (_, word) =>
        Object.assign(make('th', '', String(word)), { colSpan: wordBytes }),
    );
    byteCells = Array.from(bytes, () => make('td'));
    const rows = Array.from({ length: bytes.length / rowBytes }, (_, row) =>
        make('tr', '', make('th', '', String(row)), ...byteCells.slice(row * rowBytes, (row + 1) * rowBytes)),
    );
    ramTable.replaceChildren(make('thead', '', make('tr', '', make('th'), ...headings)), make('tbody', '', ...rows));
    ramTable.dataset.ram = String(ram);
}

/** @param {Ram} ram @param {Memories['write']} write */
function describeByte({ rowBytes, wordBytes, bytes }, write) {
    const { index } = chosenByte;
    const row = Math.floor(index / rowBytes);
    const column = Math.floor((index % rowBytes) / wordBytes);
    const value = `${hex(bytes[index], 2)}H`;
    const half = wordBytes === 1 ? '' : index % 2 ? say(', low byte', '低字节') : say(', high byte', '高字节');
    const when = write && describeMoment(write);
    const origin =
        !write ? say('Never written: this is power-on noise.', '从未写入，这是上电时的随机值。')
        : write.byClear ? say(`Set by the Clear instruction at ${when}.`, `由清屏指令写入：${when}。`)
        : say(`Written at ${when}.`, `写入时间：${when}。`);
    const line = wordBytes === 1 ? say(`Page ${row}`, `第 ${row} 页`) : say(`Row ${row}`, `第 ${row} 行`);
    return line + say(`, column ${column}${half} = ${value}. `, `第 ${column} 列${half} = ${value}。`) + origin;
}

/** @param {Memories} memories @returns {boolean} False if it must be asked again, for another RAM. */
export function showMemories(memories) {
    const { rams, write } = (shownMemories = memories);
    const shown = rams.find(({ ram }) => ram === chosenByte.ram);
    resize(byId('ram-names'), rams.length, () => make('button')).forEach((button, index) => {
        button.setAttribute('value', String(rams[index].ram));
        button.ariaPressed = String(rams[index] === shown);
        setText(button, say(...RAM_NAMES[rams[index].ram]));
    });
    ramTable.hidden = byId('ram-byte').hidden = !shown;
    if (!shown) {
        chosenByte = { ram: rams[0]?.ram ?? 0, index: 0 };
        return rams.length === 0;
    }
    if (ramTable.dataset.ram !== String(shown.ram)) {
        buildRamTable(shown);
    }
    byteCells.forEach((cell, index) => {
        const state = !shown.isWritten[index] ? 'noise' : shown.bytes[index] ? 'set' : '';
        cell.className = index === chosenByte.index ? 'chosen' : state;
        setText(cell, hex(shown.bytes[index], 2));
    });
    setText(byId('ram-byte'), describeByte(shown, write));
    if (mustScroll) {
        mustScroll = false;
        byteCells[chosenByte.index].scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    return true;
}
