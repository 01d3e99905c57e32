//! Writes strings and integers without `core::fmt`, which spares a repeated class a third of its time.
//!
//! A reference takes any `Display`, and stable Rust can't specialize a trait. A browser makes too
//! few styles for this to earn its bytes.

use std::any::TypeId;

/// A value of one of the types that most references have.
pub(super) enum Common<'a> {
    Text(&'a str),
    Integer(i64),
}

impl<'a> Common<'a> {
    /// `value`, if it is of such a type. The optimizer decides that for each `T`.
    #[inline]
    pub fn of<T: ?Sized>(value: &'a T) -> Option<Self> {
        macro_rules! try_types {
            ($($type:ty => $convert:expr,)+) => {$(
                if typeid::of::<T>() == TypeId::of::<$type>() {
                    // SAFETY: `T` is this type, but for its lifetimes. Those outlive `'a`, since
                    // `value` is borrowed for that long, and each of these types is covariant. So
                    // `value` is valid as a reference to the type with `'a` for all its lifetimes,
                    // and what is made of it here is bound to `'a` by `Self`.
                    #[expect(unsafe_code, reason = "docs/benchmarks.md has what it gains")]
                    let value = unsafe { &*std::ptr::from_ref(value).cast::<$type>() };
                    return $convert(value);
                }
            )+};
        }
        try_types! {
            &str => |text: &&'a str| Some(Self::Text(text)),
            String => |text: &'a String| Some(Self::Text(text)),
            &String => |text: &&'a String| Some(Self::Text(text)),
            u8 => Self::integer,
            u16 => Self::integer,
            u32 => Self::integer,
            u64 => Self::integer,
            usize => Self::integer,
            i16 => Self::integer,
            i32 => Self::integer,
            i64 => Self::integer,
        }
        None
    }

    #[inline]
    fn integer(number: &(impl TryInto<i64> + Copy)) -> Option<Self> {
        (*number).try_into().ok().map(Self::Integer)
    }
}

/// Appends `number` as `Display` does.
#[inline]
pub(super) fn push_integer(number: i64, text: &mut String) {
    let mut digits = [0; 19];
    let mut start = digits.len();
    let mut rest = number.unsigned_abs();
    for digit in digits.iter_mut().rev() {
        *digit = (rest % 10) as u8;
        rest /= 10;
        start -= 1;
        if rest == 0 {
            break;
        }
    }
    if number < 0 {
        text.push('-');
    }
    // The mask shows the optimizer that each is one byte of UTF-8.
    digits[start..].iter().for_each(|digit| text.push(char::from(b'0' | digit & 0xf)));
}
