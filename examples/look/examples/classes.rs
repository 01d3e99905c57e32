//! Uses the shared styles only by their classes, so that a test can look for their CSS in a release
//! build.

use look::Tone;

fn main() {
    look::install();
    let count = std::hint::black_box(1_usize);
    let tile = look::tile(count as u32);
    println!("{} {} {}", look::LAYOUT.class(), look::CARD.class(), look::BUTTON.class());
    println!("{} {}", tile.class(), tile.style());

    // These fold: a constant, a partial and a choice in the one, and keyframes in the other.
    let tone = [Tone::Primary, Tone::Quiet, Tone::Danger][count % 3];
    println!("{} {}", look::button(tone).class(), look::spinner().class());
}
