//! A list of texts as one text: each is its length, a colon and itself.

/// Appends a field.
pub fn push(field: &str, out: &mut String) {
    push_number(field.len() as u64, out);
    out.push_str(field);
}

/// Appends a number, which is read with [`Fields::number`].
pub fn push_number(number: u64, out: &mut String) {
    push_digits(number, out);
    out.push(':');
}

/// Appends the number of `items`, and then each as `push_item` writes it.
pub fn push_list<T>(items: &[T], out: &mut String, push_item: impl Fn(&T, &mut String)) {
    push_number(items.len() as u64, out);
    items.iter().for_each(|item| push_item(item, out));
}

/// An extraction writes many short numbers, for which `write!` is slow.
fn push_digits(number: u64, out: &mut String) {
    if number > 9 {
        push_digits(number / 10, out);
    }
    out.push(char::from(b'0' + (number % 10) as u8));
}

/// What is left of a list. Each method gives `None` where the list isn't as expected.
pub struct Fields<'a>(pub &'a str);

impl<'a> Fields<'a> {
    /// Takes a number.
    pub fn number(&mut self) -> Option<u64> {
        let (digits, rest) = self.0.split_once(':')?;
        self.0 = rest;
        digits.parse().ok()
    }

    /// Takes a number that counts or indexes something.
    pub fn index(&mut self) -> Option<usize> {
        self.number()?.try_into().ok()
    }

    /// Takes a field.
    pub fn text(&mut self) -> Option<&'a str> {
        let length = self.index()?;
        let (field, rest) = self.0.split_at_checked(length)?;
        self.0 = rest;
        Some(field)
    }

    /// Takes a count, and then that many of what `read` takes.
    pub fn list<T>(&mut self, mut read: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        // Collecting would add twenty functions for each caller to every build.
        let mut items = Vec::new();
        for _ in 0..self.index()? {
            items.push(read(self)?);
        }
        Some(items)
    }
}
