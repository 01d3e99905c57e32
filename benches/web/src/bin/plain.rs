//! No style.

web::hello!(|count| yew::Classes::from("button"));
