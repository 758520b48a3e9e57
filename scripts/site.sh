# shellcheck shell=bash
# Builds the site. The other scripts source this after tools.sh.

shrink_wasm() {
  # Its warnings are about the linker's notes and debugging names, which nothing reads afterwards.
  wasm-opt -Oz --reorder-functions-by-name --strip-debug --strip-producers --enable-bulk-memory \
    --enable-nontrapping-float-to-int --enable-sign-ext --enable-reference-types --enable-multivalue \
    --enable-mutable-globals "$1" -o "$1" 2> >(sed '/unknown name subsection/d; /linking section/d' >&2)
}

# split_module MODULE FOLDER: cuts the page's module into those that src/bin/web/main.rs names.
split_module() {
  [[ $1 -nt $2/done ]] || return 0
  rm -rf "$2"
  mkdir -p "$2"
  wasm-split-cli --out-name web "$1" "$2" >/dev/null
  wasm-bindgen --target web --keep-lld-exports --no-typescript --out-dir "$2" "$2/web.wasm"
  local module
  for module in "$2"/{split,chunk}_*.wasm; do
    if [[ -f $module ]]; then shrink_wasm "$module"; fi
  done &
  shrink_wasm "$2/web_bg.wasm"
  wait "$!"
  touch "$2/done"
}

# Leaves the optimised site in dist/.
build_site() {
  need_node_packages
  need_site_tools
  say "Building the site (a few minutes the first time)"
  cargo fetch --quiet --locked
  # trunk refuses NO_COLOR=1, the usual way to write it.
  env -u NO_COLOR trunk build --release --locked --offline
  local built=${CARGO_TARGET_DIR:-target}/$WASM/site
  split_module "$built/web.wasm" "$built/split"
  node scripts/site/modules.js dist "$built/split"
  node scripts/site/finish.js dist
}
