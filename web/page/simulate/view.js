// The simulator's view: opening a file, its wiring form and its buttons.
import { byId, fillForm, find, makeTabs, readForm } from '../dom.js';
import { explain } from '../engine.js';
import { paragraph } from '../language.js';
import { clearControls } from './controls.js';
import { listExamples, markExample } from './examples.js';
import { nameFields, showFindings } from './findings.js';
import { followLog, onLogPaged, showLog } from './log.js';
import { chooseSources, onByteChosen, showMemories } from './memory.js';
import { onDotClicked, savePng } from './screen.js';
import { Session } from './session.js';

/** The fields that are worked out when they are left empty. */
const UNDECIDED = { mcu: '', module: '', wire: '', 'cs-active': '', 'cs-swapped': false, lenient: false };

const wiringForm = find('wiring', HTMLFormElement);
/** @type {Session} */
let session;

export function refreshSimulation() {
    if (session) {
        session.isStale = true;
    }
}

const selectPanel = makeTabs('panels', refreshSimulation);

/** @param {Setup} setup */
function showSetup({ flags, remarks, mcus }) {
    if (mcus && byId('mcus').children.length === 1) {
        byId('mcus').append(...mcus.map((mcu) => new Option(mcu.toUpperCase(), mcu)));
    }
    fillForm(wiringForm, flags);
    const parts = [flags.mcu, flags.module].map((name) => String(name ?? '').toUpperCase());
    const wire = String(flags.wire).replaceAll(',', ', ');
    byId('summary').textContent = [parts[0], flags.clock, parts[1], wire].filter(Boolean).join(' · ');
    byId('remarks').replaceChildren(...remarks.map((remark) => paragraph('', nameFields(remark))));
}

/** @param {import('./session.js').Source} source @param {Flags} flags */
function simulate(source, flags) {
    session?.engine.stop();
    const started = (session = new Session(source, flags, showSetup));
    wiringForm.reset();
    fillForm(wiringForm, flags);
    byId('simulate').classList.toggle('capture', source.isCapture);
    byId('file-name').textContent = source.name;
    ['summary', 'remarks', 'load-error'].forEach((id) => byId(id).replaceChildren());
    clearControls();
    showFindings(undefined);
    followLog(false);
    showLog({ first: 0, kept: 0, rows: [] });
    showMemories({ rams: [] });
    started.run().catch((error) => {
        started.setMode('failed');
        clearControls();
        byId('load-error').replaceChildren(paragraph('notice error', nameFields(explain(error, source.name))));
    });
}

/** @param {File} file */
export function openInSimulator(file) {
    const isCapture = /\.(vcd|csv|gz|sr)$/i.test(file.name);
    // A program that was built again is still on the same board, but may use other pins.
    const isRebuilt = !isCapture && session.source.name === file.name;
    markExample('');
    selectPanel('findings');
    find('pin-drawer', HTMLDetailsElement).open = true;
    simulate({ name: file.name, file, isCapture }, isRebuilt ? { ...session.flags, ...UNDECIDED } : {});
}

function connectButtons() {
    wiringForm.onsubmit = (event) => {
        event.preventDefault();
        simulate(session.source, readForm(wiringForm));
    };
    byId('detect').onclick = () => simulate(session.source, { ...readForm(wiringForm), ...UNDECIDED });
    byId('play').onclick = () => session.setMode(session.isMoving ? 'paused' : 'running');
    byId('reset').onclick = () => session.restart();
    byId('step').onclick = () => {
        session.setMode('stepping');
        followLog(true);
        if (byId('memory').hidden) {
            selectPanel('log');
        }
    };
    byId('save-png').onclick = () => savePng(session.source.name.replace(/\..*/, '') || 'screen');
    byId('backlight').onchange = refreshSimulation;
    onLogPaged(refreshSimulation);
    onByteChosen(refreshSimulation);
    onDotClicked(async (dot) => {
        const { sources } = await session.engine.ask('module_sources', dot);
        if (sources.length > 0) {
            chooseSources(sources);
            selectPanel('memory');
        }
    });
}

export function startSimulator() {
    connectButtons();
    selectPanel('findings');
    listExamples((name, file, flags) => {
        markExample(name);
        simulate({ name, file, isCapture: false }, flags);
    });
    byId('examples').querySelector('button')?.click();
}
