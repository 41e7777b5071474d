//! Sets what a compiler did beside what the engine says, one result at a time.
//!
//! The engine judges values. A *mark* is its verdict joined with what only the oracle sees: a refusal, a crash, a
//! hang, or the number of calls.

use super::Undecided;
use crate::compiler::{Compiler, Failure};
use crate::observe::{Observation, Ran};
use crate::record::Kind;
use fortsmith_engine::rewrite::Breach;
use fortsmith_engine::{
    Array, Case, Diagnostic, Doubt, Judge, Outcome, ResultId, Runner, Unit, UnitKind, Value, Verdict,
};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// What the engine says of a case. One serves every form and every compiler.
pub(crate) struct Reference<'c> {
    pub(crate) case: &'c Case,
    /// For each set.
    pub(crate) outcomes: Vec<Outcome<'c>>,
    /// For each result, made only if it differs on some set.
    judges: RefCell<BTreeMap<ResultId, Rc<Judge<'c>>>>,
}

/// What is wrong with a result.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) kind: Kind,
    pub(crate) breach: Option<Breach>,
    /// The place among the printed items of the one whose value is wrong. Any other fault is the whole program's.
    pub(crate) item: Option<usize>,
    pub(crate) observed: Option<Value>,
    pub(crate) detail: String,
    /// Set for every fault in an array item. If one element is wrong, `item` and `observed` are that element. If the
    /// shape, the type or the length of the whole is wrong, they are `None`, and `detail` says what was given.
    pub(crate) array: Option<ArrayFault>,
}

/// The array item that a fault is in.
#[derive(Clone, Debug)]
pub(crate) struct ArrayFault {
    /// Its place in `Outcome::arrays`.
    pub(crate) index: usize,
    /// All that the compiler gave for it: of rank 0 if that was a scalar, and of rank 1 if it was an output item with
    /// another number of elements. If the shape or the length was garbage, too large to read, every extent is zero.
    pub(crate) observed: Array,
}

/// The verdict on one result.
#[derive(Clone, Debug)]
pub(crate) enum Mark {
    Exact,
    Permitted,
    /// Permitted: the value is exact, and a function that need not be evaluated was not (6.6.1).
    CallOmitted,
    Undecided(Undecided),
    Unsupported,
    SetAside,
    Faulty(Fault),
}

impl<'c> Reference<'c> {
    /// The error is the first prohibition that the case meets, on any of its sets.
    pub(crate) fn new(case: &'c Case) -> Result<Reference<'c>, Diagnostic> {
        let mut runner = Runner::new(&case.program);
        let outcomes: Vec<Outcome<'c>> =
            case.sets.iter().map(|values| runner.run(&case.operands, values)).collect::<Result<_, _>>()?;
        Ok(Reference { case, outcomes, judges: RefCell::default() })
    }

    /// The judge of a set's printed item.
    pub(crate) fn judge(&self, set: usize, item: usize) -> Rc<Judge<'c>> {
        let printed = &self.outcomes[set].printed;
        let mut judges = self.judges.borrow_mut();
        judges.entry(printed[item].id).or_insert_with(|| Rc::new(Judge::new(self.case, printed, item))).clone()
    }

    /// The mark of each item of one set. `run` is the set's place among those that the entry ran.
    pub(crate) fn marks<'a>(
        &'a self,
        compiler: &'a Compiler,
        observation: &'a Observation,
        run: usize,
        set: usize,
        is_folded: bool,
    ) -> impl Iterator<Item = Mark> + 'a {
        let (values, outcome) = (&self.case.sets[set], &self.outcomes[set]);
        let unless_fragile = |kind: Kind, detail: &str| match self.fragility(compiler, set) {
            Some(doubt) => Mark::Undecided(Undecided::Engine(doubt)),
            None => Mark::Faulty(Fault::new(kind, detail)),
        };
        let output = match observation {
            Observation::Deferred => Err(Mark::SetAside),
            Observation::Failed(Failure::Unsupported, _) => Err(Mark::Unsupported),
            Observation::Failed(Failure::Rejection, messages) => Err(unless_fragile(Kind::RejectsValid, messages)),
            Observation::Failed(Failure::Crash, messages) => {
                Err(Mark::Faulty(Fault::new(Kind::CompilerCrash, messages)))
            }
            Observation::Failed(Failure::Hang, _) => {
                Err(Mark::Faulty(Fault::new(Kind::CompilerHang, "the compiler did not end in time")))
            }
            Observation::Ran(runs) => match &runs[run] {
                Ran::Skipped => Err(Mark::SetAside),
                Ran::Hung => Err(unless_fragile(Kind::RunHang, "the program did not end in time")),
                // flang's library, like its front end, says what it has yet to implement.
                Ran::Crashed(messages) if messages.contains("not yet implemented") => Err(Mark::Unsupported),
                Ran::Crashed(messages) => Err(unless_fragile(Kind::RunCrash, messages)),
                Ran::Output(output) if output.values.len() != outcome.printed.len() => {
                    Err(self.miscount(compiler, set, output.values.len()))
                }
                Ran::Output(output) => Ok(output),
            },
        };
        outcome.printed.iter().enumerate().map(move |(item, printed)| {
            let output = match &output {
                Ok(output) => output,
                Err(mark) => return mark.clone(),
            };
            let observed = &output.values[item];
            let verdict = if *observed == printed.value {
                Ok(Verdict::Exact)
            } else {
                self.judge(set, item).decide(values, &printed.value, observed, compiler.processor, is_folded)
            };
            let faulty = |kind: Kind, breach: Option<Breach>, detail: String| {
                Mark::Faulty(Fault {
                    kind,
                    breach,
                    item: Some(item),
                    observed: Some(observed.clone()),
                    detail,
                    array: None,
                })
            };
            // The calls are those of the whole run, so they count against its last item.
            let calls = (item + 1 == outcome.printed.len() && !outcome.calls.is_empty())
                .then(|| self.check_calls(compiler, output.calls.as_ref()?, set))
                .flatten();
            match (verdict, calls) {
                (Ok(Verdict::WrongType), _) => faulty(Kind::WrongType, None, String::new()),
                (Ok(Verdict::WrongValue), _) => faulty(Kind::WrongValue, None, String::new()),
                (Ok(Verdict::ForbiddenRewrite { breach, form }), _) => {
                    faulty(Kind::ForbiddenRewrite, Some(breach), format!("evaluated {form}"))
                }
                (_, Some(mark @ Mark::Faulty(_))) | (Ok(Verdict::Exact), Some(mark)) => mark,
                (Ok(Verdict::Exact), None) => Mark::Exact,
                (Ok(Verdict::Permitted), _) => Mark::Permitted,
                (Ok(Verdict::Inaccurate), _) => faulty(Kind::Inaccurate, None, String::new()),
                // `decide` gives the doubt in place of `Undecided`, so this is only for a verdict that is yet to come.
                (Ok(_), _) => Mark::Undecided(Undecided::Engine(Doubt::TooWide)),
                (Err(doubt), _) => Mark::Undecided(Undecided::Engine(doubt)),
            }
        })
    }

    /// The mark of a run that printed another number of items. Code that is not executed may get a program refused,
    /// but it is no reason to execute that code.
    fn miscount(&self, compiler: &Compiler, set: usize, count: usize) -> Mark {
        let outcome = &self.outcomes[set];
        let edge = outcome.edge.filter(|&doubt| doubt != Doubt::NotExecuted);
        match edge.or_else(|| Judge::fragility(self.case, &self.case.sets[set], compiler.processor)) {
            Some(doubt) => Mark::Undecided(Undecided::Engine(doubt)),
            None => Mark::Faulty(Fault::new(
                Kind::WrongValue,
                &format!("printed {count} items, not {}", outcome.printed.len()),
            )),
        }
    }

    /// Why a refusal or a crash may be no fault of the compiler's: some allowed evaluation meets a prohibition.
    pub(crate) fn fragility(&self, compiler: &Compiler, set: usize) -> Option<Doubt> {
        self.outcomes[set].edge.or_else(|| Judge::fragility(self.case, &self.case.sets[set], compiler.processor))
    }

    /// `None` if each function was called as often as the strict evaluation calls it.
    fn check_calls(&self, compiler: &Compiler, calls: &[usize], set: usize) -> Option<Mark> {
        let units = &self.case.program.subprograms;
        let made = |unit: usize| calls.iter().filter(|&&called| called == unit).count() as u32;
        let mut functions = (0..units.len()).filter(|&unit| units[unit].kind != UnitKind::Subroutine);
        let strict = &self.outcomes[set].calls;
        let Some(unit) = functions.clone().find(|&unit| made(unit) > strict[unit]) else {
            return functions.any(|unit| made(unit) < strict[unit]).then_some(Mark::CallOmitted);
        };
        // Only a condition lets a value decide what is called.
        let has_condition = self.case.program.units().flat_map(Unit::parts).any(|parts| parts.condition.is_some());
        let most = match has_condition {
            true => Judge::most_calls(self.case, &self.case.sets[set], compiler.processor),
            false => Some(strict.clone()),
        };
        Some(match most {
            Some(most) if made(unit) > most[unit] => Mark::Faulty(Fault::new(
                Kind::ExtraEvaluation,
                &format!("the function was called {} times, not {}", made(unit), most[unit]),
            )),
            _ => Mark::Undecided(Undecided::UncertainCalls),
        })
    }
}

impl Mark {
    pub(crate) fn fault(self) -> Option<Fault> {
        if let Mark::Faulty(fault) = self { Some(fault) } else { None }
    }
}

impl Fault {
    pub(crate) fn new(kind: Kind, detail: &str) -> Fault {
        Fault { kind, breach: None, item: None, observed: None, detail: detail.to_owned(), array: None }
    }
}
