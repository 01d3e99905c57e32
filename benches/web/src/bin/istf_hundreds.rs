//! Three hundred static styles.

web::many!(istf::css, [0 1 2]);
