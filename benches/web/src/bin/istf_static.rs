//! One static style.

web::hello!(|count| istf::css! {
    display: flex; padding: 8px 16px; border: none; border-radius: 4px;
    color: teal; width: 120px;
    &:hover { opacity: 0.8; }
    @media (min-width: 600px) { padding: 12px 24px; }
});
