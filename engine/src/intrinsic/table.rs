//! Every name of every function, in one list.

use super::definition::Definition;
use super::{
    Intrinsic, array_inquiry, bessel, bits, character, construction, conversion, copying, degrees, elementary, inquiry,
    inverse_hyperbolic, kinds, location, model, numeric, products, reduction, rounding, selection, shifts, special,
    strings, transfer,
};
use crate::citation::F2018;
use std::collections::HashMap;
use std::sync::LazyLock;

const FAMILIES: &[&[Definition]] = &[
    conversion::FAMILY,
    numeric::FAMILY,
    elementary::FAMILY,
    character::FAMILY,
    kinds::FAMILY,
    rounding::FAMILY,
    copying::FAMILY,
    transfer::FAMILY,
    model::FAMILY,
    inquiry::FAMILY,
    selection::FAMILY,
    bits::FAMILY,
    shifts::FAMILY,
    strings::FAMILY,
    special::FAMILY,
    inverse_hyperbolic::FAMILY,
    bessel::FAMILY,
    degrees::FAMILY,
    reduction::FAMILY,
    products::FAMILY,
    location::FAMILY,
    construction::FAMILY,
    array_inquiry::FAMILY,
];

/// The generator draws names by their places in the table, so a seed's cases depend on this order: that of the
/// standard's Table 5, and then the extensions. A name that is not listed comes after these, so none need be added.
const ORDER: &str = "
    INT IFIX IDINT REAL FLOAT SNGL DBLE CMPLX ICHAR CHAR AINT DINT ANINT DNINT NINT IDNINT ABS IABS DABS CABS
    MOD AMOD DMOD SIGN ISIGN DSIGN DIM IDIM DDIM DPROD MAX MAX0 AMAX1 DMAX1 AMAX0 MAX1 MIN MIN0 AMIN1 DMIN1 AMIN0 MIN1
    LEN INDEX AIMAG CONJG SQRT DSQRT CSQRT EXP DEXP CEXP LOG ALOG DLOG CLOG LOG10 ALOG10 DLOG10 SIN DSIN CSIN
    COS DCOS CCOS TAN DTAN ASIN DASIN ACOS DACOS ATAN DATAN ATAN2 DATAN2 SINH DSINH COSH DCOSH TANH DTANH
    LGE LGT LLE LLT
    DCMPLX DREAL DFLOAT DIMAG DCONJG CDABS ZABS CDSQRT ZSQRT CDEXP ZEXP CDLOG ZLOG CDSIN ZSIN CDCOS ZCOS
    QREAL QEXT QCMPLX INT2 INT8";

pub(super) static TABLE: LazyLock<Vec<Intrinsic>> = LazyLock::new(|| {
    let definitions = FAMILIES.iter().copied().flatten();
    let mut names: Vec<_> =
        definitions.flat_map(|definition| definition.names.iter().map(move |name| (name, definition))).collect();
    let place = |name: &str| ORDER.split_whitespace().position(|listed| listed == name).unwrap_or(usize::MAX);
    // Of two functions with one name, the one that every dialect has comes first.
    names.sort_by_cached_key(|(name, _)| (place(name.text), name.extension.is_some() && place(name.text) < usize::MAX));
    let rows = names.into_iter().enumerate();
    rows.map(|(row, (name, definition))| Intrinsic { name, definition, row, arrangement: Default::default() }).collect()
});

pub(super) fn first_named(name: &str) -> Option<&'static Intrinsic> {
    static BY_NAME: LazyLock<HashMap<&str, &Intrinsic>> =
        LazyLock::new(|| TABLE.iter().rev().map(|intrinsic| (intrinsic.name(), intrinsic)).collect());
    BY_NAME.get(name).copied()
}

/// The clause of Fortran 2018 for the name in a row. It has one for each generic name, and a definition lists each
/// specific name after its generic one.
pub(super) fn later_clause(row: usize) -> &'static str {
    static CLAUSES: LazyLock<Vec<String>> = LazyLock::new(|| TABLE.iter().map(clause_of).collect());
    fn clause_of(intrinsic: &Intrinsic) -> String {
        if intrinsic.clause().starts_with(F2018) {
            return intrinsic.clause().to_owned();
        }
        let earlier = intrinsic.definition.names.iter().rev().skip_while(|name| name.text != intrinsic.name());
        let generic = earlier.into_iter().find(|name| name.only_for.is_none());
        format!("{F2018}16.9 {}", generic.map_or(intrinsic.name(), |name| name.text))
    }
    &CLAUSES[row]
}

#[cfg(test)]
mod tests {
    use super::super::definition::{Bound, Class};
    use super::*;
    use crate::dialect::Dialect;

    #[test]
    fn each_name_and_each_function_is_defined_once() {
        for intrinsic in TABLE.iter() {
            let is_twin = |other: &&Intrinsic| other.name() == intrinsic.name() && other.arity() == intrinsic.arity();
            assert_eq!(TABLE.iter().filter(is_twin).count(), 1, "{intrinsic:?}");
            let definitions = FAMILIES.iter().copied().flatten();
            assert_eq!(definitions.filter(|own| own.function == intrinsic.function()).count(), 1, "{intrinsic:?}");
        }
    }

    #[test]
    fn only_a_function_without_floating_point_does_without_a_bound() {
        let dialect = Dialect::GNU;
        let is_discrete = |intrinsic: &&Intrinsic| matches!(intrinsic.definition.bound, Bound::Discrete);
        for intrinsic in TABLE.iter().filter(is_discrete).filter(|intrinsic| intrinsic.class() != Class::Inquiry) {
            for types in dialect.types().into_iter().flat_map(|first| intrinsic.argument_types(dialect, first)) {
                let result = intrinsic.result(dialect, types[0]);
                assert!(types.into_iter().chain(result).all(|ty| ty.precision().is_none()), "{intrinsic:?}");
            }
        }
    }
}
