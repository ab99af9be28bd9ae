// The decoded transfers, a page at a time.
import { byId, find, hex, make, milliseconds, resize, setText } from '../dom.js';
import { say } from '../language.js';

const PAGE_ROWS = 100;
const LATEST = 2 ** 31 - 1;

/** @type {Bilingual[]} */
const KINDS = [['command', '写指令'], ['write', '写数据'], ['status', '读状态'], ['read', '读数据']];
/** @type {Bilingual[]} */
const CHIPS = [['', ''], [' L', ' 左'], [' R', ' 右'], [' L+R', ' 左+右']];

let wantedRow = 0;
let shownRow = 0;

export const logQuestion = () => ({ first: wantedRow, count: PAGE_ROWS });

/** @param {boolean} isFollowing */
export function followLog(isFollowing) {
    wantedRow = isFollowing ? LATEST : 0;
    byId('log-scroller').scrollTop = 0;
}

/** @param {() => void} refresh */
export function onLogPaged(refresh) {
    /** @type {Record<string, () => number>} */
    const moves = {
        first: () => 0,
        earlier: () => Math.max(0, shownRow - PAGE_ROWS),
        later: () => shownRow + PAGE_ROWS,
        latest: () => LATEST,
    };
    for (const [name, move] of Object.entries(moves)) {
        byId(`log-${name}`).onclick = () => {
            followLog(false);
            wantedRow = move();
            refresh();
        };
    }
}

const makeLogRow = () => make('tr', '', ...Array.from({ length: 6 }, () => make('td')));

/** @param {Log} log */
export function showLog({ first, kept, rows }) {
    shownRow = first;
    resize(byId('log-rows'), rows.length, makeLogRow).forEach((line, index) => {
        const { number, timeNs, address, kind, chips, value, meaning, repeats } = rows[index];
        line.className = `kind-${kind}`;
        [
            String(number),
            milliseconds(timeNs),
            address === undefined ? '' : hex(address, 4),
            say(...KINDS[kind]) + say(...CHIPS[chips]),
            hex(value, 2),
            say(...meaning) + (repeats > 1 ? ` ×${repeats}` : ''),
        ].forEach((text, column) => setText(line.children[column], text));
    });
    find('log-earlier', HTMLButtonElement).disabled = first === 0;
    find('log-later', HTMLButtonElement).disabled = first + rows.length >= kept;
    byId('log-latest').ariaPressed = String(wantedRow === LATEST);
    if (wantedRow === LATEST) {
        byId('log-scroller').scrollTop = byId('log-scroller').scrollHeight;
    }
}
