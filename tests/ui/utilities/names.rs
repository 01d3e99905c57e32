fn main() {
    let _ = istf::tw!("flex-colum text-bleu-500", "hovr:underline sm:(p-4" => true);
}
