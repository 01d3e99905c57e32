//! A thousand styles.

web::many!(istf::css);
