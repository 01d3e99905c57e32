//! A list of eight utilities, and one with a condition.

web::hello!(|count| istf::tw!(
    "flex px-4 py-2 rounded hover:opacity-80 md:p-6 animate-spin container",
    "font-bold" => count > 3,
));
