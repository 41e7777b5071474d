//! Where the observed value lies against the permitted ones, as places on a line.
//!
//! Distances are counted in representable values, taken from the bits, so REAL*16 loses nothing. The scale is
//! logarithmic about the expected value, because a range of 3 ulps must show beside a miss of 10^9.

use fortsmith_oracle::record::{Datum, Evidence};
use serde::Serialize;

/// Places are percentages of the picture's width.
#[derive(Debug, PartialEq, Serialize)]
pub struct Picture {
    /// Which part of a complex value it shows.
    part: Option<&'static str>,
    expected: u8,
    observed: u8,
    ranges: Vec<(u8, u8)>,
}

/// The room left at each end for the labels.
const MARGIN: f64 = 14.0;

impl Picture {
    /// One picture for each part of a number that differs; none for strings and logical values. Of an array, it
    /// shows the wrong element.
    pub fn all(evidence: &Evidence) -> Vec<Picture> {
        let of_element = evidence.element.as_ref().map(|element| (&element.expected, &element.observed));
        let Some((expected, observed)) = of_element.or(evidence.expected.as_ref().zip(evidence.observed.as_ref()))
        else {
            return Vec::new();
        };
        let picture = |index: usize, part: Option<&'static str>| {
            let origin = ordinal(expected, index)?;
            let offset = |datum: &Datum| {
                let ordinal = ordinal(datum, index).filter(|_| datum.ty == expected.ty)?;
                Some((ordinal.abs_diff(origin) as f64).ln_1p() * if ordinal < origin { -1.0 } else { 1.0 })
            };
            let miss = offset(observed).filter(|miss| *miss != 0.0)?;
            let ranges: Vec<(f64, f64)> =
                evidence.permitted.iter().filter_map(|(low, high)| offset(low).zip(offset(high))).collect();
            let all = || ranges.iter().flat_map(|&(low, high)| [low, high]).chain([miss]);
            let (least, most) = (all().fold(0.0, f64::min), all().fold(0.0, f64::max));
            let place =
                |offset: f64| (MARGIN + (100.0 - 2.0 * MARGIN) * (offset - least) / (most - least)).round() as u8;
            let ranges = ranges.iter().map(|&(low, high)| (place(low), place(high))).collect();
            Some(Picture { part, expected: place(0.0), observed: place(miss), ranges })
        };
        if expected.ty.starts_with("COMPLEX") {
            [picture(0, Some("Real part")), picture(1, Some("Imaginary part"))].into_iter().flatten().collect()
        } else {
            picture(0, None).into_iter().collect()
        }
    }
}

/// A number's place among the values of its type. A NaN has none.
fn ordinal(datum: &Datum, part: usize) -> Option<i128> {
    if datum.ty.starts_with("INTEGER") {
        return datum.value.parse().ok();
    }
    let is_floating = datum.ty.starts_with("REAL") || datum.ty.starts_with("COMPLEX");
    let word = datum.bits.split(' ').nth(part).filter(|word| (1..=32).contains(&word.len()))?;
    let (bits, sign) = (u128::from_str_radix(word, 16).ok()?, 1_u128 << (4 * word.len() - 1));
    let magnitude = i128::try_from(bits & (sign - 1)).ok()?;
    (is_floating && !datum.value.contains("NaN")).then_some(if bits & sign == 0 { magnitude } else { -magnitude })
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    fn pictures(ty: &str, [expected, observed, low, high]: [&str; 4]) -> Vec<Picture> {
        let datum =
            |bits: &str| serde_json::from_value::<Datum>(json!({"type": ty, "value": bits, "bits": bits})).unwrap();
        let mut evidence = Evidence::default();
        (evidence.expected, evidence.observed) = (Some(datum(expected)), Some(datum(observed)));
        evidence.permitted = vec![(datum(low), datum(high))];
        Picture::all(&evidence)
    }

    #[test]
    fn a_more_negative_value_lies_to_the_left() {
        let found = pictures("REAL*4", ["BF800000", "BF800003", "BF800001", "BF7FFFFF"]);
        assert_eq!(found, [Picture { part: None, expected: 62, observed: 14, ranges: vec![(38, 86)] }]);
    }

    #[test]
    fn only_the_part_that_differs_is_drawn() {
        let one = "3F800000 3F800000";
        let found = pictures("COMPLEX*8", [one, "3F800000 40000000", one, one]);
        assert_eq!(
            found,
            [Picture { part: Some("Imaginary part"), expected: 14, observed: 86, ranges: vec![(14, 14)] }]
        );
    }

    #[test]
    fn the_widest_distance_does_not_overflow() {
        let (high, low) = (format!("7FFE{}", "F".repeat(28)), format!("FFFE{}", "F".repeat(28)));
        assert_eq!(pictures("REAL*16", [&high, &low, &high, &high])[0].observed, 14);
    }

    #[test]
    fn strings_and_damaged_bits_have_no_picture() {
        assert_eq!(pictures("CHARACTER*1", ["41", "42", "41", "41"]), []);
        assert_eq!(pictures("REAL*4", ["", "é", "", ""]), []);
    }
}
