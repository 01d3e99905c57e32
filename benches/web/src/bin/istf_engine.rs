//! A utility that is compiled in the browser, by the default engine.

web::hello!(|count| istf::tw!(format!("p-{count}")));
