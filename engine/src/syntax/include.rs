//! INCLUDE lines (F2018 6.4). The engine reads no files, so its caller puts their text in place before it is read.

use super::form::SourceForm;

impl SourceForm {
    /// The name of the file, if this line is an INCLUDE line.
    ///
    /// ```
    /// use fortsmith_engine::SourceForm;
    /// assert_eq!(SourceForm::Free.included(" include 'sizes.inc' ! N and M"), Some("sizes.inc"));
    /// assert_eq!(SourceForm::Fixed.included("C     INCLUDE 'sizes.inc'"), None);
    /// ```
    pub fn included(self, line: &str) -> Option<&str> {
        const KEYWORD: &str = "INCLUDE";
        let line = self.without_sequence_number(line).trim_start();
        let rest = line
            .get(..KEYWORD.len())
            .filter(|word| word.eq_ignore_ascii_case(KEYWORD))
            .map(|_| line[KEYWORD.len()..].trim_start())?;
        let quote = rest.chars().next().filter(|first| matches!(first, '\'' | '"'))?;
        let (name, after) = rest[1..].split_once(quote)?;
        (after.trim().is_empty() || after.trim_start().starts_with('!')).then_some(name.trim())
    }
}
