//! The values in a finding's evidence, and the words in which every format sets them side by side.

use super::Evidence;
use serde::{Deserialize, Serialize};
use std::fmt;

/// A value: a scalar, or a whole array.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Datum {
    /// Its type: `REAL*4`.
    #[serde(rename = "type")]
    pub ty: String,
    /// A Fortran constant, or `NaN` or `Infinity`. An array is `[1,2,3]`, in array element order.
    pub value: String,
    /// Its storage in hexadecimal; a complex value has two words, and an array none.
    pub bits: String,
    /// The extents of an array; none for a scalar.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub shape: Vec<usize>,
}

/// One element in which two arrays differ.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Element {
    /// Its place in each dimension, counted from 1.
    pub subscripts: Vec<usize>,
    /// Its strict value.
    pub expected: Datum,
    /// The compiler's value.
    pub observed: Datum,
}

impl Datum {
    /// Its shape as a constructor: `[2,3]`, or `[]` for a scalar.
    pub fn extents(&self) -> String {
        format!("[{}]", listed(&self.shape))
    }
}

/// `1.5 (REAL*4, bits 3FC00000)`, or `[1,2] (INTEGER*4, shape [2])`.
impl fmt::Display for Datum {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let more =
            if self.shape.is_empty() { format!("bits {}", self.bits) } else { format!("shape {}", self.extents()) };
        write!(formatter, "{} ({}, {more})", self.value, self.ty)
    }
}

impl Element {
    /// `(2,1)`.
    pub fn place(&self) -> String {
        format!("({})", listed(&self.subscripts))
    }
}

/// `(2,1) is 5 (INTEGER*4, bits 00000005), not 4 (INTEGER*4, bits 00000004)`.
impl fmt::Display for Element {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} is {}, not {}", self.place(), self.observed, self.expected)
    }
}

impl Evidence {
    /// How the compiler's value differs, as what is said of the expression: `gives 1, not 2`. `None` if it gave none.
    pub fn difference(&self) -> Option<String> {
        let (observed, expected) = self.observed.as_ref().zip(self.expected.as_ref())?;
        Some(match self.telling_element() {
            _ if observed.shape.is_empty() != expected.shape.is_empty() => {
                format!("has rank {}, not {}", observed.shape.len(), expected.shape.len())
            }
            _ if observed.shape != expected.shape => {
                format!("has shape {}, not {}", observed.extents(), expected.extents())
            }
            _ if observed.ty != expected.ty => format!("is {}, not {}", observed.ty, expected.ty),
            Some(one) => format!("gives {} in element {}, not {}", one.observed.value, one.place(), one.expected.value),
            None => format!("gives {}, not {}", observed.value, expected.value),
        })
    }

    /// The wrong element, if the two arrays are too long to compare at a glance.
    pub fn telling_element(&self) -> Option<&Element> {
        const AT_A_GLANCE: usize = 40;
        let is_long =
            [&self.expected, &self.observed].into_iter().flatten().any(|datum| datum.value.len() > AT_A_GLANCE);
        self.element.as_ref().filter(|_| is_long)
    }
}

fn listed(numbers: &[usize]) -> String {
    numbers.iter().map(usize::to_string).collect::<Vec<String>>().join(",")
}
