//! A thousand styles.

web::thousand!(stylist::css);
