// Asks the browser not to delete what is stored. Otherwise Safari does so after seven days without a visit.

let hasAskedToPersist = false;

function askToPersist() {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  // Pages on plain HTTP have no storage manager.
  navigator.storage?.persist?.().catch(() => {});
}

/** @returns {Promise<boolean>} whether the browser has agreed */
async function isStoragePersistent() {
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}

Object.assign(window, { askToPersist, isStoragePersistent });
