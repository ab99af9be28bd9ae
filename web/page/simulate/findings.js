// What is wrong, and how to mend it.
import { SEVERITIES, byId, hex, make, milliseconds, resize, setText } from '../dom.js';
import { say } from '../language.js';

/** @param {Moment} moment */
export function describeMoment({ timeNs, address }) {
    const time = `${milliseconds(timeNs)} ms`;
    const place = address === undefined ? '' : `${hex(address, 4)}H`;
    return place ? say(`${time}, program address ${place}`, `${time}，程序地址 ${place}`) : time;
}

/** The C names the command's flags; the page has fields for them. @type {Record<string, Bilingual | undefined>} */
const FIELD_NAMES = {
    '--wire': ['Pins', '液晶接线'],
    '--module': ['Controller', '液晶控制器'],
    '--mcu': ['MCU', '单片机'],
    '--clock': ['Clock', '晶振频率'],
    '--timing': ['Speed', '液晶速度'],
    '--cs-active': ['KS0108 selects', 'KS0108 片选'],
    '--start': ['Capture begins', '波形起点'],
    '--sample-rate': ['Sample rate', '采样率'],
    '--lenient': ['Lenient', '宽松模式'],
};

/** @param {Bilingual} text @returns {Bilingual} */
export const nameFields = ([english, chinese]) => [
    english
        .replace(' with --for', '')
        .replace(/--[a-z-]+/g, (flag) => (FIELD_NAMES[flag] ? `“${FIELD_NAMES[flag][0]}”` : flag)),
    chinese
        .replace('用 --for ', '')
        .replace(/ ?(--[a-z-]+) ?/g, (all, flag) => (FIELD_NAMES[flag] ? `“${FIELD_NAMES[flag][1]}”` : all)),
];

const makeFinding = () =>
    make('li', '', make('b'), make('code'), make('p', 'message'), make('p', 'fix'), make('small'));

/** @param {Finding[] | undefined} findings Undefined while it is too early to judge. */
export function showFindings(findings) {
    const list = findings ?? [];
    const faults = list.filter(({ severity }) => severity > 0);
    const severityNames = [say('Note', '提示'), say('Warning', '警告'), say('Error', '错误')];
    resize(byId('finding-list'), list.length, makeFinding).forEach((item, index) => {
        const { severity, rule, message, fix, count } = list[index];
        const first = describeMoment(list[index]);
        item.className = `notice ${SEVERITIES[severity]}`;
        [
            severityNames[severity],
            rule,
            say(...nameFields([message, message])),
            say(...nameFields([`Fix: ${fix}`, `解决办法：${fix}`])),
            count > 1 ? say(`${count} times, first at ${first}`, `共 ${count} 次，首次在 ${first}`) : first,
        ].forEach((text, part) => setText(item.children[part], text));
    });
    setText(byId('fault-count'), faults.length ? String(faults.length) : '');
    byId('fault-count').className = faults.some(({ severity }) => severity === 2) ? 'error' : '';
    byId('all-clear').hidden = !findings || faults.length > 0;
    byId('too-early').hidden = Boolean(findings);
}
