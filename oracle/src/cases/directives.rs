//! The comments in which a case file says what it is about. Being comments, they leave it an ordinary program.
//!
//! ```text
//! C     case-format: 1              1 if it is left out
//! C     clause: 6.1.5, F2018 10.1.5.2.2, F2018 16.9 MODULO
//! C     dialect: f77
//! C     expect: INTEGER*4 -2        one for each printed item, or each element of an array, in order
//! C     invalid: 6.6 integer-division-by-zero
//! ```

use fortsmith_engine::{SourceForm, Type};

/// The version of the comments' syntax.
pub(crate) const FORMAT: u64 = 1;

/// What a file's comments say, each with its line.
#[derive(Default)]
pub(super) struct Directives<'a> {
    pub(super) format: Option<(usize, u64)>,
    pub(super) clauses: Vec<String>,
    pub(super) dialect: Option<(usize, &'a str)>,
    pub(super) expected: Vec<(usize, &'a str)>,
    pub(super) invalid: Option<(usize, &'a str)>,
}

impl<'a> Directives<'a> {
    pub(super) fn of(source: &'a str, form: SourceForm) -> Directives<'a> {
        let mut directives = Directives::default();
        for (index, line) in source.lines().enumerate() {
            let after_code = || {
                let line = form.without_sequence_number(line);
                line.rfind("! expect:").map(|start| &line[start + 1..])
            };
            let Some((key, text)) =
                form.comment(line).or_else(after_code).and_then(|comment| comment.trim().split_once(':'))
            else {
                continue;
            };
            let entry = (index + 1, text.trim());
            let starts_with_clause = leading_clause(entry.1).is_some();
            // A comment that only happens to start with one of these words is left alone.
            match key.to_ascii_lowercase().as_str() {
                "clause" if starts_with_clause => directives.clauses.extend(clauses(entry.1)),
                "case-format" => directives.format = entry.1.parse().ok().map(|format| (entry.0, format)),
                "dialect" => directives.dialect = Some(entry),
                "expect"
                    if entry.1.split(' ').next().is_some_and(|ty| {
                        Type::ALL
                            .iter()
                            .any(|known| ty.to_ascii_uppercase().starts_with(&format!("{}*", known.keyword())))
                    }) =>
                {
                    directives.expected.push(entry)
                }
                "invalid" if starts_with_clause => directives.invalid = Some(entry),
                _ => {}
            }
        }
        directives
    }
}

/// The clause that a text starts with, and the rest of the text: `6.1.5`, `F2018 10.1.12` or `F2018 16.9 MODULO`.
pub(super) fn leading_clause(text: &str) -> Option<(String, &str)> {
    const PREFIX: &str = "F2018";
    /// The clause whose subclauses are cited by the name of their intrinsic.
    const INTRINSICS: &str = "16.9";
    let is_number = |word: &str| word.starts_with(|first: char| first.is_ascii_digit());
    let is_name = |word: &str| {
        let is_upper = word.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit() || byte == b'_');
        is_upper && word.starts_with(|first: char| first.is_ascii_uppercase()) && word != PREFIX
    };
    let (first, rest) = first_word(text);
    if first != PREFIX {
        return is_number(first).then(|| (first.to_owned(), rest));
    }
    let (number, rest) = first_word(rest);
    match first_word(rest) {
        (name, rest) if number == INTRINSICS && is_name(name) => Some((format!("{PREFIX} {number} {name}"), rest)),
        _ => is_number(number).then(|| (format!("{PREFIX} {number}"), rest)),
    }
}

/// Every clause in a text. Other words are passed over.
fn clauses(mut text: &str) -> Vec<String> {
    let mut found = Vec::new();
    while !text.is_empty() {
        let clause = leading_clause(text);
        text = clause.as_ref().map_or(first_word(text).1, |clause| clause.1);
        found.extend(clause.map(|clause| clause.0));
    }
    found
}

fn first_word(text: &str) -> (&str, &str) {
    let text = text.trim_start_matches([' ', ',']);
    text.split_once([' ', ',']).unwrap_or((text, ""))
}

#[cfg(test)]
mod tests {
    #[test]
    fn clauses_of_both_standards_are_read() {
        for (text, expected) in [
            ("6.1.5, 6.6 and 15.10", "6.1.5|6.6|15.10"),
            ("F2018 10.1.5.2.1", "F2018 10.1.5.2.1"),
            ("F2018 16.9 BESSEL_J0, F2018 16.9 F2018 7.4.3.1 6.6", "F2018 16.9 BESSEL_J0|F2018 16.9|F2018 7.4.3.1|6.6"),
            ("F2018 10.1.12 MAX", "F2018 10.1.12"),
            ("F2018", ""),
        ] {
            assert_eq!(super::clauses(text).join("|"), expected, "{text}");
        }
    }
}
