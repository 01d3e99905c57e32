//! A thousand styles.

web::thousand!(istf::css);
