// One process, so that the tests share one browser.
import './page.test.js';
import './simulate.test.js';
import './convert.test.js';
