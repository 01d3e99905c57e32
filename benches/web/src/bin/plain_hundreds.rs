//! Three hundred elements with no style.

web::many!(web::unstyled, [0 1 2]);
