// Brings a part of the page in line with new markup, and keeps focus, caret and scroll positions.
// htmx's own swap replaces elements, which would close a phone's keyboard on every save.
"use strict";

const morph = (() => {
  // Scripts change what is inside a `data-whole` element, so it is compared as it first came.
  const asServed = new WeakMap();

  function remember(root) {
    for (const whole of [root, ...root.querySelectorAll("[data-whole]")]) {
      if (whole.matches("[data-whole]")) asServed.set(whole, whole.outerHTML);
    }
  }

  function adopt(fresh) {
    if (fresh instanceof Element) remember(fresh);
    return fresh;
  }

  function update(old, fresh) {
    if (!(old instanceof Element)) {
      if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    } else if (!fresh.matches("[data-whole]")) {
      updateAttributes(old, fresh);
      updateChildren(old, fresh);
    } else if (asServed.get(old) !== fresh.outerHTML && !fresh.closest(".outdated")) {
      old.replaceWith(adopt(fresh));
    }
  }

  function updateAttributes(old, fresh) {
    if (old instanceof HTMLDetailsElement) {
      fresh.open = old.open || fresh.querySelector("[aria-invalid]") !== null;
    }
    for (const name of old.getAttributeNames()) {
      if (!fresh.hasAttribute(name)) old.removeAttribute(name);
    }
    for (const { name, value } of fresh.attributes) {
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
  }

  function updateChildren(old, fresh) {
    const keyOf = (node) => `${node.nodeName}#${node.getAttribute?.("id") ?? ""}`;
    const unmatched = new Map();
    for (const child of old.childNodes) {
      unmatched.set(keyOf(child), [...(unmatched.get(keyOf(child)) ?? []), child]);
    }
    const pairs = [...fresh.childNodes].map((child) => [unmatched.get(keyOf(child))?.shift(), child]);
    for (const child of [...unmatched.values()].flat()) child.remove();
    let place = old.firstChild;
    for (const [kept, child] of pairs) {
      // Moving an element takes the focus from it, so its neighbours are moved in its stead.
      if (kept?.contains(document.activeElement)) place = kept;
      if (kept === place) place = place.nextSibling;
      else old.insertBefore(kept ?? adopt(child), place);
      if (kept) update(kept, child);
    }
  }

  remember(document.body);
  return update;
})();
