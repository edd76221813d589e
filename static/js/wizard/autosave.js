// Saves each change, one request at a time, and redraws the step from the answer.
"use strict";

(() => {
  const RETRY_MS = 3000;
  const TIMEOUT_MS = 20000;
  const HOLD_BACK_MS = 1000;
  const HELD_BACK = { height: 0, margin: 0, overflow: "hidden" };
  const TROUBLES = { 401: "signed-out", 404: "gone" };

  const wizard = document.getElementById("wizard");
  const form = document.getElementById("wizard-form");
  const writer = form.elements.writer.value;
  const outbox = new Outbox(wizard.dataset.draft);
  const presses = [];
  let beingTyped = null;
  let delivery = null;
  let timer;

  const keyOf = (name) => name.split(".")[0];
  const boxes = () => [...form.elements].filter((each) => each.id.startsWith("field-"));
  const origin = () => ({ revision: form.elements.revision.value, writer });
  const hasWork = () => !outbox.isEmpty || presses.length > 0;
  const inConflict = () => document.getElementById("conflict") !== null;

  function showState(state) {
    for (const line of document.querySelectorAll("#save-state > *")) {
      line.hidden = line.dataset.state !== state;
    }
  }

  function saveIn(delay) {
    clearTimeout(timer);
    timer = setTimeout(save, delay);
  }

  // Resolves to whether everything is saved.
  function save() {
    clearTimeout(timer);
    delivery ??= deliver().finally(() => {
      delivery = null;
      wizard.removeAttribute("aria-busy");
    });
    return delivery;
  }

  async function deliver() {
    while (hasWork()) {
      const [press] = presses;
      if (inConflict() && !press) return false;
      if (press) wizard.setAttribute("aria-busy", "true");
      const trouble = await exchange(press);
      if (trouble) {
        showState(trouble);
        if (trouble !== "gone" && trouble !== "conflict") saveIn(RETRY_MS);
        return false;
      }
      showState("saved");
    }
    return true;
  }

  async function exchange(press) {
    const sent = new Map(outbox.fields);
    let response, markup;
    try {
      response = await fetch(location.pathname, {
        method: "POST",
        body: requestBody(press),
        headers: { "HX-Request": "true" },
        keepalive: document.hidden,
        signal: AbortSignal.timeout?.(TIMEOUT_MS),
      });
      markup = await response.text();
    } catch {
      return "offline";
    }
    // A button that the server cannot read would block every later save.
    if (response.status === 400) presses.shift();
    if (!response.ok && response.status !== 409) return TROUBLES[response.status] ?? "failed";
    if (press) presses.shift();
    if (response.ok) outbox.confirm(sent);
    const nextPage = response.headers.get("HX-Redirect");
    if (nextPage) form.elements.revision.value = response.headers.get("Draft-Revision");
    else redraw(markup, press);
    outbox.store(origin());
    if (nextPage) location.assign(nextPage);
    return response.ok ? null : "conflict";
  }

  function requestBody(press) {
    refreshCsrfFields();
    const body = new URLSearchParams(new FormData(form));
    for (const [key, pairs] of outbox.fields) {
      for (const name of [...body.keys()].filter((each) => keyOf(each) === key)) body.delete(name);
      for (const [name, value] of pairs) body.set(name, value);
      body.append("edited", key);
    }
    for (const [name, value] of Object.entries(outbox.origin ?? origin())) body.set(name, value);
    if (press?.name) body.set(press.name, press.value);
    return body;
  }

  function redraw(markup, press) {
    const template = document.createElement("template");
    template.innerHTML = markup;
    const typed = beingTyped?.value;
    const anchor = document.activeElement;
    const top = anchor.getBoundingClientRect().top;
    const refusal = () => beingTyped?.closest(".control")?.querySelector(".field-error");
    const wasRefused = Boolean(refusal());
    morph(wizard, template.content.getElementById("wizard"));
    // “3” on the way to “300” is no mistake yet. The pause runs on if the box is left meanwhile,
    // or a button would move from under the finger that is pressing it.
    if (!wasRefused) refusal()?.animate([HELD_BACK, HELD_BACK], HOLD_BACK_MS);
    fillBoxes(typed);
    // What has the focus stays under the finger, whatever has grown or shrunk above it.
    if (wizard.contains(anchor)) scrollBy(0, anchor.getBoundingClientRect().top - top);
    if (anchor === beingTyped && anchor.ariaInvalid) anchor.scrollIntoView({ block: "nearest" });
    htmx.process(wizard);
    wizard.dispatchEvent(new Event("wizard:redrawn"));
    moveFocus(press);
  }

  function fillBoxes(typed) {
    const unsaved = new Map([...outbox.fields.values()].flat());
    for (const box of boxes()) {
      const text = unsaved.get(box.name) ?? (box === beingTyped ? typed : servedValue(box));
      if (box.value !== text) box.value = text;
    }
  }

  function servedValue(box) {
    return box.options ? box.querySelector("[selected]")?.value ?? "" : box.defaultValue;
  }

  function moveFocus(press) {
    const wanted = press?.thenFocus;
    const box = wanted && boxes().find(({ name }) => `${name}.`.startsWith(`${wanted}.`));
    const refused = press?.name === "next" && wizard.querySelector("[aria-invalid], .field-error");
    // Not the conflict's button: the next keystroke would press it.
    const target = document.getElementById("conflict") ?? (box || refused || document.getElementById(wanted));
    if (!target) return;
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: "nearest" });
  }

  wizard.addEventListener("input", ({ target }) => {
    if (target.form !== form) return;
    const key = keyOf(target.name);
    const own = boxes().filter(({ name }) => keyOf(name) === key);
    outbox.fields.set(key, own.map(({ name, value }) => [name, value]));
    outbox.store(origin());
    beingTyped = target.options ? null : target;
    saveIn(beingTyped ? Number(wizard.dataset.pause) : 0);
  });

  // A box that was emptied takes its suggestion back once the student leaves it.
  wizard.addEventListener("focusout", ({ target }) => {
    if (target !== beingTyped) return;
    beingTyped = null;
    if (hasWork()) save();
    else fillBoxes();
  });

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const { name, value, dataset } = event.submitter ?? {};
    if (name === "discard") outbox.confirm(new Map(outbox.fields));
    // A second click on “remove” would take the row that has moved into its place.
    if (presses.some((press) => press.name === name && press.value === value)) return;
    presses.push({ name, value, thenFocus: dataset?.thenFocus });
    beingTyped = null;
    save();
  });

  // A download or a hand-in waits for the save, so that it is of what the page shows.
  function holdUntilSaved(event, repeat) {
    if (!hasWork()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    save().then((isSaved) => isSaved && repeat());
  }

  wizard.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]:not([href^='#'])");
    if (link) holdUntilSaved(event, () => link.click());
  }, true);

  wizard.addEventListener("submit", (event) => {
    const { target, submitter } = event;
    if (target !== form) holdUntilSaved(event, () => target.requestSubmit(submitter));
  }, true);

  addEventListener("online", save);
  document.addEventListener("visibilitychange", save);
  // Back may bring a page from the browser's memory, with values that have changed since.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

  if (hasWork()) {
    fillBoxes();
    save();
  }
})();
