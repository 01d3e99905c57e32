//! A thousand elements with no style.

web::many!(web::unstyled);
