//! Conversions between numeric types, and the parts of a complex value.
//!
//! The value of a conversion is just its argument: every result is converted to its name's type afterwards.

use super::Function;
use super::definition::*;
use super::signature::*;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Extension::{
    DoubleComplexIntrinsics, Fortran2018, GfortranIntrinsics, MixedKinds, QuadIntrinsics, SizedIntegerIntrinsics,
};
use crate::number::Complex;
use crate::range::{Range, Rectangle};
use crate::types::{Precision, Type, Width};
use crate::value::Value;

pub(super) const FAMILY: &[Definition] = &[
    Definition {
        function: Function::Convert,
        names: &[
            generic("INT", Gives::Integer).with_kind(),
            specific("IFIX", Takes::Real, Gives::Integer),
            specific("IDINT", Takes::Double, Gives::Integer),
            generic("REAL", Gives::RealPart).with_kind(),
            specific("FLOAT", Takes::Or(&[Takes::Integer, Takes::With(MixedKinds, INTEGER)]), Gives::Real),
            specific("SNGL", Takes::Or(&[Takes::Double, Takes::With(MixedKinds, REAL)]), Gives::Real),
            specific("REALPART", Takes::AnyComplex, Gives::Part).with(GfortranIntrinsics),
            generic("DBLE", Gives::Double),
            specific("DREAL", Takes::DoubleComplex, Gives::Double).with(DoubleComplexIntrinsics),
            specific("DFLOAT", Takes::AnyInteger, Gives::Double).with(DoubleComplexIntrinsics),
            generic("QREAL", Gives::Exactly(Type::Real(Precision::Quad))).with(QuadIntrinsics),
            generic("QEXT", Gives::Exactly(Type::Real(Precision::Quad))).with(QuadIntrinsics),
            generic("INT2", Gives::Exactly(Type::Integer(Width::Two))).with(SizedIntegerIntrinsics),
            generic("INT8", Gives::Exactly(Type::Integer(Width::Eight))).with(SizedIntegerIntrinsics),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("A", NUMBER)],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: |call| Ok(call.arguments[0].clone()),
        underflows: a_part_vanishes,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(|call| converted(call, 0)),
        algebra: Algebra::Conversion,
        group: None,
    },
    Definition {
        function: Function::Cmplx,
        names: &[
            generic("CMPLX", Gives::Complex).with_kind(),
            generic("DCMPLX", Gives::DoubleComplex).with(DoubleComplexIntrinsics),
            generic("QCMPLX", Gives::Exactly(Type::Complex(Precision::Quad))).with(QuadIntrinsics),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("X", NUMBER), optional("Y", &[Takes::Same, Takes::With(Fortran2018, ORDERED)])],
        restriction: complex_stands_alone,
        domain: Domain::Everywhere,
        value: cmplx,
        underflows: a_part_vanishes,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(cmplx_range),
        algebra: Algebra::Conversion,
        group: None,
    },
    Definition {
        function: Function::Named("COMPLEX"),
        names: &[generic("COMPLEX", Gives::ComplexOfBoth).with(GfortranIntrinsics).for_scalars()],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("X", ORDERED), required("Y", ORDERED)],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: cmplx,
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(cmplx_range),
        algebra: Algebra::Opaque,
        group: None,
    },
    Definition {
        function: Function::Aimag,
        names: &[
            generic("AIMAG", Gives::Part),
            specific("DIMAG", Takes::DoubleComplex, Gives::Double).with(DoubleComplexIntrinsics),
            specific("IMAG", Takes::AnyComplex, Gives::Part).with(GfortranIntrinsics),
            specific("IMAGPART", Takes::AnyComplex, Gives::Part).with(GfortranIntrinsics),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("Z", &[Takes::AnyComplex])],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: |call| Ok(Value::Real(call.complex(0).im)),
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(|call| Ok(Range::Floating(call.complex(0).im.into()))),
        algebra: Algebra::Opaque,
        group: None,
    },
    Definition {
        function: Function::Conjg,
        names: &[
            generic("CONJG", Gives::Same),
            specific("DCONJG", Takes::DoubleComplex, Gives::Same).with(DoubleComplexIntrinsics),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("Z", &[Takes::AnyComplex])],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: |call| Ok(Value::Complex(call.complex(0).conj())),
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(|call| Ok(Range::Floating(Rectangle { re: call.complex(0).re, im: -call.complex(0).im }))),
        algebra: Algebra::Opaque,
        group: None,
    },
];

fn converted(call: &mut RangeCall<'_>, position: usize) -> Result<Range> {
    call.ranges.convert(call.arguments[position].clone(), call.types[position], call.result)
}

fn a_part_vanishes(arguments: &[Value], result: &Value) -> bool {
    arguments.iter().flat_map(Value::parts).zip(result.parts()).any(|(from, to)| to.is_zero() && !from.is_zero())
}

fn complex_stands_alone(name: &str, actuals: Actuals<'_>) -> Result<()> {
    if actuals(1).is_some() && actuals(0).is_some_and(|first| first.ty.is_complex()) {
        return Err(Diagnostic::new("15.10", format!("{name} takes a complex argument only by itself")));
    }
    Ok(())
}

fn cmplx(call: &Call<'_>) -> Result<Value> {
    let [re, im] = call.arguments else { return Ok(call.arguments[0].clone()) };
    let part = |value: &Value| {
        value.convert(call.result).ok().and_then(|value| value.parts().next()).ok_or_else(|| call.out_of_range())
    };
    Ok(Value::Complex(Complex::new(part(re)?, part(im)?)))
}

fn cmplx_range(call: &mut RangeCall<'_>) -> Result<Range> {
    let first = converted(call, 0)?;
    if call.arguments.len() == 1 {
        return Ok(first);
    }
    Ok(Range::Floating(Rectangle { re: first.rectangle().re, im: converted(call, 1)?.rectangle().re }))
}
