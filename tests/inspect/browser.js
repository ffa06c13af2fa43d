// What the tests' scripts use in a page. It works the report through its controls alone.

/** @type {string[]} */
const said = [];

/** @param {unknown} line */
const say = line => said.push(String(line));

/** @param {string} selector @returns {any} */
const find = selector => document.querySelector(selector);

/** @param {() => Promise<void>} script */
async function perform(script) {
    addEventListener("error", event => say(`FAULT ${event.message}`));
    await script().catch(fault => say(`FAULT ${fault}`));
    const output = Object.assign(document.createElement("pre"), {id: "said"});
    output.textContent = said.join("\n");
    document.body.append(output);
}

/** @param {string} id @param {string} text */
function pick(id, text) {
    find(`#${id}`).value = text;
    find(`#${id}`).dispatchEvent(new Event("change"));
}

/** @param {string} keys As `render --keys` has them, without repeats. */
function clickKeys(keys) {
    for (const key of keys.split(",").filter(Boolean))
        find(`button[data-key="${key}"]`).click();
}

/** @param {string} key */
function type(key) {
    find("#picture").dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
}

/** Says the whole panel, once it has been drawn. */
async function sayPicture() {
    const picture = find("#picture");
    delete picture.dataset.state;
    find("#whole").checked = false;
    find("#whole").click();
    while (picture.dataset.state === undefined)
        await new Promise(resolve => setTimeout(resolve, 10));
    say(picture.toDataURL());
}
