# The crate whose builds ./builds and ./check-cost time.

# generate CASE BLOCKS VALUE writes CASE/src/main.rs, for istf unless CASE is `stylist`. No two blocks are
# equal, and VALUE is in the first.
generate() {
  local library=istf type=Style class='style_%d().class()'
  if [ "$1" = stylist ]; then
    library=stylist type=StyleSource class='stylist::Style::new(style_%d()).unwrap().get_class_name()'
  fi
  for n in $(seq "$2"); do
    echo "fn style_$n() -> $library::$type {
    $library::css! {
        display: flex;
        z-index: $((n == 1 ? $3 : n));
        padding: ${n}px 16px;
        width: calc(100% - ${n}px);
        color: rgb($((n % 256)) 40 90);
        background: white;
        border: 1px solid #ccc;
        transition: opacity ${n}ms ease-in;
        &:hover { box-shadow: 0 1px ${n}px rgba(0, 0, 0, 0.2); }
        @media (min-width: ${n}px) { font-size: 1.25rem; }
    }
}"
  done
  echo 'fn main() {'
  printf "    println!(\"{}\", $class);\n" $(seq "$2")
  echo '}'
} >"$1/src/main.rs"
