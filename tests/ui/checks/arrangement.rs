fn main() {
    let _ = istf::css! {
        margin: 1px 2px 3px 4px 5px;
        margin: 0, auto;
        transition-property: color opacity;
        box-shadow: 1px red;
        font: bold 12px;
        border: solid dashed;
        color: red,;
    };
}
