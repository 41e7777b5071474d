//! The bounds on the permitted results hold what exact arithmetic says they must, and little more.

use crate::random::for_all;
use crate::verdicts::Subject;
use dashu_ratio::RBig;
use fortsmith_engine::Value;
use proptest::prelude::*;

/// The unit roundoff of REAL.
const ROUNDOFF: f64 = f32::EPSILON as f64 / 2.0;

fn exact(number: f32) -> RBig {
    RBig::try_from(number).unwrap()
}

fn rounded(number: &RBig) -> f32 {
    number.to_f32().value()
}

fn parts(value: &Value) -> Vec<f64> {
    value.parts().map(|part| part.to_f64()).collect()
}

/// Some range holds each witness, and no range strays from the first witness by more than `slack`.
#[track_caller]
fn check(input: &str, witnesses: &[Vec<f64>], slack: f64) {
    let permitted = Subject::new(input).unwrap().permitted();
    let ranges: Vec<_> = permitted.iter().map(|(low, high)| (parts(low), parts(high))).collect();
    for witness in witnesses {
        let holds = |(low, high): &(Vec<f64>, Vec<f64>)| {
            witness.iter().enumerate().all(|(index, part)| (low[index]..=high[index]).contains(part))
        };
        assert!(ranges.iter().any(holds), "{input}: {witness:?} is outside {ranges:?}");
    }
    for end in ranges.iter().flat_map(|(low, high)| [low, high]) {
        let is_near = end.iter().zip(&witnesses[0]).all(|(end, centre)| (end - centre).abs() <= slack);
        assert!(is_near, "{input}: {ranges:?} strays more than {slack:e} from {:?}", witnesses[0]);
    }
}

/// A REAL of either sign between 1/32 and 32.
fn real() -> impl Strategy<Value = f32> {
    (any::<bool>(), 122_u32 << 23..132 << 23).prop_map(|(sign, bits)| f32::from_bits(u32::from(sign) << 31 | bits))
}

#[test]
fn parenthesised_operations_have_one_value() {
    for_all(60, [real(), real(), real()], |[a, b, c]| {
        let round = |number: RBig| exact(rounded(&number));
        let [x, y, z] = [a, b, c].map(exact);
        for (text, value) in [
            ("A+B", &x + &y),
            ("(A+B)-A", round(&x + &y) - &x),
            ("(A*B)+C", round(&x * &y) + &z),
            ("A*(B-C)", &x * round(&y - &z)),
        ] {
            check(&format!("{text}; A={a:E}; B={b:E}; C={c:E}"), &[vec![rounded(&value).into()]], 0.0);
        }
    });
}

#[test]
fn a_sum_of_products_in_any_order_fused_or_not() {
    for_all(60, prop::array::uniform6(real()), |operands| {
        let products: Vec<RBig> = operands.chunks(2).map(|pair| exact(pair[0]) * exact(pair[1])).collect();
        let mut witnesses = Vec::new();
        for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
            for is_fused in [true, false] {
                let add = |sum: f32, index: usize| {
                    let product = if is_fused { products[index].clone() } else { exact(rounded(&products[index])) };
                    rounded(&(exact(sum) + product))
                };
                witnesses.push(vec![order.into_iter().fold(0.0, add).into()]);
            }
        }
        let size: f64 = products.iter().map(|product| f64::from(rounded(product).abs())).sum();
        let [a, b, c, d, e, f] = operands;
        let input = format!("A*B+C*D+E*F; A={a:E}; B={b:E}; C={c:E}; D={d:E}; E={e:E}; F={f:E}");
        check(&input, &witnesses, 12.0 * ROUNDOFF * size);
    });
}

#[test]
fn complex_products_and_quotients() {
    for_all(60, prop::array::uniform4(real()), |[a, b, c, d]| {
        let [p, q, r, s] = [a, b, c, d].map(exact);
        let (norm, single_norm) = (&r * &r + &s * &s, c * c + d * d);
        for (text, truth, textbook) in [
            ("Z*W", [&p * &r - &q * &s, &p * &s + &q * &r], [a * c - b * d, a * d + b * c]),
            (
                "Z/W",
                [(&p * &r + &q * &s) / &norm, (&q * &r - &p * &s) / &norm],
                [(a * c + b * d) / single_norm, (b * c - a * d) / single_norm],
            ),
        ] {
            let truth = truth.map(|part| f64::from(rounded(&part)));
            let witnesses = [truth.to_vec(), textbook.map(f64::from).to_vec()];
            let input = format!("{text}; Z=({a:E},{b:E}); W=({c:E},{d:E})");
            check(&input, &witnesses, 32.0 * ROUNDOFF * truth[0].hypot(truth[1]));
        }
    });
}

/// The host's double precision is 29 bits finer than REAL, and the engine does not use it.
#[test]
fn real_functions_are_allowed_a_few_units_in_the_last_place() {
    for_all(30, real(), |x| {
        let (wide, unit) = (f64::from(x), f64::from(x / 32.0));
        for (text, truth) in [
            ("SQRT(ABS(X))", wide.abs().sqrt()),
            ("LOG(ABS(X))", wide.abs().ln()),
            ("LOG10(ABS(X))", wide.abs().log10()),
            ("EXP(X)", wide.exp()),
            ("SIN(X)", wide.sin()),
            ("COS(X)", wide.cos()),
            ("TAN(X)", wide.tan()),
            ("ASIN(U)", unit.asin()),
            ("ACOS(U)", unit.acos()),
            ("ATAN(X)", wide.atan()),
            ("ATAN2(X,-2.)", wide.atan2(-2.0)),
            ("SINH(X)", wide.sinh()),
            ("COSH(X)", wide.cosh()),
            ("TANH(U)", unit.tanh()),
        ] {
            let near = truth as f32;
            let witnesses = [near, near.next_up(), near.next_down()].map(|witness| vec![witness.into()]);
            check(&format!("{text}; X={x:E}; U={:E}", x / 32.0), &witnesses, 16.0 * ROUNDOFF * truth.abs());
        }
    });
}

#[test]
fn complex_functions_are_bounded_by_the_size_of_their_result() {
    for_all(30, [real(), real()], |[re, im]| {
        let (x, y) = (f64::from(re), f64::from(im));
        let (radius, angle) = (x.hypot(y), y.atan2(x));
        for (text, truth) in [
            ("EXP(Z)", [x.exp() * y.cos(), x.exp() * y.sin()]),
            ("LOG(Z)", [radius.ln(), angle]),
            ("SQRT(Z)", [radius.sqrt() * (angle / 2.0).cos(), radius.sqrt() * (angle / 2.0).sin()]),
            ("SIN(Z)", [x.sin() * y.cosh(), x.cos() * y.sinh()]),
            ("COS(Z)", [x.cos() * y.cosh(), -x.sin() * y.sinh()]),
        ] {
            // The real part of LOG is the logarithm of a rounded number, so its error does not shrink with it.
            let size = truth[0].hypot(truth[1]).max(if text == "LOG(Z)" { 1.0 } else { 0.0 });
            let witness = truth.map(|part| f64::from(part as f32)).to_vec();
            check(&format!("{text}; Z=({re:E},{im:E})"), &[witness], 32.0 * ROUNDOFF * size);
        }
    });
}

#[test]
fn double_precision_functions_against_their_series() {
    for sixteenths in [-40, -7, 1, 13, 25, 50] {
        let x = RBig::from(sixteenths) / RBig::from(16);
        let terms: Vec<RBig> = (1..50)
            .scan(RBig::ONE, |term, index| Some(std::mem::replace(term, &*term * &x / RBig::from(index))))
            .collect();
        for (name, signs) in [("EXP", [1, 1, 1, 1]), ("SIN", [0, 1, 0, -1]), ("COS", [1, 0, -1, 0])] {
            let signed = terms.iter().zip(signs.into_iter().cycle()).map(|(term, sign)| term * RBig::from(sign));
            let truth = signed.fold(RBig::ZERO, |sum, term| sum + term).to_f64().value();
            let witnesses = [vec![truth], vec![truth.next_up()], vec![truth.next_down()]];
            check(&format!("{name}(X); X={sixteenths}/16D0"), &witnesses, 8.0 * f64::EPSILON * truth.abs());
        }
    }
}
