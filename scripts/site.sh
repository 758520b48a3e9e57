# shellcheck shell=bash
# Builds the site. The other scripts source this after tools.sh.

# split_module MODULE FOLDER: cuts the page's module into those that src/bin/web/modules.rs names.
split_module() {
  local input is_current=1
  for input in "$1" scripts/site/{pack,chunks,binaryen}.js; do
    [[ $2/modules.json -nt $input ]] || is_current=0
  done
  ((is_current == 0)) || return 0
  rm -rf "$2"
  mkdir -p "$2"
  wasm-split-cli --out-name web "$1" "$2" >/dev/null
  wasm-bindgen --target web --keep-lld-exports --no-typescript --out-dir "$2" "$2/web.wasm"
  node scripts/site/pack.js "$2"
}

# Leaves the optimised site in dist/.
build_site() {
  cargo fetch --quiet --locked
  # Most of the compiling is done on one core, so any tools that are missing can use the others meanwhile.
  (
    need_node_packages
    need_site_tools
  ) &
  local tools=$! status=0
  say "Building the site (about 4 minutes the first time)"
  cargo build --locked --profile site --target "$WASM" --no-default-features --features web --bin web || status=$?
  wait "$tools"
  ((status == 0)) || return "$status"
  hash -r

  local built=${CARGO_TARGET_DIR:-target}/$WASM/site
  split_module "$built/web.wasm" "$built/split" &
  local splitting=$!
  # trunk refuses NO_COLOR=1, the usual way to write it.
  env -u NO_COLOR trunk build --release --locked --offline
  wait "$splitting"
  node scripts/site/modules.js dist "$built/split"
  node scripts/site/finish.js dist
}
