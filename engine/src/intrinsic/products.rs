//! DOT_PRODUCT and MATMUL, and the sums of products that they share with SUM and PRODUCT.

use super::definition::Definition;
use super::elements::Handle;
use super::shapes::{Known, Shape, differ};
use super::signature::*;
use super::transformation::{ArrayCall, Transformation, Work, of_arrays};
use crate::diagnostic::Result;
use crate::doubt::Doubt;
use crate::types::{Type, Width};

const NUMBER_OR_TRUTH: &[Takes] = &[Takes::Or(NUMBER), Takes::AnyLogical];

pub(super) const FAMILY: &[Definition] = &[
    of_arrays(
        &[later("DOT_PRODUCT", Gives::Product)],
        "F2018 16.9 DOT_PRODUCT",
        &[required("VECTOR_A", NUMBER_OR_TRUTH).of(Ranks::Vector), required("VECTOR_B", MATCHING).of(Ranks::Vector)],
        &Transformation { shape: |known| contracted(known, "VECTOR_B"), value: dot_product, work: Work::Arithmetic },
    ),
    of_arrays(
        &[later("MATMUL", Gives::Product)],
        "F2018 16.9 MATMUL",
        &[
            required("MATRIX_A", NUMBER_OR_TRUTH).of(Ranks::VectorOrMatrix),
            required("MATRIX_B", MATCHING).of(Ranks::VectorOrMatrix),
        ],
        &Transformation { shape: matrix_shape, value: matrix_product, work: Work::Arithmetic },
    ),
];

/// The shapes of the two arguments without the last dimension of the first and the first of the second, whose extents
/// must be equal.
fn contracted(known: &Known<'_>, second: &str) -> Result<Shape> {
    let (left, right) = (&known.first().shape, &known.required(second).shape);
    let (rows, inner) = left.split_at(left.len() - 1);
    if differ(inner[0], right[0]) {
        let [wanted, own] = [inner[0], right[0]].map(Option::unwrap_or_default);
        return Err(known.breach(second, &format!("must have extent {wanted} in its first dimension, not {own}")));
    }
    Ok([rows, &right[1..]].concat())
}

fn matrix_shape(known: &Known<'_>) -> Result<Shape> {
    if known.first().shape.len() == 1 && known.required("MATRIX_B").shape.len() == 1 {
        return Err(known.breach("MATRIX_B", "must have rank 2 if MATRIX_A has rank 1").with_help("use DOT_PRODUCT"));
    }
    contracted(known, "MATRIX_B")
}

fn dot_product(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let pairs = call.first().grid.elements.iter().zip(&call.required("VECTOR_B").elements);
    let terms: Vec<Vec<Handle>> = pairs.map(|(&left, &right)| vec![call.elements.conjugate(left), right]).collect();
    Ok(vec![sum_of_products(call, &terms)?])
}

/// A vector is one row on the left, and one column on the right.
fn matrix_product(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let (left, right) = (&call.first().grid, call.required("MATRIX_B"));
    let (rows, inner) = (if left.shape.len() == 2 { left.shape[0] } else { 1 }, right.shape[0]);
    call.elements.spend((call.size() as u64).saturating_mul(inner as u64))?;
    let terms = |offset: usize| -> Vec<Vec<Handle>> {
        let (row, column) = (offset % rows, offset / rows);
        (0..inner).map(|step| vec![left.elements[row + rows * step], right.elements[step + inner * column]]).collect()
    };
    (0..call.size()).map(|offset| sum_of_products(call, &terms(offset))).collect()
}

/// The sum of the products of each term's factors, in the result's type. For truth values, .OR. adds and .AND.
/// multiplies.
pub(super) fn sum_of_products(call: &mut ArrayCall<'_>, terms: &[Vec<Handle>]) -> Result<Handle> {
    match call.result {
        Type::Real(_) | Type::Complex(_) => call.elements.sum_of_products(terms, call.result),
        Type::Integer(width) => integer_sum(call, terms, width),
        Type::Logical(_) => {
            let mut is_any = false;
            for term in terms {
                is_any |= call.truths(term)?.into_iter().all(|factor| factor);
            }
            Ok(call.truth(is_any))
        }
        Type::Character => unreachable!("the type rules checked the arguments"),
    }
}

/// The exact value, which must fit. The standard sets no order, so it is in doubt if any order overflows on the way.
fn integer_sum(call: &mut ArrayCall<'_>, terms: &[Vec<Handle>], width: Width) -> Result<Handle> {
    let largest = u128::from(width.largest().unsigned_abs());
    // A few products of two large factors overflow even this sum, so its carries are counted.
    let (mut sum, mut carries) = (0_i128, 0);
    // The worst orders add all the terms of one sign first, and multiply by a zero last.
    let (mut positive, mut negative, mut widest_product) = (0_u128, 0_u128, 0);
    for term in terms {
        let factors = call.integers(term)?;
        let product = factors.iter().fold(1_i128, |product, &factor| product.saturating_mul(factor.into()));
        let magnitudes = factors.iter().map(|factor| u128::from(factor.unsigned_abs().max(1)));
        widest_product = magnitudes.fold(1, u128::saturating_mul).max(widest_product);
        let of_its_sign = if product < 0 { &mut negative } else { &mut positive };
        *of_its_sign = of_its_sign.saturating_add(product.unsigned_abs());
        let (wrapped, carried) = sum.overflowing_add(product);
        (sum, carries) = (wrapped, carries + if carried { product.signum() } else { 0 });
    }
    if carries != 0 {
        return Err(call.out_of_range());
    }
    let element = call.whole(sum)?;
    Ok(call.doubt_if(positive.max(negative).max(widest_product) > largest, element, Doubt::IntegerOverflow))
}
