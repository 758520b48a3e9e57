// A table that scrolls inside its frame must be reachable by keyboard, and one that fits must not be a tab stop.

const overflowWatcher = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const frame = target.closest(".scroll");
    if (!frame) continue;
    if (frame.scrollWidth > frame.clientWidth || frame.scrollHeight > frame.clientHeight) frame.setAttribute("tabindex", "0");
    else frame.removeAttribute("tabindex");
  }
});

/**
 * @param {Element} frame
 * @param {Element} content
 */
function watchOverflow(frame, content) {
  overflowWatcher.observe(frame);
  overflowWatcher.observe(content);
}

Object.assign(window, { watchOverflow });
