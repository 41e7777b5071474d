//! Sets what a compiler did beside what the engine says, one result at a time.
//!
//! The engine judges values. A *mark* is its verdict joined with what only the oracle sees: a refusal, a crash, a
//! hang, or the number of calls.

use super::Undecided;
use super::items::{self, Marker};
use crate::cases::is_counted;
use crate::compiler::{Compiler, Failure};
use crate::observe::{Observation, Ran};
use crate::record::Kind;
use fortsmith_engine::rewrite::Breach;
use fortsmith_engine::{Array, Case, Diagnostic, Doubt, Judge, Outcome, ResultId, Runner, Unit, Value, Verdict};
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
    /// What may name a refusal or a crash, if the compiler's profile knows that not all of `detail` may.
    pub(crate) naming_words: Option<String>,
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

/// A result or an item, among those of an outcome or of an output.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Place {
    /// A scalar or an element, by its place among the values.
    Value(usize),
    /// An array as a whole, by its place among the arrays.
    Array(usize),
    /// That a whole program ends as it should.
    End,
}

/// A mark, and the results that it stands for.
pub(crate) struct Judged<'o> {
    pub(crate) mark: Mark,
    /// More than one only for the results of one array.
    pub(crate) count: u64,
    pub(crate) place: Place,
    pub(crate) observed: Option<&'o Value>,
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
        let other = judges.values().next().cloned();
        let new = || other.map_or_else(|| Judge::new(self.case, printed, item), |other| other.for_item(printed, item));
        judges.entry(printed[item].id).or_insert_with(|| Rc::new(new())).clone()
    }

    /// The marks of one set, in the order of its items. `run` is the set's place among those that the entry ran.
    ///
    /// A scalar has one mark. An array has one for its shape and one for each element, or fewer where one mark stands
    /// for many results. So a mark's place in the sequence tells nothing.
    pub(crate) fn marks<'a>(
        &'a self,
        compiler: &'a Compiler,
        observation: &'a Observation,
        run: usize,
        set: usize,
        is_folded: bool,
    ) -> impl Iterator<Item = Mark> + 'a {
        self.judged(compiler, observation, (run, set), is_folded).into_iter().map(|judged| judged.mark)
    }

    /// As [`Reference::marks`], with the results that each stands for.
    pub(super) fn judged<'o>(
        &self,
        compiler: &Compiler,
        observation: &'o Observation,
        (run, set): (usize, usize),
        is_folded: bool,
    ) -> Vec<Judged<'o>> {
        let outcome = &self.outcomes[set];
        let expected = items::expected(outcome);
        let end = self.case.program.is_whole().then_some(Place::End);
        // A whole program nearly always holds a statement that is not executed, and that is no reason to crash.
        let doubt_about_run =
            || if end.is_some() { self.doubt_about_items(compiler, set) } else { self.fragility(compiler, set) };
        let unless_fragile = |kind: Kind, detail: &str| match doubt_about_run() {
            Some(doubt) => Mark::Undecided(Undecided::Engine(doubt)),
            None => Mark::Faulty(Fault::new(kind, detail)),
        };
        let output = match observation {
            Observation::Deferred => Err(Mark::SetAside),
            Observation::Failed(Failure::Unsupported, _) => Err(Mark::Unsupported),
            Observation::Failed(Failure::Rejection, _) if end.is_some() => {
                Err(Mark::Undecided(Undecided::UncheckedRules))
            }
            Observation::Failed(Failure::Rejection, messages) => Err(match self.fragility(compiler, set) {
                Some(doubt) => Mark::Undecided(Undecided::Engine(doubt)),
                None => Mark::Faulty(Fault::told_by(compiler, Kind::RejectsValid, messages)),
            }),
            Observation::Failed(Failure::Crash, messages) => {
                Err(Mark::Faulty(Fault::told_by(compiler, Kind::CompilerCrash, messages)))
            }
            Observation::Failed(Failure::Hang, _) => {
                Err(Mark::Faulty(Fault::new(Kind::CompilerHang, "the compiler did not end in time")))
            }
            Observation::Ran(runs) => match &runs[run] {
                Ran::Skipped => Err(Mark::SetAside),
                Ran::Hung => Err(unless_fragile(Kind::RunHang, "the program did not end in time")),
                // flang's library, like its front end, says what it has yet to implement.
                Ran::Crashed(messages) if compiler.lack_told(messages).is_some() => Err(Mark::Unsupported),
                Ran::Crashed(messages) => Err(unless_fragile(Kind::RunCrash, messages)),
                Ran::Output(output) => match items::given(output) {
                    given if given.len() == expected.len() => Ok((output, given)),
                    given => Err(self.miscount(compiler, set, given.len(), expected.len())),
                },
            },
        };
        let (output, given) = match output {
            Ok(output) => output,
            Err(mark) => {
                return expected
                    .into_iter()
                    .chain(end)
                    .map(|place| items::whole(outcome, place, mark.clone()))
                    .collect();
            }
        };
        let (marker, mut marks) = (Marker { reference: self, compiler, output, set, is_folded }, Vec::new());
        expected.into_iter().zip(given).for_each(|(expected, given)| marker.mark(expected, given, &mut marks));
        marks.extend(end.map(|place| items::whole(outcome, place, Mark::Exact)));
        // The calls are those of the whole run, so they count against its last result.
        if let (Some(last), Some(calls)) = (marks.last_mut().filter(|_| !outcome.calls.is_empty()), &output.calls) {
            match (&last.mark, self.check_calls(compiler, calls, set)) {
                (Mark::Faulty(fault), _) if fault.kind != Kind::Inaccurate => {}
                (_, Some(mark @ Mark::Faulty(_))) | (Mark::Exact, Some(mark)) => last.mark = mark,
                _ => {}
            }
        }
        marks
    }

    /// The mark of a scalar, or of one element.
    pub(super) fn mark_value(
        &self,
        compiler: &Compiler,
        (set, item): (usize, usize),
        observed: &Value,
        is_folded: bool,
    ) -> Mark {
        let strict = &self.outcomes[set].printed[item].value;
        if observed == strict {
            return Mark::Exact;
        }
        let faulty = |kind: Kind, breach: Option<Breach>, detail: String| {
            Mark::Faulty(Fault {
                kind,
                breach,
                item: Some(item),
                observed: Some(observed.clone()),
                detail,
                naming_words: None,
                array: None,
            })
        };
        match self.judge(set, item).decide(&self.case.sets[set], strict, observed, compiler.processor, is_folded) {
            Ok(Verdict::Exact) => Mark::Exact,
            Ok(Verdict::Permitted) => Mark::Permitted,
            Ok(Verdict::Inaccurate) => faulty(Kind::Inaccurate, None, String::new()),
            Ok(Verdict::WrongType) => faulty(Kind::WrongType, None, String::new()),
            Ok(Verdict::WrongValue) => faulty(Kind::WrongValue, None, String::new()),
            Ok(Verdict::ForbiddenRewrite { breach, form }) => {
                faulty(Kind::ForbiddenRewrite, Some(breach), format!("evaluated {form}"))
            }
            // `decide` gives the doubt in place of `Undecided`, so this is only for a verdict that is yet to come.
            Ok(_) => Mark::Undecided(Undecided::Engine(Doubt::TooWide)),
            Err(doubt) => Mark::Undecided(Undecided::Engine(doubt)),
        }
    }

    /// The mark of a run that printed another number of items.
    fn miscount(&self, compiler: &Compiler, set: usize, given: usize, expected: usize) -> Mark {
        match self.doubt_about_items(compiler, set) {
            Some(doubt) => Mark::Undecided(Undecided::Engine(doubt)),
            None => Mark::Faulty(Fault::new(Kind::WrongValue, &format!("printed {given} items, not {expected}"))),
        }
    }

    /// Why a program may print other items, or other shapes. Code that is not executed may get a program refused, but
    /// it is no reason to execute that code.
    pub(super) fn doubt_about_items(&self, compiler: &Compiler, set: usize) -> Option<Doubt> {
        let edge = self.outcomes[set].edge.filter(|&doubt| doubt != Doubt::NotExecuted);
        edge.or_else(|| Judge::fragility(self.case, &self.case.sets[set], compiler.processor))
    }

    /// Why a refusal or a crash may be no fault of the compiler's: some allowed evaluation meets a prohibition.
    pub(crate) fn fragility(&self, compiler: &Compiler, set: usize) -> Option<Doubt> {
        self.outcomes[set].edge.or_else(|| Judge::fragility(self.case, &self.case.sets[set], compiler.processor))
    }

    /// `None` if each function was called as often as the strict evaluation calls it.
    fn check_calls(&self, compiler: &Compiler, calls: &[usize], set: usize) -> Option<Mark> {
        let units = &self.case.program.subprograms;
        let made = |unit: usize| calls.iter().filter(|&&called| called == unit).count() as u32;
        let mut functions = (0..units.len()).filter(|&unit| is_counted(&units[unit]));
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
    /// The item that it is in, unless it is the whole program's. All the elements of an array are one item.
    pub(crate) fn place(&self) -> Option<Place> {
        self.array.as_ref().map(|array| Place::Array(array.index)).or(self.item.map(Place::Value))
    }

    fn told_by(compiler: &Compiler, kind: Kind, messages: &str) -> Fault {
        Fault { naming_words: compiler.naming_words(messages), ..Fault::new(kind, messages) }
    }

    pub(crate) fn new(kind: Kind, detail: &str) -> Fault {
        Fault {
            kind,
            breach: None,
            item: None,
            observed: None,
            detail: detail.to_owned(),
            naming_words: None,
            array: None,
        }
    }
}
