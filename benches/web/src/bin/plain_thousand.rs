//! A thousand elements with no style.

web::thousand!(web::unstyled);
