//! Uses the shared styles only by their classes, so that a test can look for their CSS in a release
//! build.

fn main() {
    look::RESET.inject();
    let tile = look::tile(std::env::args().count() as u32);
    println!("{} {} {}", look::LAYOUT.class(), look::CARD.class(), look::BUTTON.class());
    println!("{} {}", tile.class(), tile.style());
}
