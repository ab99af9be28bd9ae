// The simulator, against what the command gives for the same files.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { command, drop, save, screenReads, shows, withPage } from './browser.js';

/** @typedef {import('./browser.js').Page} Page */

const WIRE = 'RS=P2.6,RW=P2.5,E=P2.7,DB=P0';

/** The command exits with 1, which throws, if a dot differs. @param {Page} page @param {string[]} words */
async function assertSameGlass(page, ...words) {
    await save(page, '#save-png', 'saved.png');
    command(...words, '--expect', 'saved.png', '--quiet');
}

/** @param {string[]} words @returns {{wire: string, findings: {rule: string, message: string, fix: string}[]}} */
const reportOf = (...words) => JSON.parse(command(...words, '--report', '-'));

test('firmware is wired by itself, and its buttons and keypad work', () =>
    withPage({}, async (page) => {
        await drop(page, 'keys.ihx', '<b>我的 程序.hex');
        await screenReads(page, '你好');
        await shows(page, '#file-name', '<b>我的 程序.hex');
        await page.locator('#all-clear').waitFor();
        assert.equal(await page.inputValue('[name=wire]'), reportOf('run', 'keys.ihx').wire);
        await assertSameGlass(page, 'run', 'keys.ihx');

        await page.click('#pins .key:text("P3.2")');
        await screenReads(page, 'button');
        await page.selectOption('#backlight', 'blue');
        await assertSameGlass(page, 'run', 'keys.ihx', '--press', 'P3.2@1s');

        await page.click('#tab-wiring');
        await page.fill('[name=keypad]', 'P1');
        await page.fill('[name=button]', 'up=P3.2');
        await page.click('#wiring .primary');
        await screenReads(page, '你好');
        await page.press('#keypad .key:text("6")', 'Space');
        await screenReads(page, 'keypad');
        await assertSameGlass(page, 'run', 'keys.ihx', '--keypad', 'P1', '--press', '6@1s');
        await page.keyboard.press('ArrowUp');
        await screenReads(page, 'button');
    }));

test('findings are the command\'s, in both languages, and follow the wiring form', () =>
    withPage({}, async (page) => {
        await drop(page, 'utf8.ihx');
        for (const language of ['en', 'zh']) {
            const [{ rule, message, fix }] = reportOf('run', 'utf8.ihx', '--lang', language).findings;
            assert.equal(rule, 'utf8-text');
            await shows(page, '#finding-list li:first-child .message', message);
            await shows(page, '#finding-list li:first-child .fix', fix);
            await page.click('#language');
        }
        await page.click('#tab-wiring');
        await page.fill('[name=wire]', WIRE.replace('E=P2.7', 'E=P9'));
        await page.press('[name=wire]', 'Enter');
        await shows(page, '#load-error', 'P9');
        await page.fill('[name=wire]', WIRE.replace('E=P2.7', 'E=P2.0'));
        await page.press('[name=wire]', 'Enter');
        await page.click('#tab-findings');
        await shows(page, '#finding-list code', 'no-activity');
    }));

/** Steps through the first transfers, and finds the write of a clicked dot. @param {Page} page @param {string[]} words */
async function assertSameLog(page, ...words) {
    const lines = command(...words, '--log', '-').split('\n').slice(1, 9);
    const log = lines.map((line) => line.trim().split(/ {2,}/));
    await page.click('#reset');
    await shows(page, '#status', 'Paused 0.000 ms');
    for (const [index, [, , , , byte, meaning]] of log.entries()) {
        await page.click('#step');
        await page.locator('#log-rows tr').nth(index).waitFor();
        await shows(page, '#status', 'Paused');
        const cells = await page.locator('#log-rows tr:last-child td').allTextContents();
        assert.deepEqual([cells[0], cells[4], cells[5]], [String(index + 1), byte, meaning]);
    }
    await page.click('#screen', { position: { x: 50, y: 70 } });
    const [time, , , , byte] = log[6];
    await shows(page, '#ram-byte', `Row 0, column 0, high byte = ${byte}H. Written at ${Number(time).toFixed(3)} ms`);
    await page.press('#ram', 'ArrowDown');
    await shows(page, '#ram-byte', 'Row 1, column 0, high byte = 20H. Set by the Clear instruction');
}

test('firmware pauses, resets and steps', () =>
    withPage({}, async (page) => {
        await drop(page, 'keys.ihx');
        await screenReads(page, '<img src=x>');
        await page.click('#play');
        await assertSameLog(page, 'run', 'keys.ihx');
    }));

test('a gzipped capture plays to its end, then steps and runs again', () =>
    withPage({}, async (page) => {
        command('run', 'utf8.ihx', '--wire', WIRE, '--for', '300ms', '--vcd', 'bus.vcd');
        writeFileSync('bus.vcd.gz', gzipSync(readFileSync('bus.vcd')));
        await drop(page, 'bus.vcd.gz');
        await shows(page, '#finding-list code', 'utf8-text');
        await assertSameGlass(page, 'replay', 'bus.vcd.gz');
        await assertSameLog(page, 'replay', 'bus.vcd.gz');
        await page.click('#play');
        await shows(page, '#status', 'End of capture 300.');
        await assertSameGlass(page, 'replay', 'bus.vcd.gz');
    }));

test('a CSV capture with no times plays once it is given a sample rate', () =>
    withPage({}, async (page) => {
        const bits = [0xf8, 0x00, 0xc0, 0xfa, 0x40, 0x10].flatMap((byte) => [...byte.toString(2).padStart(8, '0')]);
        writeFileSync('bus.csv', `SID,SCLK\n${bits.map((bit) => `${bit},0\n${bit},1\n`).join('')}0,0\n`);
        await drop(page, 'bus.csv');
        await shows(page, '#load-error', '“Sample rate”');
        await page.click('#tab-wiring');
        await page.fill('[name=sample-rate]', '10kHz');
        await page.selectOption('[name=start]', 'running');
        await page.click('#wiring .primary');
        await page.locator('#screen[aria-label$="A"]').waitFor();
    }));

test('a slider changes what the sensor measures', () =>
    withPage({}, async (page) => {
        await page.click('#examples [value="monitor.hex"]');
        await page.locator('#sensors input').first().fill('-12');
        await page.locator('#screen:is([aria-label*="-12.0"], [aria-label*="-11.9"])').waitFor();
    }));

test('a huge capture and a runaway program leave the page in control', () =>
    withPage({}, async (page) => {
        const header = '$timescale 1ns $end $var wire 1 a SID $end $var wire 1 b SCLK $end $enddefinitions $end #0\n';
        const huge = Buffer.alloc(100e6, '0a\n1b\n');
        huge.write(header.padEnd(300));
        writeFileSync('huge.vcd.gz', gzipSync(huge, { level: 1 }));
        await page.evaluate(() => {
            const status = /** @type {HTMLElement} */ (document.getElementById('status'));
            const pauseMidway = () => /^Reading [1-9]/.test(status.textContent) && document.getElementById('play')?.click();
            new MutationObserver(pauseMidway).observe(status, { childList: true });
        });
        await drop(page, 'huge.vcd.gz');
        await shows(page, '#status', 'Paused');

        writeFileSync('spin.hex', ':0200000080FE80\n:00000001FF\n');
        await drop(page, 'spin.hex');
        await shows(page, '#finding-list code', 'no-activity');
        await page.click('#play');
        await shows(page, '#status', 'Paused');
    }));

test('bad files are refused with the cause', () =>
    withPage({}, async (page) => {
        /** @type {[string, string | Buffer, string | RegExp][]} */
        const files = [
            ['avr.bin', Buffer.from('0c943400'.repeat(26) + 'ffcf', 'hex'), /AVR.*lcd12864 run/],
            ['sum.hex', ':0200000080FE81\n:00000001FF\n', /line 1.*checksum/],
            ['empty.vcd', '', 'empty'],
            ['cut.vcd.gz', gzipSync('$comment'.repeat(99)).subarray(0, 20), 'cut short'],
            ['session.sr', 'PK\x03\x04', 'lcd12864 replay'],
        ];
        for (const [name, content, cause] of files) {
            writeFileSync(name, content);
            await drop(page, name);
            await page.locator('#load-error', { hasText: `${name}: ` }).filter({ hasText: cause }).waitFor();
        }
        await drop(page, 'keys.ihx');
        await screenReads(page, '你好');
    }));
