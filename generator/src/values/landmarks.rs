//! The values at which a case's own constants make something happen.
//!
//! `I/7.GT.1000` changes its mind between 7006 and 7007, and `MAX(I+5,90)` at 85. An optimiser works such a point out from the
//! constants, and may be wrong by one. A value that is drawn with no regard to them would hardly ever lie there.

use fortsmith_engine::{Case, Expr, Op, Value, Width};

/// Pairs grow by the square, and a point that many constants lead to is not one of these anyway.
const MOST_CONSTANTS: usize = 4;

/// The first constants of a case, and the sum, difference and product of each two integers among them. A sign is no part of
/// a constant, so each integer comes with both.
pub(crate) fn landmarks(case: &Case) -> Vec<Value> {
    let nodes = case.program.main.expressions().into_iter().flat_map(Expr::nodes);
    let constant = |node: &Expr| if let Op::Constant(own) = node.op() { Some(own.value().clone()) } else { None };
    let mut landmarks: Vec<Value> = nodes.filter_map(constant).take(MOST_CONSTANTS).collect();
    let integers: Vec<i64> = landmarks.iter().filter_map(Value::integer).collect();
    for (place, &first) in integers.iter().enumerate() {
        for &second in &integers[place + 1..] {
            let points = [first.checked_add(second), first.checked_sub(second), first.checked_mul(second)];
            landmarks.extend(points.into_iter().flatten().map(|point| Value::Integer(Width::Eight, point)));
        }
    }
    let negated = landmarks.iter().filter_map(|own| Some(Value::Integer(Width::Eight, own.integer()?.checked_neg()?)));
    [negated.collect(), landmarks].concat()
}
