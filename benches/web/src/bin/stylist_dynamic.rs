//! One style with a reference.

web::hello!(|count| stylist::css! {
    display: flex; padding: 8px 16px; border: none; border-radius: 4px;
    color: teal; width: ${count}px;
    &:hover { opacity: 0.8; }
    @media (min-width: 600px) { padding: 12px 24px; }
});
