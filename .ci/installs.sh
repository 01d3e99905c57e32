# What .ci/tools and the scripts beside it need, each function installing one thing unless it is there already.
# Source it in the root of the checkout.
tools=$HOME/.cache/istf-tools
PATH=$PWD/target/debug:$tools/bin:$tools/conda/bin:$tools/npm/node_modules/.bin:$PATH
export CARGO_INCREMENTAL=0 NO_DOWNLOADS=1 DX_TELEMETRY_ENABLED=0 TRUNK_OFFLINE=true TRUNK_SKIP_VERSION_CHECK=true

# has PROGRAM VERSION
has() {
  [[ $("$1" --version 2>/dev/null) == *"$2"* ]]
}

# from_crates PACKAGE VERSION [OPTION…]. An unoptimized tool is ready far sooner.
from_crates() {
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --force --debug --root "$tools" "$1@$2" "${@:3}"
}

# from_conda PACKAGE
from_conda() {
  local action=create
  [ ! -d "$tools/conda" ] || action=install
  micromamba $action --yes --quiet --prefix "$tools/conda" --channel conda-forge "$1"
}

# The workspace's tests have built it already, with the usual toolchain. So this comes first.
need_istf() {
  cargo build --quiet --workspace
}

use_debians_rust() {
  local toolchain
  toolchain=$(.ci/wasm-toolchain)
  eval "$toolchain"
}

need_wasm_target() {
  local target=wasm32-unknown-unknown
  if [ -d "$(rustc --print target-libdir --target $target)" ]; then return; fi
  if [ -d "$HOME/.cache/istf-wasm-toolchain" ] || ! rustup target add $target; then use_debians_rust; fi
}

# It must have the version of the library, which the apps take from the examples' lock.
wasm_bindgen_version() {
  sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p}' examples/Cargo.lock
}

need_wasm_bindgen() {
  local version
  version=$(wasm_bindgen_version)
  has wasm-bindgen "$version" || from_crates wasm-bindgen-cli "$version" --bin wasm-bindgen --no-default-features
}

# For benchmarks. The unoptimized one would add seconds to each rebuild by Trunk.
need_optimized_wasm_bindgen() {
  PATH=$tools/optimized/bin:$PATH
  cargo install --quiet --root "$tools/optimized" "wasm-bindgen-cli@$(wasm_bindgen_version)" --bin wasm-bindgen
}

need_trunk() {
  if has trunk 0.21.; then return; fi
  if command -v micromamba >/dev/null && from_conda trunk=0.21; then return; fi
  from_crates trunk 0.21.14 --locked --no-default-features --features rustls
}

need_wasm_opt() {
  command -v wasm-opt >/dev/null || from_conda binaryen
}

need_dx() {
  has esbuild 0.27.3 || npm install --silent --no-audit --no-fund --prefix "$tools/npm" esbuild@0.27.3
  has dx 0.7.10 || from_crates dioxus-cli 0.7.10 --locked
}

need_leptosfmt() {
  has leptosfmt 0.1.33 || from_crates leptosfmt 0.1.33 --locked
}

need_cargo_leptos() (
  if has cargo-leptos 0.3.11; then return; fi
  # It needs Rust 1.96.
  [ "$(rustc --version | cut -d . -f 2)" -ge 96 ] || use_debians_rust
  from_crates cargo-leptos 0.3.11 --locked --features no_downloads
)

# need_editor PACKAGE=VERSION. Each has a folder of its own, since their libraries conflict.
need_editor() {
  local folder=$tools/editors/${1/=/-}
  [ -d "$folder" ] || micromamba create --yes --quiet --prefix "$folder" --channel conda-forge "$1"
  PATH=$PATH:$folder/bin
}

need_debians() {
  dpkg -s "$@" >/dev/null 2>&1 || { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@"; }
}

# It must match the compiler whose macros it loads.
need_rust_analyzer() {
  use_debians_rust
  export ISTF_TOOLCHAIN=$HOME/.cache/istf-wasm-toolchain/usr
  [ -x "$ISTF_TOOLCHAIN/bin/rust-analyzer" ] || (
    cd "$(mktemp -d)"
    apt-get download -qq rust-web-analyzer
    dpkg -x ./*.deb "$ISTF_TOOLCHAIN/.."
    rm -r "$PWD"
  )
}
