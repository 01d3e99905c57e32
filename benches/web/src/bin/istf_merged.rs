//! The list of `istf_condition`, merged with another.

use istf::{merge, tw};

web::hello!(|count| merge!(
    tw!(
        "flex px-4 py-2 rounded hover:opacity-80 md:p-6 animate-spin container",
        "font-bold" => count > 3,
    ),
    tw!("p-4"),
));
