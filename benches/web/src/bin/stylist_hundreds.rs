//! Three hundred static styles.

web::many!(stylist::css, [0 1 2]);
