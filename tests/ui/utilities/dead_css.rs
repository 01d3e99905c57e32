fn main() {
    istf::tw!("grid-cols-[auto,12rem] blur-[2] group-data-[state=open]:hidden");
    istf::tw!("peer-checked:hidden");
}
