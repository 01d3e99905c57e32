//! Rust's arithmetic, on numbers whose types are only partly written.

use std::fmt;

#[derive(Clone, Copy)]
pub enum Number {
    Integer(i128),
    /// It is worked out in both widths, since only a later use may say which it has.
    Float {
        single: f32,
        double: f64,
        is_single: bool,
    },
}

impl Number {
    /// The value of a literal, such as `0x1f`, `4_u8` or `1.5e3`.
    pub fn parse(literal: &str) -> Option<Self> {
        let literal = literal.replace('_', "");
        let (radix, rest) = match literal.split_at_checked(2) {
            Some(("0x", rest)) => (16, rest),
            Some(("0o", rest)) => (8, rest),
            Some(("0b", rest)) => (2, rest),
            _ => (10, &*literal),
        };
        let starts_suffix = |letter| letter == 'i' || letter == 'u' || letter == 'f' && radix == 10;
        let (digits, suffix) = rest.split_at(rest.find(starts_suffix).unwrap_or(rest.len()));
        if !suffix.starts_with('f')
            && let Ok(integer) = i128::from_str_radix(digits, radix)
        {
            return Some(Self::Integer(integer));
        }
        Some(Self::Float {
            single: digits.parse().ok()?,
            double: digits.parse().ok()?,
            is_single: suffix == "f32",
        })
    }

    /// The number, once it is known to have the type with this name.
    pub fn declared(self, name: &str) -> Self {
        match self {
            Self::Float { single, double, .. } if name == "f32" => {
                Self::Float { single, double, is_single: true }
            }
            _ => self,
        }
    }

    /// `self as name`
    pub fn cast(self, name: &str) -> Option<Self> {
        macro_rules! casts {
            ($($integer:ident)+) => {
                match (self, name) {
                    $(
                        (Self::Integer(value), stringify!($integer)) => Self::Integer(value as $integer as i128),
                        (_, stringify!($integer)) => Self::Integer(self.exact() as $integer as i128),
                    )+
                    (_, "f32" | "f64") => {
                        let double = self.exact();
                        Self::Float { single: double as f32, double, is_single: name == "f32" }
                    }
                    _ => return None,
                }
            };
        }
        Some(casts!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 usize))
    }

    fn exact(self) -> f64 {
        match self {
            Self::Integer(value) => value as f64,
            Self::Float { single, is_single: true, .. } => single.into(),
            Self::Float { double, .. } => double,
        }
    }

    pub fn negated(self) -> Option<Self> {
        match self {
            Self::Integer(value) => value.checked_neg().map(Self::Integer),
            Self::Float { single, double, is_single } => {
                Some(Self::Float { single: -single, double: -double, is_single })
            }
        }
    }

    /// `self + other`, for each of `+ - * / %`.
    pub fn apply(self, operator: char, other: Self) -> Option<Self> {
        macro_rules! float {
            ($left:ident, $right:ident) => {
                match operator {
                    '+' => $left + $right,
                    '-' => $left - $right,
                    '*' => $left * $right,
                    '/' => $left / $right,
                    _ => $left % $right,
                }
            };
        }
        match (self, other) {
            (Self::Integer(left), Self::Integer(right)) => match operator {
                '+' => left.checked_add(right),
                '-' => left.checked_sub(right),
                '*' => left.checked_mul(right),
                '/' => left.checked_div(right),
                _ => left.checked_rem(right),
            }
            .map(Self::Integer),
            (
                Self::Float { single, double, is_single },
                Self::Float {
                    single: other_single,
                    double: other_double,
                    is_single: is_other_single,
                },
            ) => Some(Self::Float {
                single: float!(single, other_single),
                double: float!(double, other_double),
                is_single: is_single || is_other_single,
            }),
            _ => None,
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(value) => value.fmt(formatter),
            Self::Float { single, is_single: true, .. } => single.fmt(formatter),
            Self::Float { double, .. } => double.fmt(formatter),
        }
    }
}
