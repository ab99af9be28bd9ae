// The converter, against what the command gives for the same input.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { command, drop, save, shows, withPage } from './browser.js';

/** @typedef {import('./browser.js').Page} Page */

/** @param {Page} page */
async function codeOf(page) {
    await page.locator('#convert[aria-busy=false]').waitFor();
    return page.inputValue('#code');
}

/** The first array's numbers. @param {string} code */
const bytesIn = (code) => code.split('};')[0].match(/0x[0-9A-F]{2}\b/g) ?? assert.fail(`no bytes in: ${code}`);

/** The whole file is what the command that it records makes. @param {Page} page @param {string} flags */
async function assertReproducible(page, flags) {
    const code = await codeOf(page);
    const recorded = code.match(/Command: lcd12864 (.*)/)?.[1] ?? '';
    assert.ok(recorded.includes(flags), recorded);
    assert.equal(code, command(...recorded.split(' ')));
}

test('glyphs come out as from the command, in every layout and format', () =>
    withPage({}, async (page) => {
        await page.click('#tab-text');
        await page.fill('[name=text]', '温度A');
        for (const layout of ['rows', 'columns', 'pages', 'strips']) {
            for (const order of ['msb', 'lsb']) {
                await page.check(`[type=radio][value=${layout}]`);
                await page.check(`[type=radio][value=${order}]`);
                await assertReproducible(page, `--text 温度A --layout ${layout} --bit-order ${order}`);
            }
        }
        await page.click('#for-ks0108');
        await page.check('[type=radio][name=invert][value="1"]');
        await page.selectOption('[name=format]', 'a51');
        await assertReproducible(page, '--layout pages --bit-order lsb --format a51 --invert');
        await page.selectOption('[name=format]', 'library');
        await page.selectOption('[name=codes]', 'gb2312');
        await page.fill('[name=size]', '32');
        await assertReproducible(page, '--size 32 --text 温度A --codes gb2312');
        await save(page, '#save-code', 'saved.c');
        assert.equal(readFileSync('saved.c', 'utf8'), await codeOf(page));
    }));

test('touch-ups change one bit each, outlast new text, and are copied', () =>
    withPage({}, async (page) => {
        await page.click('#tab-text');
        await page.fill('[name=text]', '一');
        const original = bytesIn(await codeOf(page));
        await page.click('.dots canvas', { position: { x: 2, y: 2 } });
        await page.press('.dots', 'ArrowDown');
        await page.press('.dots', 'ArrowRight');
        await page.press('.dots', 'Space');
        const touched = ['0x80', '0x00', '0x40', ...original.slice(3)];
        assert.deepEqual(bytesIn(await codeOf(page)), touched);

        await page.fill('[name=text]', '二一');
        assert.deepEqual(bytesIn(await codeOf(page)).slice(32), touched);
        for (const [button, start] of [['#copy', /^\/\* Generated/], ['#copy-bytes', /^ +\/\* #0 16x16 二[^;]*$/]]) {
            await page.click(String(button));
            await shows(page, String(button), 'Copied');
            const copied = await page.evaluate(() => navigator.clipboard.readText());
            assert.match(copied, new RegExp(start));
            assert.deepEqual(bytesIn(copied).slice(32), touched);
        }
        await page.click('#undo');
        assert.deepEqual(bytesIn(await codeOf(page)).slice(32), original);
    }));

test('an HZK font gives the command\'s bytes, and the browser draws an outline font', () =>
    withPage({}, async (page) => {
        writeFileSync('HZK12', new Uint8Array(24 * 94 * 87).map((_, i) => (i * 7) % 251));
        await page.click('#tab-text');
        await page.fill('[name=text]', '啊');
        await drop(page, 'HZK12');
        await assertReproducible(page, 'font HZK12 --size 12');

        await drop(page, execFileSync('fc-match', ['-f', '%{file}', 'DejaVu Sans:bold'], { encoding: 'utf8' }));
        await codeOf(page);
        await page.fill('[name=size]', '24');
        await page.fill('[name=text]', 'L');
        const bytes = bytesIn(await codeOf(page)).map(Number);
        const inks = Array(24).fill(0);
        for (const [index, byte] of bytes.entries()) {
            inks[Math.floor((24 * index) / bytes.length)] += byte.toString(2).replaceAll('0', '').length;
        }
        const inked = inks.filter(Boolean);
        assert.match(await codeOf(page), /# drawn by a browser/);
        assert.match(await codeOf(page), /#0 \d+x24 L/);
        assert.ok(inked.length >= 16 && inked[inked.length - 1] > 2 * inked[0], `no L: ${inks}`);
    }));

test('a picture comes out as from the command', () =>
    withPage({}, async (page) => {
        // The module's own picture has several greys, and needs shrinking.
        command('run', 'keys.ihx', '--for', '200ms', '--screen', 'module.png');
        await drop(page, 'module.png');
        await assertReproducible(page, 'image module.png --fit 128x64');
        await page.selectOption('[name=dither]', 'diffusion');
        await page.selectOption('[name=fit-mode]', 'cover');
        await page.check('[name=light-ink]');
        await assertReproducible(page, '--fit-mode cover --dither diffusion --threshold 128 --light-ink');
    }));

test('arrays are drawn, pasted or from a GBK file, and converted', () =>
    withPage({ locale: 'zh-CN' }, async (page) => {
        const rows = bytesIn(command('font', '--text', '汉字', '--for', 'st7920'));
        const pages = bytesIn(command('font', '--text', '汉字', '--for', 'ks0108'));
        await page.click('#tab-array');
        await page.fill('#array-source', pages.join());
        await shows(page, '#reading', '推测为：列行式，逆向');
        assert.deepEqual(bytesIn(await codeOf(page)), rows);

        const source = `${rows.slice(0, 32)},/*"\xBA\xBA",0*/\r\n${rows.slice(32)},/*"\xD7\xD6",1*/\r\n`;
        writeFileSync('zimo.txt', source, 'latin1');
        await drop(page, 'zimo.txt');
        await page.click('#for-ks0108');
        assert.deepEqual(bytesIn(await codeOf(page)), pages);
        assert.deepEqual(await page.locator('#cells figcaption').allTextContents(), ['汉 16×16', '字 16×16']);
        await page.fill('#array-form [name=width]', '24');
        await page.fill('#array-form [name=height]', '24');
        await shows(page, '#messages', '还差 8 字节');
    }));

test('bad input is explained in Chinese, and loses nothing', () =>
    withPage({ locale: 'zh-CN' }, async (page) => {
        await page.click('#tab-text');
        await page.fill('[name=text]', '中😀');
        await shows(page, '#messages', '字体中没有这些字符：😀');
        await page.fill('#array-name', 'code');
        await shows(page, '#messages', '“code”不能用作数组名');
        await page.fill('#array-name', '');
        const code = await codeOf(page);
        for (const [name, cause] of [['bad.png', '这不是 PNG'], ['bad.c', '不是文本文件'], ['bad.ttf', '这不是浏览器能读取的']]) {
            writeFileSync(name, Uint8Array.of(9, 0, 0, 0, 0, 0, 7, 7, 7));
            await drop(page, name);
            await shows(page, '#file-messages', cause);
        }
        assert.equal(await codeOf(page), code);
    }));
