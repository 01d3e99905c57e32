//! Compares the labels and the decoders with those of encoding_rs, which are Firefox's.

use super::{LABELS, decoders, labelled};
use encoding_rs::{DecoderResult, Encoding};

/// The text up to the first error, and whether there is none.
fn expected(name: &str, bytes: &[u8]) -> (String, bool) {
    let encoding = Encoding::for_label(name.as_bytes()).unwrap();
    let mut text = String::with_capacity(3 * bytes.len() + 8);
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    (text, result == DecoderResult::InputEmpty)
}

fn compare(name: &str, bytes: &[u8]) {
    let mut text = String::new();
    let is_whole = decoders::decode(name, bytes, &mut text).is_some();
    assert!(
        (text, is_whole) == expected(name, bytes),
        "{name}: {:x?}",
        &bytes[..bytes.len().min(24)]
    );
}

/// Compares all the valid `sequences` as one text, and a sample of the others.
fn compare_all(name: &str, sequences: impl Iterator<Item = Vec<u8>>) {
    let (valid, invalid): (Vec<_>, Vec<_>) = sequences.partition(|own| expected(name, own).1);
    compare(name, &valid.concat());
    invalid.iter().step_by(invalid.len() / 12 + 1).for_each(|own| compare(name, own));
}

#[test]
fn each_label_names_the_same_encoding() {
    let labels: Vec<&str> = LABELS.lines().flat_map(|line| line.split(' ').skip(1)).collect();
    assert_eq!(labels.len(), 228, "the Encoding Standard has so many");
    for label in labels.into_iter().chain(["", "utf-32", "latin1 l1", "\x0blatin1"]) {
        let label = format!("\x0c {}\n", label.to_uppercase());
        let encoding = Encoding::for_label(label.as_bytes());
        assert_eq!(labelled(label.as_bytes()), encoding.map(|own| own.output_encoding().name()));
    }
}

#[test]
fn each_sequence_of_bytes_is_the_same_character() {
    for name in LABELS.lines().filter_map(|line| line.split(' ').next()) {
        compare_all(name, (0..=u8::MAX).map(|byte| vec![byte]));
    }
    let pairs = |start: &'static [u8]| {
        (0..=u16::MAX).map(move |pair| [start, &pair.to_be_bytes()].concat())
    };
    for name in ["Big5", "EUC-JP", "EUC-KR", "GBK", "Shift_JIS", "UTF-16BE", "UTF-16LE"] {
        compare_all(name, pairs(b"").skip(0x8000));
    }
    compare_all("EUC-JP", pairs(b"\x8f").skip(0x8000));
    compare_all("ISO-2022-JP", pairs(b"\x1b$B").take(0x8000));
    let numbers = (0..40_000_u32).chain(188_990..189_010).chain(1_237_570..1_237_580);
    let digits = [(12600, 126, 0x81), (1260, 10, 0x30), (10, 126, 0x81), (1, 10, 0x30)];
    let bytes =
        |number: u32| digits.map(|(unit, count, zero)| (number / unit % count + zero) as u8);
    compare_all("gb18030", numbers.map(|number| bytes(number).to_vec()));
}

#[test]
fn escapes_and_surrogates_are_read_alike() {
    let escapes: [&[u8]; 6] = [b"\x1b(B", b"\x1b(J", b"\x1b(I", b"\x1b$@", b"\x1b(", b""];
    for escape in escapes {
        for rest in [&b"\\~!_"[..], b"`\n", b"\x0e", b"\x80", b"0", b"\x1b(Ba", b"0!\x1b(B"] {
            compare("ISO-2022-JP", &[b"a", escape, rest].concat());
        }
    }
    for bytes in [&b"\xd8\x3d\xde\x00"[..], b"\0a\xd8\x3d\0a", b"\0a\xde\x00", b"\0a\0"] {
        compare("UTF-16BE", bytes);
    }
}
