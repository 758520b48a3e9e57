// Keeps the page working while a browser translates it.
//
// A translator takes text nodes out of the page and puts its own in their place. Leptos would go on changing the nodes
// that were taken out, where nobody sees them. So each is kept in a holder, and when Leptos changes anything there,
// the holder's content goes back into the page in place of the translation. The browser then translates the new text.

/** @typedef {{ standIn: ChildNode, holder: Element }} TakenText `standIn` has the text's place in the page */

/** @type {(node: Node) => boolean} Chrome and Edge wrap their text in this element, which Pivotlab never uses. */
const isTranslation = (node) => node.nodeName === "FONT";

/** @type {WeakMap<Node, TakenText[]>} for each element, the texts that were taken out of it */
const takenFrom = new WeakMap();

/** @param {Node} parent */
function restoreTexts(parent) {
  // A translator merges and splits the texts of a sentence, so they all go back together.
  for (const { standIn, holder } of takenFrom.get(parent) ?? []) standIn.replaceWith(...holder.childNodes);
  takenFrom.delete(parent);
  for (const child of [...parent.childNodes].filter(isTranslation)) child.remove();
  // These changes are not a translator's.
  pageWatcher.takeRecords();
}

/**
 * @param {Node} parent
 * @param {Node} text
 * @param {ChildNode} standIn
 */
function keepText(parent, text, standIn) {
  // An element, since Leptos puts new nodes only beside those whose parent is one.
  const holder = document.createElement("span");
  holder.append(text);
  const earlier = (takenFrom.get(parent) ?? []).filter((taken) => taken.standIn.parentNode === parent);
  takenFrom.set(parent, [...earlier, { standIn, holder }]);
  const watcher = new MutationObserver(() => {
    watcher.disconnect();
    if (takenFrom.get(parent)?.some((taken) => taken.holder === holder)) restoreTexts(parent);
  });
  watcher.observe(holder, { childList: true, characterData: true, subtree: true });
}

const pageWatcher = new MutationObserver((records) => {
  const translated = new Set(records.filter(({ addedNodes }) => [...addedNodes].some(isTranslation)).map(({ target }) => target));
  /** @type {Map<Node, ChildNode>} */
  const standIns = new Map();
  // Latest first, so that the node after a text is in the page or has a stand-in there.
  for (const { target, addedNodes, removedNodes, nextSibling } of records.reverse()) {
    // A pivot swaps nodes in many cells, which are marked as not to be translated.
    const mayBeTranslated = target instanceof HTMLElement && target.translate;
    const isSwap = mayBeTranslated && removedNodes.length === 1 && addedNodes.length === 1 && addedNodes[0].parentNode === target;
    for (const text of removedNodes) {
      if (text.nodeType !== Node.TEXT_NODE || text.parentNode || !(isSwap || translated.has(target))) continue;
      let standIn = /** @type {ChildNode} */ (addedNodes[0]);
      if (translated.has(target)) {
        const next = nextSibling && (standIns.get(nextSibling) ?? nextSibling);
        standIn = target.insertBefore(new Comment(), next?.parentNode === target ? next : null);
      }
      standIns.set(text, standIn);
      keepText(target, text, standIn);
    }
  }
});
pageWatcher.observe(document.documentElement, { childList: true, subtree: true });
