// Buttons, the keypad, the MCU's pins and the sensors' sliders.
import { byId, make } from '../dom.js';
import { label } from '../language.js';

/** @type {Record<string, [string, string] | undefined>} A key's sign, and its name in key events. */
const NAMED_KEYS = {
    up: ['↑', 'ArrowUp'],
    down: ['↓', 'ArrowDown'],
    left: ['←', 'ArrowLeft'],
    right: ['→', 'ArrowRight'],
    enter: ['Enter', 'Enter'],
    space: ['Space', ' '],
};

/** @type {{name: Bilingual, unit: string, min: number, max: number, value: number}[]} */
const QUANTITIES = [
    { name: ['Temperature', '温度'], unit: '°C', min: -40, max: 100, value: 25 },
    { name: ['Humidity', '湿度'], unit: '%', min: 0, max: 100, value: 50 },
];

/** @type {Map<string, (isDown: boolean) => void>} */
const shortcuts = new Map();
/** @type {HTMLElement[][]} For each pin, whatever shows its level. */
let lamps = [];

/** @param {import('../engine.js').Engine} engine @param {Button} key @param {(Node | string)[]} caption */
function makeKey(engine, { button, name }, ...caption) {
    const key = make('button', 'key', ...caption);
    /** @param {boolean} isDown */
    const press = (isDown) => {
        if (key.classList.contains('down') !== isDown) {
            key.classList.toggle('down', isDown);
            engine.ask('firmware_press', { button, isDown });
        }
    };
    key.onpointerdown = ({ pointerId }) => {
        key.setPointerCapture(pointerId);
        press(true);
    };
    key.onlostpointercapture = key.onblur = () => press(false);
    key.onkeydown = key.onkeyup = (event) => {
        if (event.key === ' ' || event.key === 'Enter') {
            event.preventDefault();
            press(event.type === 'keydown');
        }
    };
    // A screen reader's click comes with no pointer and no key.
    key.onclick = ({ detail }) => detail === 0 && [true, false].forEach(press);
    if (name) {
        shortcuts.set((NAMED_KEYS[name.toLowerCase()]?.[1] ?? name).toLowerCase(), press);
    }
    return key;
}

/** @param {import('../engine.js').Engine} engine @param {Sensor} sensor */
function makeSlider(engine, { quantity, value }) {
    const { name, unit, ...range } = QUANTITIES[quantity];
    const slider = Object.assign(make('input'), { type: 'range', step: 0.5 }, range, { value: value ?? range.value });
    const reading = make('output');
    slider.oninput = () => {
        reading.value = `${slider.value} ${unit}`;
        engine.ask('firmware_sense', { quantity, thousandths: 1000 * slider.valueAsNumber });
    };
    return make('label', 'sensor', label(make('span'), name), slider, reading);
}

/** A board that has just been powered on knows nothing of the sliders. */
export function sendSensors() {
    for (const slider of byId('sensors').querySelectorAll('input')) {
        slider.dispatchEvent(new Event('input'));
    }
}

export function clearControls() {
    shortcuts.clear();
    lamps = [];
    ['keys', 'keypad', 'pins', 'sensors'].forEach((id) => byId(id).replaceChildren());
    byId('board').hidden = true;
}

/** @param {import('../engine.js').Engine} engine @param {Board} board @param {string} watched */
export function showControls(engine, { keys, pins, sensors }, watched) {
    for (const key of keys) {
        const sign = NAMED_KEYS[key.name.toLowerCase()]?.[0] ?? key.name;
        byId(key.pin ? 'keys' : 'keypad').append(makeKey(engine, key, sign, make('small', '', key.pin)));
    }
    lamps = pins.map((pin) => {
        const shown = [make('i', 'lamp')];
        byId('pins').append(makeKey(engine, pin, shown[0], pin.pin));
        if (watched.split(',').includes(pin.pin)) {
            shown.push(make('i', 'lamp'));
            byId('keys').append(make('span', 'watched', shown[1], pin.pin));
        }
        return shown;
    });
    byId('sensors').append(...sensors.map((sensor) => makeSlider(engine, sensor)));
    byId('board').hidden = false;
    sendSensors();
}

/** @param {number[]} levels */
export function showLevels(levels) {
    lamps.forEach((shown, pin) => shown.forEach((lamp) => (lamp.dataset.level = String(levels[pin]))));
}

/** The computer's keys press the board's, unless the focused control has a use for them. */
function onShortcut(/** @type {KeyboardEvent} */ event) {
    const press = shortcuts.get(event.key?.toLowerCase());
    const activates = event.key === ' ' || event.key === 'Enter';
    const users = `input, select, textarea, table, [role=tab]${activates ? ', button, summary' : ''}`;
    const isTaken = event.target instanceof Element && event.target.closest(users);
    if (event.type === 'keyup') {
        press?.(false);
    } else if (press && !isTaken && !byId('simulate').hidden && !event.ctrlKey && !event.altKey && !event.metaKey) {
        event.preventDefault();
        press(true);
    }
}
addEventListener('keydown', onShortcut);
addEventListener('keyup', onShortcut);
addEventListener('blur', () => shortcuts.forEach((press) => press(false)));
