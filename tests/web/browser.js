// What the tests share: the page opened from disk in Chromium, and the command to compare it with.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/** @typedef {import('playwright-core').Page} Page */

export const PAGE_FILE = `${process.env.LCD12864_BUILD_DIR}/web/index.html`;

const browser = await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic'],
});
after(() => browser.close());

/** @param {string[]} words @returns {string} What the command prints. */
export const command = (...words) =>
    execFileSync(process.env.LCD12864 ?? '', words, { encoding: 'utf8', stdio: 'pipe' });

/**
 * Runs `steps` on a fresh page, which must then have had no error and made no request.
 * @param {import('playwright-core').BrowserContextOptions} options
 * @param {(page: Page) => Promise<void>} steps
 */
export async function withPage(options, steps) {
    const context = await browser.newContext({ locale: 'en-GB', viewport: { width: 1366, height: 900 }, ...options });
    const page = await context.newPage();
    const url = pathToFileURL(PAGE_FILE).href;
    /** @type {string[]} */
    const faults = [];
    context.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('request', (request) => {
        if (request.url() !== url && !request.url().startsWith('blob:')) {
            faults.push(`a request for ${request.url()}`);
        }
    });
    try {
        await page.goto(url);
        await steps(page);
    } finally {
        await context.close();
        assert.deepEqual(faults, []);
    }
}

/** Waits for an element that has the text. @param {Page} page @param {string} selector @param {string | RegExp} text */
export const shows = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();

/** Waits for the ST7920's text. @param {Page} page @param {string} text */
export const screenReads = (page, text) => page.locator(`#screen[aria-label*="${text}"]`).waitFor();

/** Drops a file on the page. @param {Page} page @param {string} path @param {string} name */
export async function drop(page, path, name = basename(path)) {
    await page.evaluate(
        ([fileName, base64]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], fileName));
            document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        },
        [name, readFileSync(path, 'base64')],
    );
}

/** Clicks a button that saves a file. @param {Page} page @param {string} selector @param {string} path */
export async function save(page, selector, path) {
    const [download] = await Promise.all([page.waitForEvent('download'), page.click(selector)]);
    await download.saveAs(path);
}
