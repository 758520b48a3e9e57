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

# With --no-remove, apt stops rather than take away a package that conflicts with a new one.
apt_get() {
  local as_root=(env)
  ((EUID == 0)) || as_root=(sudo env)
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive \
    apt-get -q --no-remove -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300 "$@" >&2
}

# Installs the Debian packages that are missing. Fails where there is no apt, or it lacks one of them.
install_packages() {
  have apt-get || return 1
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  local how=apt
  ((EUID == 0)) || how="sudo apt"
  say "Installing with $how, which will remove nothing: ${missing[*]}"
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

# is_at_least VERSION LEAST: compares the first two numbers of each.
is_at_least() {
  local major minor least_major least_minor
  IFS=. read -r major minor _ <<<"$1"
  IFS=. read -r least_major least_minor _ <<<"$2"
  ((major > least_major || (major == least_major && minor >= least_minor)))
}

need_node() {
  local least found=none
  least=$(sed -n 's/^ *"node": ">=\(.*\)"$/\1/p' package.json)
  if have node && have npm; then
    found=$(node --version)
    if is_at_least "${found#v}" "$least"; then return; fi
  fi
  fail "Node.js $least or later is needed, with npm (found: $found). Install it from https://nodejs.org, then run this again."
}

need_recent_rust() {
  local least found
  least=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
  found=$(rustc -V | cut -d ' ' -f 2)
  is_at_least "$found" "$least" || fail "Rust $least or later is needed (found: $found). Run \`rustup update\`, then run this again."
}

# A compiler with the wasm32 standard library: the one on PATH, else rustup's, else Debian's.
need_rust() {
  provide cc build-essential || fail "Rust needs a C compiler to link with. Install one, then run this again."
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$WASM_FLAGS
  if has_wasm_target; then
    need_recent_rust
    return
  fi
  if [[ ! -d $CACHE/debian ]] && have rustup; then
    say "Installing Rust's WebAssembly target with rustup"
    if rustup target add "$WASM" && has_wasm_target; then
      need_recent_rust
      return
    fi
    say "rustup could not install it; using Debian's compiler instead"
  fi
  use_debian_rust
}

# Debian ships the standard library's source but not its wasm32 build, so that is made here, once per compiler.
use_debian_rust() {
  # Debian's rustc-web conflicts with its rustc and rustup, so this fails where one of those is installed.
  local no_way="Rust for WebAssembly is missing. Install Rust from https://rustup.rs, then run this again. Nothing was removed."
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

# Unoptimised tools build in a fraction of the time, and run fast enough. They give way to the site's own build.
cargo_install() {
  nice -n 19 cargo install --quiet --force --root "$CACHE" --target-dir "$CACHE/build" \
    --debug --config profile.dev.debug=false "$@"
  rm -rf "$CACHE/build"
  hash -r
}

has_version() {
  hash -r
  [[ $("$1" --version 2>/dev/null) == "$1 $2"* ]]
}

# download PROGRAM VERSION: installs its makers' own build, if scripts/downloads.txt has one that can be reached.
download() {
  local checksum address work=$CACHE/download
  read -r checksum address < <(sed -n "s/^$1 $2 $(uname -s)-$(uname -m) //p" "${PIVOTLAB_DOWNLOADS:-scripts/downloads.txt}") || return 1
  say "Downloading $1 $2 into $CACHE"
  rm -rf "$work"
  mkdir -p "$work" "$CACHE/bin"
  curl --fail --silent --show-error --location --connect-timeout 10 --output "$work/archive" "$address" || return 1
  if [[ $(node -p 'crypto.createHash("sha256").update(fs.readFileSync(0)).digest("hex")' <"$work/archive") != "$checksum" ]]; then
    say "$address does not have the expected checksum, so it is not used"
    return 1
  fi
  tar -xzf "$work/archive" -C "$work" || return 1
  find "$work" -type f -name "$1" -exec mv {} "$CACHE/bin/$1" \;
  rm -rf "$work"
  # It may need a newer C library than this system has.
  has_version "$1" "$2"
}

# from_conda_forge PROGRAM VERSION: installs conda-forge's build, for those who have micromamba.
from_conda_forge() {
  have micromamba || return 1
  say "Installing conda-forge's $1 $2 into $CACHE"
  micromamba create --quiet --yes --prefix "$CACHE/conda/$1" --override-channels --channel conda-forge "$1=$2" >&2 || return 1
  mkdir -p "$CACHE/bin"
  ln -sf "$CACHE/conda/$1/bin/$1" "$CACHE/bin/$1"
  has_version "$1" "$2"
}

compile_trunk() {
  say "Compiling trunk $TRUNK_VERSION into $CACHE (about 3 minutes, once)"
  # Its libdeflate names an x86 option that GCC 16 has dropped. These two leave that code out.
  CFLAGS="${CFLAGS:-} -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ" \
    cargo_install --locked "trunk@$TRUNK_VERSION"
}

need_site_tools() {
  has_version trunk "${TRUNK_VERSION%.*}." ||
    download trunk "$TRUNK_VERSION" || from_conda_forge trunk "$TRUNK_VERSION" || compile_trunk
  local wanted
  wanted=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"$/\1/p;}' Cargo.lock)
  if ! has_version wasm-bindgen "$wanted" && ! download wasm-bindgen "$wanted"; then
    say "Compiling wasm-bindgen $wanted into $CACHE (about 2 minutes, once)"
    cargo_install --bin wasm-bindgen "wasm-bindgen-cli@$wanted"
  fi
  if ! grep -qs "wasm_split_cli_support $SPLIT_VERSION " "$CACHE/.crates.toml"; then
    say "Compiling wasm-split $SPLIT_VERSION into $CACHE (about a minute, once)"
    cargo_install --locked --features build-binary "wasm_split_cli_support@$SPLIT_VERSION"
  fi
}

# Binaryen, esbuild, the linters and Playwright.
need_node_packages() {
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "Installing the npm packages of package.json into node_modules"
    nice -n 19 npm ci --include=dev --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-lock.json
  fi
}

need_test_tools() {
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  if ! has_version leptosfmt "$LEPTOSFMT_VERSION"; then
    say "Compiling leptosfmt $LEPTOSFMT_VERSION into $CACHE (about 2 minutes, once)"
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
