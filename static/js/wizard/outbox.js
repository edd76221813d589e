// What was typed and the server has not yet confirmed. It outlives the tab, in localStorage.
"use strict";

class Outbox {
  constructor(draftId) {
    this.storageKey = `ribweb.unsaved.${draftId}`;
    // By field key, the [name, value] pairs of that field's boxes.
    this.fields = new Map();
    // The revision and writer of a closed tab, while its edits are being delivered.
    this.origin = null;
    try {
      const { fields, origin } = JSON.parse(localStorage.getItem(this.storageKey));
      [this.fields, this.origin] = [new Map(fields), origin];
    } catch {
      // Nothing is stored, or the browser allows no storage.
    }
  }

  get isEmpty() {
    return this.fields.size === 0;
  }

  // Takes out the fields that were sent, but not one that has been typed in again since.
  confirm(sent) {
    for (const [key, pairs] of sent) {
      if (this.fields.get(key) === pairs) this.fields.delete(key);
    }
    this.origin = null;
  }

  store(origin) {
    try {
      const kept = { fields: [...this.fields], origin: this.origin ?? origin };
      if (this.isEmpty) localStorage.removeItem(this.storageKey);
      else localStorage.setItem(this.storageKey, JSON.stringify(kept));
    } catch {
      // Without storage, edits still wait in memory for as long as the tab is open.
    }
  }
}
