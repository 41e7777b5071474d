//! The releases of a compiler that an expectation covers.

use crate::common::release;
use serde::Deserialize;
use std::fmt;

/// `12`, which covers 12.2.0; or a range that includes both its ends: `11..16`, `13..` or `..12.3`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub(super) enum Releases {
    One(String),
    Range(Option<String>, Option<String>),
}

impl TryFrom<String> for Releases {
    type Error = String;

    fn try_from(text: String) -> Result<Releases, String> {
        let Some((first, last)) = text.split_once("..") else { return Ok(Releases::One(text)) };
        let end = |end: &str| match end.trim() {
            "" => Ok(None),
            end if end.split('.').all(|number| number.parse::<u32>().is_ok()) => Ok(Some(end.to_owned())),
            end => Err(format!("in the range of releases `{text}`, `{end}` is not a number such as 12 or 12.3")),
        };
        match (end(first)?, end(last)?) {
            (Some(first), Some(last)) if release::compare(&first, &last).is_gt() => {
                Err(format!("the range of releases `{text}` ends before it starts"))
            }
            (first, last) => Ok(Releases::Range(first, last)),
        }
    }
}

impl Releases {
    pub(super) fn cover(&self, release: &str) -> bool {
        match self {
            // Version 12 covers 12.2.0, but not 120.
            Releases::One(own) => {
                release.strip_prefix(own).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
            }
            Releases::Range(first, last) => {
                !release::numbers(release).is_empty()
                    && first.as_ref().is_none_or(|first| release::compare(release, first).is_ge())
                    && last.as_ref().is_none_or(|last| release::compare(release, last).is_le())
            }
        }
    }

    /// A range cut into the major series of this release, and whatever lies before and after that.
    pub(super) fn cut_around(&self, release: &str) -> Vec<Releases> {
        let (Releases::Range(first, last), Some(&major)) = (self, release::numbers(release).first()) else {
            return vec![self.clone()];
        };
        let is_outside = |end: &Option<String>| end.as_ref().is_none_or(|end| release::numbers(end)[0] != major);
        let (has_earlier, has_later) = (is_outside(first) && major > 0, is_outside(last));
        let named = |major: u64| Some(major.to_string());
        let own_end = |is_cut: bool, end: &Option<String>| if is_cut { named(major) } else { end.clone() };
        let earlier = has_earlier.then(|| Releases::Range(first.clone(), named(major - 1)));
        let own = Releases::Range(own_end(has_earlier, first), own_end(has_later, last));
        let later = has_later.then(|| Releases::Range(named(major.saturating_add(1)), last.clone()));
        earlier.into_iter().chain([own]).chain(later).collect()
    }
}

impl fmt::Display for Releases {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Releases::One(own) => formatter.write_str(own),
            Releases::Range(Some(first), Some(last)) if first == last => formatter.write_str(first),
            Releases::Range(first, last) => {
                write!(formatter, "{}..{}", first.as_deref().unwrap_or_default(), last.as_deref().unwrap_or_default())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Releases, String> {
        Releases::try_from(text.to_owned())
    }

    #[test]
    fn a_range_includes_both_its_ends() {
        for (text, release, is_covered) in [
            ("12", "12.2.0", true),
            ("12", "120.1", false),
            ("11..16", "11.3.0", true),
            ("11..16", "16.2.0", true),
            ("11..16", "17.0.0", false),
            ("11..16", "9.5.0", false),
            ("..12.1", "12.2.0", false),
            ("13..", "100.1", true),
            ("..12", "", false),
        ] {
            assert_eq!(read(text).unwrap().cover(release), is_covered, "{text} and {release}");
        }
        assert!(read("16..11").is_err() && read("11..x").is_err() && read("11...12").is_err());
    }

    #[test]
    fn a_range_is_cut_around_one_series() {
        for (text, release, pieces) in [
            ("11..16", "13.2.0", "11..12 13 14..16"),
            ("11..16", "16.2.0", "11..15 16"),
            ("12.2..", "12.3.0", "12.2..12 13.."),
            ("0.60..0.67", "0.67.0", "0.60..0.67"),
            ("12", "12.2.0", "12"),
        ] {
            let cut: Vec<String> = read(text).unwrap().cut_around(release).iter().map(Releases::to_string).collect();
            assert_eq!(cut.join(" "), pieces);
        }
    }
}
