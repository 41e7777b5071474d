//! A compiler's release, as the numbers by which releases are put in order.

use std::cmp::Ordering;

/// How a release compares with a bound, in as many numbers as the bound has. So 12.2.0 equals 12, and is before 12.3.
pub(crate) fn compare(release: &str, bound: &str) -> Ordering {
    let (release, bound) = (numbers(release), numbers(bound));
    release.into_iter().chain(std::iter::repeat(0)).take(bound.len()).cmp(bound)
}

/// `24.3-0` has three.
pub(crate) fn numbers(release: &str) -> Vec<u64> {
    release.split(|mark: char| !mark.is_ascii_digit()).map_while(|number| number.parse().ok()).collect()
}

/// The release in a compiler's line about its version. Distributions put their own numbers in parentheses.
pub(crate) fn within(version: &str) -> String {
    let outside = version.split(['(', ')']).step_by(2).collect::<Vec<&str>>().join(" ");
    let words = outside.split_whitespace().map(|word| word.trim_end_matches('.'));
    let mut numbers = words.filter(|word| word.starts_with(|first: char| first.is_ascii_digit()));
    numbers.clone().find(|word| word.contains('.')).or_else(|| numbers.next()).unwrap_or_default().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn releases_are_ordered_by_number() {
        for (release, bound, order) in [
            ("12.2.0", "12", Ordering::Equal),
            ("12.2.0", "12.3", Ordering::Less),
            ("120", "12", Ordering::Greater),
            ("9.5.0", "11", Ordering::Less),
            ("7", "7.2", Ordering::Less),
            ("24.11-0", "24.3", Ordering::Greater),
        ] {
            assert_eq!(compare(release, bound), order, "{release} and {bound}");
        }
    }

    #[test]
    fn a_release_is_found_in_each_vendors_banner() {
        for (version, release) in [
            ("GNU Fortran (Debian 12.2.0-14) 12.2.0", "12.2.0"),
            ("ifx (IFX) 2024.2.0 20240602", "2024.2.0"),
            ("nvfortran 24.3-0 64-bit target on x86-64 Linux", "24.3-0"),
            ("NAG Fortran Compiler Release 7.2(Shin-Urayasu) Build 7212", "7.2"),
            ("f2c (Fortran to C Translator) version 20200916.", "20200916"),
        ] {
            assert_eq!(within(version), release);
        }
    }
}
