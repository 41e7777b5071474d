//! The verdict on one observed value.
//!
//! A value is an accusation only when every excuse has been tried: an allowed form, a form that could give anything,
//! a poor formula, a rough rounding, a flushed subnormal number. Each excuse covers only what it can really produce.

use super::latitude;
use super::survey::Survey;
use crate::case::Case;
use crate::doubt::Doubt;
use crate::forms::variants::{self, Variant};
use crate::forms::{Breach, Liberty};
use crate::number::{Complex, Real};
use crate::range::{Processor, Range, Rectangle, Tier};
use crate::run::{Printed, Runner};
use crate::tree::{Program, ResultId, StatementId, SymbolId};
use crate::types::{Precision, Type};
use crate::value::Value;
use std::borrow::Cow;
use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Mutex;

/// How an observed value stands to the results that the standard permits.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Verdict {
    /// It is the strict value.
    Exact,
    /// It differs, and a clause allows that.
    Permitted,
    /// It is not permitted, but the standard sets no accuracy and it is not plainly wrong.
    Inaccurate,
    /// Its type is not the expression's.
    WrongType,
    /// No allowed form comes near it.
    WrongValue,
    /// No allowed form gives it, and this forbidden one does.
    ForbiddenRewrite {
        /// The rule that the form breaks.
        breach: Breach,
        /// The part and its form, as Fortran: `(A+B)-A as A-A+B`.
        form: String,
    },
    /// Allowed forms could give nearly anything.
    Undecided,
}

/// Why a value is permitted.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Permission {
    /// This allowed form gives exactly these bits.
    Form(Liberty, String),
    /// It lies between these bounds; those of a complex value hold for each part.
    Bound(Value, Value),
}

/// Judges one printed item of a case, on any operand set and for any processor.
///
/// ```
/// use fortsmith_engine::{Case, Dialect, Judge, Processor, Program, Runner, SourceForm, Value, Verdict};
/// let source = "a = 1e10; b = 1; print *, a+b-a, (a+b)-a; end";
/// let case = Case::new(Program::parse(source, SourceForm::Free, Dialect::F77)?);
/// let printed = Runner::new(&case.program).run(&[], &[])?.printed;
/// let one = Value::Real(1_f32.into());
/// let verdict = |item: usize| {
///     Judge::new(&case, &printed, item).verdict(&[], &printed[item].value, &one, Processor::default(), false)
/// };
/// assert_eq!(verdict(0), Verdict::Permitted);
/// assert!(matches!(verdict(1), Verdict::ForbiddenRewrite { .. }));
/// # Ok::<(), fortsmith_engine::Diagnostic>(())
/// ```
pub struct Judge<'c> {
    /// The part of the program that the item depends on.
    program: Cow<'c, Program>,
    case: &'c Case,
    operands: &'c [SymbolId],
    /// The result, as that part knows it.
    result: ResultId,
    ty: Type,
    /// The whole program, if a condition in it can decide which results are printed.
    conditional: Option<&'c Program>,
    /// The whole program, if a function in it prints, so that nothing says which printed value is which result.
    unordered: Option<&'c Program>,
    allowed: OnceCell<Vec<Variant<Liberty>>>,
    forbidden: OnceCell<Vec<Variant<Breach>>>,
    /// `None` unless the program cannot be sliced, so that the judges of all its results need the same surveys.
    surveys: Option<Rc<Surveys>>,
}

/// The latest surveys of one program, each with what it was made for. A `RefCell` would take from a judge
/// the released property that it is safe to unwind through.
type Surveys = Mutex<Vec<((Vec<Vec<u8>>, Processor, Tier, bool), Rc<Survey>)>>;

/// Enough for both tiers of a few processors, with and without flushing.
const KEPT_SURVEYS: usize = 8;

impl<'c> Judge<'c> {
    /// The judge for `printed[item]`, where `printed` comes from a strict run of the case.
    pub fn new(case: &'c Case, printed: &[Printed<'_>], item: usize) -> Judge<'c> {
        let own = &printed[item];
        let slice = (printed.len() > 1).then(|| case.program.slice_for(own.id)).flatten();
        let (program, result) = match slice.and_then(|slice| Some((slice.last_result()?, slice))) {
            Some((result, slice)) => (Cow::Owned(slice), ResultId { element: own.id.element, ..result }),
            None => (Cow::Borrowed(&case.program), own.id),
        };
        Judge {
            unordered: latitude::may_print_in_any_order(&case.program).then_some(&case.program),
            program,
            case,
            surveys: (!case.program.is_straight_line()).then(Rc::default),
            operands: &case.operands,
            result,
            ty: own.expression.ty(),
            conditional: latitude::has_conditional_output(&case.program).then_some(&case.program),
            allowed: OnceCell::new(),
            forbidden: OnceCell::new(),
        }
    }

    /// The judge for another item of the same case. Where the program cannot be sliced, the two share their work.
    pub fn for_item(&self, printed: &[Printed<'_>], item: usize) -> Judge<'c> {
        let Some(surveys) = self.surveys.clone() else { return Judge::new(self.case, printed, item) };
        let (result, ty) = (printed[item].id, printed[item].expression.ty());
        let (allowed, forbidden) = (OnceCell::new(), OnceCell::new());
        Judge {
            program: Cow::Borrowed(&self.case.program),
            result,
            ty,
            allowed,
            forbidden,
            surveys: Some(surveys),
            ..*self
        }
    }

    /// The verdict on `observed`. `is_folded` says that the compiler saw operands as constants.
    pub fn verdict(
        &self,
        values: &[Value],
        strict: &Value,
        observed: &Value,
        processor: Processor,
        is_folded: bool,
    ) -> Verdict {
        self.decide(values, strict, observed, processor, is_folded).unwrap_or(Verdict::Undecided)
    }

    /// As [`Judge::verdict`], with the reason in place of [`Verdict::Undecided`].
    pub fn decide(
        &self,
        values: &[Value],
        strict: &Value,
        observed: &Value,
        processor: Processor,
        is_folded: bool,
    ) -> Result<Verdict, Doubt> {
        if observed == strict {
            return Ok(Verdict::Exact);
        }
        let rough = |whole: &Program| self.survey_of(whole, values, processor, Tier::HalfDigits, is_folded);
        if self.unordered.is_some_and(|whole| rough(whole).holds_anywhere(observed)) {
            return Err(Doubt::OrderOfOutput);
        }
        let verdict = if observed.ty() == strict.ty() {
            self.weigh(values, strict, observed, processor, is_folded)?
        } else {
            Verdict::WrongType
        };
        // A value is known by its place in the output, so if that may have shifted, this may be another result's.
        let Some(whole) = self.conditional.filter(|_| verdict != Verdict::Permitted) else { return Ok(verdict) };
        rough(whole).doubt_about_output().map_or(Ok(verdict), Err)
    }

    /// The verdict on a value of the right type that is not the strict one.
    fn weigh(
        &self,
        values: &[Value],
        strict: &Value,
        observed: &Value,
        processor: Processor,
        is_folded: bool,
    ) -> Result<Verdict, Doubt> {
        let permitted = self.survey(values, processor, Tier::Permitted, is_folded);
        let vagueness = self.vagueness(&permitted);
        if permitted.holds(self.result, observed) {
            return vagueness.map_or(Ok(Verdict::Permitted), Err);
        }
        let taint = permitted.taint(self.result).given(observed);
        taint.open.map_or(Ok(()), |doubt| Err(vagueness.unwrap_or(doubt)))?;
        if taint.is_fragile {
            return Ok(Verdict::Inaccurate);
        }
        // A processor that was not seen to flush subnormal numbers may still do so in its folder or its library. Only
        // a partial sum may be subnormal, so this is tried even if no value is.
        let flushed =
            self.survey(values, Processor { flushes_subnormals: true, ..processor }, Tier::Permitted, is_folded);
        if flushed.holds(self.result, observed) {
            return Ok(Verdict::Inaccurate);
        }
        let forbidden = self.forbidden.get_or_init(|| variants::forbidden(&self.program, true));
        let gives_it =
            |variant: &&Variant<Breach>| variant.value(self.operands, values, self.result).as_ref() == Some(observed);
        if let Some(variant) = forbidden.iter().find(gives_it) {
            return Ok(Verdict::ForbiddenRewrite { breach: variant.kind, form: variant.text() });
        }
        let rough = self.survey(values, processor, Tier::HalfDigits, is_folded);
        // A flushed divisor or argument gives an infinity or a NaN, which no range holds.
        let is_by_zero = !observed.is_finite()
            && permitted.meets_underflow
            && flushed.taint(self.result).given(observed).open.is_some();
        if rough.holds(self.result, observed) || is_by_zero {
            return vagueness.map_or(Ok(Verdict::Inaccurate), Err);
        }
        rough.taint(self.result).given(observed).open.map_or(Ok(()), Err)?;
        // The standard does not say what becomes of a complex value of which one part is too small to be held.
        if Runner::underflows(&self.program, self.operands, values).loses_a_part {
            return Err(Doubt::Underflow);
        }
        Ok(if observed.length() == strict.length() { Verdict::WrongValue } else { Verdict::WrongType })
    }

    /// For a permitted value: an allowed form that gives its bits or, failing that, the bound that holds it.
    pub fn permission(
        &self,
        values: &[Value],
        observed: &Value,
        processor: Processor,
        is_folded: bool,
    ) -> Option<Permission> {
        let allowed = self.allowed.get_or_init(|| variants::allowed(&self.program));
        match allowed
            .iter()
            .find(|variant| variant.value(self.operands, values, self.result).as_ref() == Some(observed))
        {
            Some(variant) => Some(Permission::Form(variant.kind, variant.text())),
            None => {
                let survey = self.survey(values, processor, Tier::Permitted, is_folded);
                let (low, high) =
                    survey.ranges(self.result).find(|range| range.contains(observed)).map(|range| self.ends(range))?;
                Some(Permission::Bound(low, high))
            }
        }
    }

    /// The permitted results, as the least and the greatest value of each range.
    pub fn permitted(&self, values: &[Value], processor: Processor, is_folded: bool) -> Vec<(Value, Value)> {
        let mut ranges = Vec::new();
        for ends in
            self.survey(values, processor, Tier::Permitted, is_folded).ranges(self.result).map(|range| self.ends(range))
        {
            if !ranges.contains(&ends) {
                ranges.push(ends);
            }
        }
        ranges
    }

    /// Whether every evaluation, even a rough one, stays clear of prohibited operations. Only then is it
    /// the compiler's fault if it refuses the case, or if the program crashes or prints other items.
    pub fn is_robust(case: &Case, values: &[Value], processor: Processor) -> bool {
        Judge::fragility(case, values, processor).is_none()
    }

    /// Why a case is not robust, if it is not.
    pub fn fragility(case: &Case, values: &[Value], processor: Processor) -> Option<Doubt> {
        let Case { program, operands, .. } = case;
        let survey = Survey::of(program, operands, values, processor, Tier::HalfDigits, true);
        let underflows = || survey.meets_underflow || Runner::underflows(program, operands, values).any();
        (latitude::may_print_in_any_order(program).then_some(Doubt::OrderOfOutput))
            .or(survey.anywhere.doubt())
            .or_else(|| survey.doubt_about_output())
            .or_else(|| underflows().then_some(Doubt::Underflow))
    }

    /// The most calls of each subprogram that any evaluation makes; `None` if that cannot be told.
    pub fn most_calls(case: &Case, values: &[Value], processor: Processor) -> Option<Vec<u32>> {
        let survey = Survey::of(&case.program, &case.operands, values, processor, Tier::HalfDigits, true);
        survey.anywhere.open.is_none().then_some(survey.most_calls)
    }

    /// Why [`Judge::permitted`] may hold too few results, or so many that it tells nothing.
    pub fn doubt(&self, values: &[Value], processor: Processor, is_folded: bool) -> Option<Doubt> {
        let survey = self.survey(values, processor, Tier::Permitted, is_folded);
        self.vagueness(&survey).or(survey.taint(self.result).doubt())
    }

    /// A loop widens a range on every trip, by more than any processor errs. To lie in what is left of it proves
    /// nothing.
    fn vagueness(&self, survey: &Survey) -> Option<Doubt> {
        let is_wide = self.surveys.is_some() && survey.is_wide(self.result) && self.program.has_loops();
        is_wide.then_some(Doubt::TooWide).or(survey.unfinished.filter(|_| self.surveys.is_some()))
    }

    fn survey(&self, values: &[Value], processor: Processor, tier: Tier, is_folded: bool) -> Rc<Survey> {
        self.survey_of(&self.program, values, processor, tier, is_folded)
    }

    fn survey_of(
        &self,
        program: &Program,
        values: &[Value],
        processor: Processor,
        tier: Tier,
        is_folded: bool,
    ) -> Rc<Survey> {
        let make = || Rc::new(Survey::of(program, self.operands, values, processor, tier, is_folded));
        let Some(mut surveys) = self.surveys.as_ref().and_then(|surveys| surveys.lock().ok()) else { return make() };
        let purpose = (values.iter().map(Value::to_bytes).collect(), processor, tier, is_folded);
        if let Some((_, known)) = surveys.iter().find(|known| known.0 == purpose) {
            return known.clone();
        }
        let survey = make();
        surveys.truncate(KEPT_SURVEYS - 1);
        surveys.insert(0, (purpose, survey.clone()));
        survey
    }

    /// The outermost values of the item's type in a range.
    fn ends(&self, range: &Range) -> (Value, Value) {
        let precision = self.ty.precision().unwrap_or(Precision::Single);
        let inward = |low: Real| {
            if low.convert(precision) < low { low.convert(precision).next_up() } else { low.convert(precision) }
        };
        match range {
            Range::Exact(value) => (value.clone(), value.clone()),
            Range::Integers(width, low, high) => (Value::Integer(*width, *low), Value::Integer(*width, *high)),
            Range::Floating(area) if self.ty.is_complex() => (
                Value::Complex(Complex::new(inward(area.re.low), inward(area.im.low))),
                Value::Complex(-Complex::new(inward(-area.re.high), inward(-area.im.high))),
            ),
            Range::Floating(Rectangle { re: side, .. }) | Range::Wholes(side) => {
                (Value::Real(inward(side.low)), Value::Real(-inward(-side.high)))
            }
        }
    }
}

/// Whether the two items that a program prints have provably different mathematical values.
pub(crate) fn differ_mathematically(program: &Program, operands: &[SymbolId], values: &[Value]) -> bool {
    // With excess precision everywhere, the ranges hold the unrounded values too.
    let unrounded = Processor { excess_in_arithmetic: true, excess_in_constants: true, ..Processor::default() };
    let survey = Survey::of(program, operands, values, unrounded, Tier::Permitted, false);
    let meet = |a: &Range, b: &Range| match (a, b) {
        (Range::Exact(a @ (Value::Character(_) | Value::Logical(..))), Range::Exact(b)) => a == b,
        _ => a.rectangle().re.meets(b.rectangle().re) && a.rectangle().im.meets(b.rectangle().im),
    };
    let [first, second] = [0, 1].map(|item| ResultId::new(StatementId::at(0), item));
    survey.is_clear() && survey.ranges(first).all(|a| survey.ranges(second).all(|b| !meet(a, b)))
}
