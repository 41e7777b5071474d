//! Shows that the harness's own Fortran for arrays works, type by type, before any case relies on it.
//!
//! If a bare operand does not come back as it was sent, every case with such an array would seem to show a fault, and
//! every reduction would end at that operand. Those cases are unsupported instead.

use super::arrays::{self, LACK};
use super::observation::{Observation, Observed, Ran};
use crate::cases::Context;
use crate::common::Result;
use crate::compiler::{Compiler, Patience};
use crate::emit::{Entry, Packing};
use fortsmith_engine::{Array, Case, Dialect, Expr, Op, Program, Statement, Symbol, Type, Unit, Value};
use std::collections::BTreeSet;
use std::sync::PoisonError;

impl Compiler {
    /// What a case with arrays needs of the harness's routines, and this compiler cannot run.
    pub(super) fn lack_for_arrays(&self, case: &Case) -> Result<Option<String>> {
        let context = Context::of(case);
        let mut known = self.facilities.observed_arrays.lock().unwrap_or_else(PoisonError::into_inner);
        let slot = &mut known[usize::from(context == Context::OutputItem)];
        let observed = match slot {
            Some(observed) => observed,
            None => slot.insert(self.types_handed_back(context)?),
        };
        if observed.is_empty() {
            return Ok(Some(LACK.to_owned()));
        }
        let mut nodes = case.program.units().flat_map(Unit::expressions).flat_map(Expr::nodes);
        let unobserved = nodes.find(|node| node.rank() > 0 && !observed.contains(&node.ty()));
        Ok(unobserved.map(|node| format!("{LACK} of {}", node.ty())))
    }

    fn types_handed_back(&self, context: Context) -> Result<BTreeSet<Type>> {
        let types = self.support.inputs.iter().filter(|_| self.support.has_generics);
        let cases: Vec<Case> = types.map(|&ty| handing_back(self.support.dialect, ty, context)).collect();
        let entries: Vec<Entry<'_>> = cases.iter().map(Entry::whole).collect();
        let mut seen = Observed::nothing(entries.len(), Packing::Apart);
        arrays::observe(self, &entries, (0..entries.len()).collect(), Patience::Full, &mut seen)?;
        let mut working = BTreeSet::new();
        for (case, observation) in cases.iter().zip(&seen.observations) {
            let sent = &case.sets[0];
            // A type that has another size than was declared is a fault for the cases to show.
            let is_same = |(back, sent): (&Value, &Value)| back == sent || back.ty() != sent.ty();
            let came_back = |ran: &Ran| {
                matches!(ran, Ran::Output(output) if output.arrays.len() == 1
                    && output.values.len() == sent.len()
                    && output.values.iter().zip(sent).all(is_same))
            };
            match observation {
                Observation::Ran(runs) if runs.iter().all(came_back) => drop(working.insert(sent[0].ty())),
                _ => tracing::info!("{} does not hand back {}: {observation:?}", self.identity().command, sent[0].ty()),
            }
        }
        Ok(working)
    }
}

/// The case that prints an operand of two elements.
fn handing_back(dialect: Dialect, ty: Type, context: Context) -> Case {
    let mut case = Case::new(Program::new(Dialect::F2018.with_sizes_of(dialect)));
    let elements = vec![Value::whole(ty, 3), Value::whole(ty, 0)];
    let id = case.program.main.declare(Symbol::array("A", ty, 1, &[(1, 2)]));
    case.add_array_operand(id, &Array::new(ty, 1, vec![2], elements).expect("two elements have the shape [2]"));
    let scope = case.program.scope();
    let whole = scope.name(id).expect("a whole array is an expression in Fortran 2018");
    // Only an item that has to be evaluated is written and read back.
    let item = match context {
        Context::Argument => whole,
        Context::OutputItem => scope.build(Op::Parentheses, vec![whole]).expect("any expression may be in parentheses"),
    };
    case.program.main.body = vec![Statement::Print(vec![item])];
    context.given_to(case)
}
