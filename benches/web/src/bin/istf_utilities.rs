//! A static list of eight utilities, with the preflight.

web::hello!(|count| istf::tw!(
    "flex px-4 py-2 rounded hover:opacity-80 md:p-6 animate-spin container"
));
