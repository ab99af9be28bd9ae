// The converter speaks English and names the command's flags. These are its lines for the page.
import { SEVERITIES } from '../dom.js';
import { paragraph } from '../language.js';

const LONGEST_LINE = 600;

/** @type {[RegExp, string, string][]} */
const WORDINGS = [
    [/^missing from the font: (.*)/, 'The font lacks $1', '字体中没有这些字符：$1'],
    [/^clipped to fit the cell: (.*)/, 'Clipped to fit: $1', '这些字符超出点阵，已被裁切：$1'],
    [/^the font has none.*/, 'The font has none of the characters.', '字体中没有所输入的任何字符。'],
    [/^none of the characters has a code.*/, 'That encoding has none of the characters.', '所选编码中没有这些字符。'],
    [/^left out, [^:]*: (.*)/, 'Left out, as the chosen encoding lacks them: $1', '所选编码中没有这些字符，已略去：$1'],
    [
        /^(\d+) glyphs (\d+) dots high are too large: the limit is (\d+ MiB).*/,
        '$&',
        '$1 个 $2 点高的字超过了 $3 的上限，请减少字数或字号。',
    ],
    [
        /^(\d+) bytes are too many for one array.*/,
        '$1 bytes are too many for one array on an AVR.',
        '$1 字节超过了 AVR 单个数组的上限。',
    ],
    [
        /^(\d+) bytes are too many.*/,
        '$1 bytes are too many for an AVR or an 8051.',
        '$1 字节超过了 51 单片机和 AVR 的容量。',
    ],
    [/^the picture is too large: (\S+) \D+(?<millions>\d+).*/, '$&', '图片太大：$1 超过了 $<millions>00 万像素的上限。'],
    [/^(\S+) dots are too large.*/, '$1 dots are too many: choose a smaller size.', '$1 的点阵太大，请减小宽度和高度。'],
    [/^(.*) is not a text file.*/, '$&', '$1 不是文本文件。'],
    [
        /^(.*) could be (\S+) or (\S+) and was read as (\S+);.*/,
        '$1 could be $2 or $3, and was read as $4. Saving it as UTF-8 settles that.',
        '$1 的编码可能是 $2 或 $3，已按 $4 读取。另存为 UTF-8 即可消除歧义。',
    ],
    [
        /^(.*): a comment says (\S+), which does not fit its (\d+) bytes.*/,
        '$&',
        '$1：注释说是 $2，但与 $3 字节不符，注释可能已过时。',
    ],
    [/^(.*) is (\d+) bytes short.*/, '$&', '按这个尺寸，$1 还差 $2 字节，缺少的部分按 0 显示。'],
    [/^(.*) has (\d+) bits a pixel.*/, '$&', '$1 是每像素 $2 位的图片，这里只能显示单色图。'],
    [
        /^'(.*)' cannot name an array/,
        '“$1” cannot name an array: start with a letter, use letters, digits and _, and avoid keywords.',
        '“$1”不能用作数组名：请以字母开头，只用字母、数字和下划线，并避开关键字。',
    ],
];

/** @param {LogLine} message */
export function makeMessage({ severity, line }) {
    const short = line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
    const [pattern, english, chinese] = WORDINGS.find(([known]) => known.test(short)) ?? [/^/, '', ''];
    return paragraph(`notice ${SEVERITIES[severity]}`, [short.replace(pattern, english), short.replace(pattern, chinese)]);
}
