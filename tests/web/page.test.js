// The page as a whole: one small file, closed to the network, in two languages.
import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import { test } from 'node:test';
import { PAGE_FILE, shows, withPage } from './browser.js';

test('the page is under 3 MB', () => {
    assert.ok(statSync(PAGE_FILE).size < 3e6);
});

test('its policy forbids requests', () =>
    withPage({}, async (page) => {
        const policy = (await page.getAttribute('meta[http-equiv=Content-Security-Policy]', 'content')) ?? '';
        const allowed = policy.split(';').flatMap((directive) => directive.trim().split(' ').slice(1));
        assert.match(policy, /^default-src 'none';/);
        assert.deepEqual(allowed.filter((source) => !/^('none'|'sha256-.*'|'wasm-unsafe-eval'|blob:)$/.test(source)), []);
    }));

test('an example runs at once, and every example draws', () =>
    withPage({}, async (page) => {
        await shows(page, '#status', 'Running');
        const names = readdirSync(`${process.env.LCD12864_BUILD_DIR}/web/examples`).filter((name) => name.endsWith('.hex'));
        assert.equal(await page.locator('#examples button').count(), names.length);
        await page.click('#tab-log');
        for (const name of names) {
            await page.click(`#examples [value="${name}"]`);
            await shows(page, '#file-name', name);
            await page.locator('#log-rows .kind-1').first().waitFor();
        }
    }));

test('a narrow Chinese window shows every view, reached by keyboard, with no sideways scrolling', () =>
    withPage({ locale: 'zh-CN', width: 360 }, async (page) => {
        await shows(page, '#status', '运行中');
        await page.focus('#tab-simulate');
        for (const name of ['文字取模', '图片取模', '数组预览', '仿真']) {
            await page.keyboard.press('ArrowRight');
            await shows(page, '#views [aria-selected=true]', name);
            await page.locator('#convert[aria-busy=false]').waitFor({ state: 'attached' });
            assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, name);
        }
        await page.click('#language');
        await shows(page, '#status', 'Running');
        await shows(page, '#examples', 'Pictures');
    }));
