# The steps of ./build and ./extract. Their packages and features are the same each time, so that no
# dependency is compiled twice.
export CARGO_TARGET_DIR=target CARGO_INCREMENTAL=0
wasm=wasm32-unknown-unknown
native=(--workspace --features checks/native,example-yew/ssr,example-leptos/ssr,example-dioxus/server)

# build_client APP MODE. One app at a time: Leptos and Dioxus's fullstack client can't be linked into one module.
build_client() {
  local features=example-$1/$2
  case $1-$2 in
    dioxus-csr) features=example-dioxus/web ;;
    dioxus-hydrate) features=example-dioxus/web,example-dioxus/fullstack ;;
  esac
  # With debug assertions, Dioxus looks for the hot-reload socket of `dx serve`.
  cargo build --target $wasm -p checks -p "example-$1" -F "checks/$2,$features" \
    --config profile.dev.package.dioxus-web.debug-assertions=false
}

# build_utilities [--bin APP]
build_utilities() {
  cargo build --target $wasm -p checks -p example-yew -p example-utilities -p example-tailwind \
    -F checks/csr,example-yew/csr "$@"
}

# bind MODULE FOLDER NAME
bind() {
  target/debug/bind "target/$wasm/debug/$1.wasm" "$2" "$3"
}

# bind_page MODULE FOLDER HTML [MORE_HEAD]
bind_page() {
  bind "$1" "$2" "$1"
  local script="<script type=\"module\">import init from \"/$1.js\"; init();</script>"
  sed -e /data-trunk/d -e "s|</head>|${4:-}$script</head>|" "$3" >"$2/index.html"
}
