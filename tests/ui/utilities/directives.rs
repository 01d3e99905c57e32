fn main() {
    let size = 4;
    let _ = istf::css! {
        @apply flex itallic;
        color: theme(colors.bleu.500);
        top: theme(colors.black);
        @screen medium { @apply p-${size}; }
        colr: red;
    };
}
