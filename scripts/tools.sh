# shellcheck shell=bash
# Finds or installs the tools. The other scripts source this from the root of the checkout.
# What is built here goes in one cache folder, and each step is skipped when its result is there.

readonly WASM=wasm32-unknown-unknown
# Leptos erases the types of views, so that it is not compiled anew for each of them. The rest is for wasm-split.
readonly WASM_FLAGS="--cfg erase_components --cfg split -Clink-arg=--emit-relocs"
readonly LEPTOSFMT_VERSION=0.1.33
readonly SPLIT_VERSION=0.2.4
readonly TRUNK_VERSION=0.21.14
readonly CACHE=${PIVOTLAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pivotlab}
export PATH="$CACHE/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

apt_get() {
  local as_root=(env)
  ((EUID == 0)) || as_root=(sudo env)
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive \
    apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300 "$@" >/dev/null
}

# Installs the Debian packages that are missing. Fails where there is no apt, or it lacks one of them.
install_packages() {
  have apt-get || return 1
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "Installing with apt: ${missing[*]}"
  if [[ -z ${apt_updated:-} ]]; then
    # One unreachable source need not stop the installation.
    apt_get update || true
    apt_updated=1
  fi
  apt_get install -y --no-install-recommends "${missing[@]}"
}

# provide PROGRAM PACKAGE...: succeeds once the program is on PATH.
provide() {
  have "$1" || { install_packages "${@:2}" && have "$1"; }
}

has_wasm_target() {
  have rustc && [[ -d $(rustc --print target-libdir --target "$WASM" 2>/dev/null) ]]
}

# A compiler with the wasm32 standard library: the one on PATH, else rustup's, else Debian's.
need_rust() {
  provide cc build-essential || fail "Rust needs a C compiler to link with. Install one, then run this again."
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$WASM_FLAGS
  if has_wasm_target; then return; fi
  if [[ ! -d $CACHE/debian ]] && have rustup; then
    say "Installing Rust's WebAssembly target with rustup"
    if rustup target add "$WASM" && has_wasm_target; then return; fi
    say "rustup could not install it; using Debian's compiler instead"
  fi
  use_debian_rust
}

# Debian ships the standard library's source but not its wasm32 build, so that is made here, once per compiler.
use_debian_rust() {
  local no_way="Rust for WebAssembly is missing. Install Rust from https://rustup.rs, then run this again."
  install_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web || fail "$no_way"
  local llvm version tool
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  version=$(/usr/bin/rustc -V | cksum | cut -d ' ' -f 1)
  install_packages "lld-$llvm" || fail "$no_way"

  mkdir -p "$CACHE/debian/bin"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$CACHE/debian/bin/$tool"
  done
  # Cargo prefers the subcommands in its own bin folder, which are rustup's, unless PATH ranks that folder.
  export PATH="$CACHE/debian/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  # It would override the target's flags, and lose the sysroot.
  unset RUSTFLAGS

  local sysroot=$CACHE/debian/sysroot-$version
  [[ -d $sysroot ]] || build_sysroot "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="$WASM_FLAGS --sysroot=$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="wasm-ld-$llvm"
  # Two compilers in one folder would keep rebuilding each other's work.
  export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target/debian}
}

build_sysroot() {
  say "Building Rust's standard library for WebAssembly (about 2 minutes, once)"
  local work=$CACHE/debian/work
  local lib=$work/sysroot/lib/rustlib/$WASM/lib
  rm -rf "$work"
  cargo new --quiet --lib --vcs none --name empty "$work"
  (cd "$work" && RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    cargo build --quiet --release --target "$WASM" --target-dir target -Zbuild-std=std,panic_abort)
  mkdir -p "$lib"
  cp "$work/target/$WASM"/release/deps/*.{rlib,rmeta} "$lib"
  # Moved last, so that an interrupted build is never taken for a finished one.
  mv "$work/sysroot" "$1"
  rm -rf "$work"
}

# Unoptimised tools build in a fraction of the time, and run fast enough.
cargo_install() {
  cargo install --quiet --force --root "$CACHE" --target-dir "$CACHE/build" \
    --debug --config profile.dev.debug=false "$@"
  rm -rf "$CACHE/build"
  hash -r
}

need_site_tools() {
  if [[ $(trunk --version 2>/dev/null) != "trunk ${TRUNK_VERSION%.*}".* ]]; then
    say "Installing trunk $TRUNK_VERSION into $CACHE (about 5 minutes, once)"
    cargo_install --locked "trunk@$TRUNK_VERSION"
  fi
  local wanted
  wanted=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"$/\1/p;}' Cargo.lock)
  if [[ $(wasm-bindgen --version 2>/dev/null | cut -d ' ' -f 2) != "$wanted" ]]; then
    say "Installing wasm-bindgen $wanted into $CACHE (about 2 minutes, once)"
    cargo_install --bin wasm-bindgen "wasm-bindgen-cli@$wanted"
  fi
  if ! grep -qs "wasm_split_cli_support $SPLIT_VERSION " "$CACHE/.crates.toml"; then
    say "Installing wasm-split $SPLIT_VERSION into $CACHE (about a minute, once)"
    cargo_install --locked --features build-binary "wasm_split_cli_support@$SPLIT_VERSION"
  fi
}

# wasm-opt, the linters and Playwright.
need_node_packages() {
  provide npm nodejs npm || fail "Node.js 20 or later is missing. Install it from https://nodejs.org, then run this again."
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "Installing the npm packages of package.json into node_modules"
    npm ci --include=dev --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-lock.json
  fi
}

need_test_tools() {
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  if [[ $(leptosfmt --version 2>/dev/null) != "leptosfmt $LEPTOSFMT_VERSION" ]]; then
    say "Installing leptosfmt $LEPTOSFMT_VERSION into $CACHE (about 2 minutes, once)"
    cargo_install --locked "leptosfmt@$LEPTOSFMT_VERSION"
  fi
  provide shellcheck shellcheck || fail "shellcheck is missing. Install it, then run this again."
  if ! provide chromium chromium fonts-dejavu-core fonts-liberation; then
    say "Installing Playwright's Chromium"
    playwright install chromium
  fi
  provide chromium-headless-shell chromium-headless-shell || say "Without Chromium's headless shell, the browser tests may be slower"
  # Other programs that the tests compare with, or run in.
  provide glpsol glpk-utils || without glpsol
  provide lp_solve lp-solve || without lp_solve
  install_packages texlive-latex-base texlive-latex-recommended texlive-pictures || have pdflatex || without pdflatex
  have firefox || provide firefox-esr firefox-esr || without Firefox
  install_packages webkit2gtk-driver xvfb xauth || without WebKit
}

without() {
  [[ -z ${CI:-} ]] || fail "$1 could not be installed, and CI skips nothing."
  say "$1 could not be installed, so the tests that need it are skipped"
}
