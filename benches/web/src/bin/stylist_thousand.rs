//! A thousand styles.

web::many!(stylist::css);
