// @ts-check
// Shows the states that osd-walk-json.c has written, and follows the keys between them.
"use strict";

/**
 * @typedef {{to: number, inexact?: boolean, action?: string}} Move
 * @typedef {{screen: number, focus: number, language: number, theme: number, rect: number[],
 *   strips: number[], moves: Move[]}} State `screen` is -1 while the OSD is closed.
 * @typedef {{panel: number[], backdrop: string, stripLines: number, screens: string[],
 *   languages: string[], themes: string[], keys: string[], states: State[], strips: string[]}} Walk
 */

const MARGIN = 12;
const LARGEST_ZOOM = 3;
const CHOICES = /** @type {const} */ (["screen", "language", "theme"]);
/** @type {Record<string, string>} */
const LABELS = {menu: "Menu", up: "↑", down: "↓", left: "←", right: "→", enter: "Enter", back: "Back"};
/** @type {Record<string, string>} */
const KEYBOARD = {m: "menu", M: "menu", ArrowUp: "up", ArrowDown: "down", ArrowLeft: "left",
                  ArrowRight: "right", Enter: "enter", Escape: "back", Backspace: "back"};

/** @param {string} id */
const part = id => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {string} id */
const list = id => /** @type {HTMLSelectElement} */ (part(id));

/** @type {Walk} */
const walk = JSON.parse(part("walk-data").textContent ?? "");
const canvas = /** @type {HTMLCanvasElement} */ (part("picture"));
const wholePanel = /** @type {HTMLInputElement} */ (part("whole"));
/** @type {Map<number, Promise<HTMLImageElement>>} */
const images = new Map();
let current = 0;

/** @param {number} strip @returns {Promise<HTMLImageElement>} */
function imageOf(strip) {
    const loading = images.get(strip) ?? new Promise(resolve => {
        const image = new Image();
        image.onload = () => resolve(image);
        image.src = "data:image/png;base64," + walk.strips[strip];
    });
    images.set(strip, loading);
    return loading;
}

/** The part of the panel that any state draws on. @returns {number[]} */
function usedArea() {
    const [width, height] = walk.panel;
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (const [x, y, w, h] of walk.states.map(state => state.rect).filter(rect => rect[2] > 0)) {
        left = Math.min(left, Math.max(x - MARGIN, 0));
        top = Math.min(top, Math.max(y - MARGIN, 0));
        right = Math.max(right, Math.min(x + w + MARGIN, width));
        bottom = Math.max(bottom, Math.min(y + h + MARGIN, height));
    }
    return right > left ? [left, top, right - left, bottom - top] : [0, 0, width, height];
}

async function draw() {
    const state = walk.states[current];
    const strips = await Promise.all(state.strips.map(imageOf));
    if (state !== walk.states[current])
        return;
    const [left, top, width, height] = wholePanel.checked ? [0, 0, ...walk.panel] : usedArea();
    const zoom = Math.min(Math.floor(part("stage").clientWidth / width), LARGEST_ZOOM);
    canvas.width = width;
    canvas.height = height;
    canvas.style.width = `${width * Math.max(zoom, 1)}px`;
    canvas.style.imageRendering = zoom >= 1 ? "pixelated" : "auto";
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.fillStyle = walk.backdrop;
    pen.fillRect(0, 0, width, height);
    strips.forEach((image, i) =>
        pen.drawImage(image, state.rect[0] - left, state.rect[1] - top + i * walk.stripLines));
    canvas.dataset.state = String(current);
}

/** @param {number} number @param {string} remark */
function show(number, remark = "") {
    const state = walk.states[current = number];
    for (const choice of CHOICES)
        list(choice).selectedIndex = state[choice];
    const place = state.screen < 0 ? "The OSD is closed."
        : `Screen “${walk.screens[state.screen]}” in ${walk.languages[state.language]}.`;
    part("status").textContent = `${place} ${remark}`.trim();
    part("time-out").toggleAttribute("disabled", state.moves[walk.keys.length].to === number);
    draw();
}

/** @param {number} number @param {string} remark */
function go(number, remark = "") {
    history.replaceState(null, "", `#state-${number}`);
    show(number, remark);
}

/** @param {number} key */
function press(key) {
    const move = walk.states[current].moves[key];
    const remarks = move.action ? [`The firmware is asked to “${move.action}”.`] : [];
    if (move.inexact)
        remarks.push(move.to === current ? "This report does not go further that way."
                                         : "This report has put the settings back.");
    go(move.to, remarks.join(" "));
}

/** Goes to what the lists name, and keeps the focus where it can. */
function choose() {
    const before = walk.states[current];
    /** @param {State} state */
    const fits = state => CHOICES.every(choice =>
        state[choice] === list(choice).selectedIndex || list(choice).length === 0);
    const same = walk.states.findIndex(state =>
        fits(state) && state.screen === before.screen && state.focus === before.focus);
    const found = same >= 0 ? same : walk.states.findIndex(fits);
    if (found >= 0)
        go(found);
    else
        show(current, "This report does not hold that screen.");
}

function followAddress() {
    const number = Number(location.hash.match(/^#state-(\d+)$/)?.[1] ?? current);
    show(number < walk.states.length ? number : 0);
}

function addControls() {
    const names = {screen: walk.screens, language: walk.languages, theme: walk.themes};
    for (const choice of CHOICES) {
        list(choice).append(...names[choice].map(name => new Option(name)));
        for (const option of list(choice).options)
            option.hidden = !walk.states.some(state => state[choice] === option.index);
        list(choice).onchange = choose;
        list(choice).closest("label")?.toggleAttribute("hidden", names[choice].length === 0);
    }
    walk.keys.forEach((name, key) => {
        const button = document.createElement("button");
        const isStandard = Object.hasOwn(LABELS, name);
        button.textContent = isStandard ? LABELS[name] : name;
        button.dataset.key = button.ariaLabel = name;
        button.onclick = () => press(key);
        part(isStandard ? "keys" : "own-keys").append(button);
    });
    part("time-out").onclick = () => press(walk.keys.length);
    wholePanel.onchange = draw;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
    const key = walk.keys.indexOf(KEYBOARD[event.key] ?? event.key);
    const isTheControls = event.target instanceof HTMLSelectElement ||
        (event.target instanceof HTMLButtonElement && event.key === "Enter");
    if (key < 0 || isTheControls || event.ctrlKey || event.altKey || event.metaKey)
        return;
    event.preventDefault();
    press(key);
}

if (walk.states.length > 0) {
    part("walk").hidden = false;
    part("walk").onkeydown = onKey;
    addControls();
    addEventListener("hashchange", followAddress);
    addEventListener("resize", draw);
    followAddress();
    canvas.focus({preventScroll: true});
}
