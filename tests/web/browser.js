// What the tests share: the page opened from disk in Chromium, and the command to compare it with.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/** @typedef {import('playwright-core').Page} Page */

export const PAGE_FILE = `${process.env.LCD12864_BUILD_DIR}/web/index.html`;

const browser = await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
});
after(() => browser.close());

/** @param {string[]} words @returns {string} What the command prints. */
export const command = (...words) =>
    execFileSync(process.env.LCD12864 ?? '', words, { encoding: 'utf8', stdio: 'pipe' });

writeFileSync('blank.html', '');
const BLANK_URL = pathToFileURL('blank.html').href;
const PAGE_URL = pathToFileURL(PAGE_FILE).href;
/** @type {string[]} */
const faults = [];

/** @param {string} locale */
async function openWindow(locale) {
    const context = await browser.newContext({ locale, permissions: ['clipboard-read', 'clipboard-write'] });
    context.setDefaultTimeout(30_000);
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('request', (request) => {
        if (![PAGE_URL, BLANK_URL].includes(request.url()) && !request.url().startsWith('blob:')) {
            faults.push(`a request for ${request.url()}`);
        }
    });
    return context.newPage();
}

/** @type {Record<string, Page>} One for each locale, as a new window costs seconds. */
const windows = {};

/**
 * Runs `steps` on the freshly loaded page, which must then have had no error and made no request.
 * @param {{locale?: string, width?: number}} options @param {(page: Page) => Promise<void>} steps
 */
export async function withPage({ locale = 'en-GB', width = 1200 }, steps) {
    const page = (windows[locale] ??= await openWindow(locale));
    try {
        await page.setViewportSize({ width, height: 760 });
        await page.goto(PAGE_URL);
        await steps(page);
    } finally {
        // Leaving for about:blank would start another process.
        await page.goto(BLANK_URL);
        assert.deepEqual(faults.splice(0), []);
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
