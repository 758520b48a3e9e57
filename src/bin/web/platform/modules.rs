//! What `assets/modules.js` has found out while fetching wasm modules.

use js_sys::{Reflect, global};

/// Whether the server no longer has this release's files.
pub fn is_site_replaced() -> bool {
    Reflect::has(&global(), &"pivotlabIsReplaced".into()).unwrap_or(false)
}
