//! Writes a reduced case with arrays as a program that checks itself.
//!
//! The context of an array expression decides much of the code that a compiler makes for it, and a result that was never
//! stored is often right by luck. A *recipe* chooses a context, how the operands get their values, and whether the
//! storage is soiled first.

use super::super::checks::count_calls;
use super::super::item::Item;
use super::checks::{Aspect, Check, Subject};
use super::declarations::{deferred, dimensions, type_words};
use super::draft::{Draft, Operands};
use super::layout;
use crate::compiler::Compiler;
use crate::judge::{Fault, Reference};
use crate::record::Kind;
use fortsmith_engine::{Array, Case, Dialect, Expr, Op, SymbolId, UnitText, Value};

/// What is done with an item.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Context {
    /// It is assigned to an allocatable array, which takes its shape. A variable is checked where it is.
    Allocated,
    /// It goes to a dummy argument of assumed shape, as in a batch.
    Passed,
    InPlace,
    /// It is assigned to an array of the right shape, which holds something else before.
    Stored,
    /// It is an output item, and the text is compared with that of the right value.
    Written,
    /// It is an item of unformatted output, and is read back.
    Recorded,
}

impl Context {
    pub(super) fn is_output(self) -> bool {
        matches!(self, Context::Written | Context::Recorded)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Recipe {
    pub(super) context: Context,
    operands: Operands,
    /// The case is a subroutine, called once the stack and the heap hold something other than zeros.
    pub(super) is_soiled: bool,
}

impl Recipe {
    /// The shortest first, and then those most like a batch, since each try costs a compilation.
    const ALL: [Recipe; 12] = {
        use {Context::*, Operands::*};
        const fn recipe(context: Context, operands: Operands, is_soiled: bool) -> Recipe {
            Recipe { context, operands, is_soiled }
        }
        [
            recipe(Allocated, Initialised, false),
            recipe(Passed, Initialised, false),
            recipe(InPlace, Initialised, false),
            recipe(Allocated, Volatile, false),
            recipe(Passed, Volatile, false),
            recipe(Passed, Initialised, true),
            recipe(Written, Initialised, false),
            recipe(Recorded, Initialised, false),
            recipe(Recorded, Volatile, true),
            recipe(Stored, Initialised, false),
            recipe(Passed, Read, false),
            recipe(Passed, Read, true),
        ]
    };
}

/// Leaves other bits than zeros on the stack, and in the part of the heap that is handed out next.
const SOIL: [&str; 4] = [
    "INTEGER, VOLATILE :: STACK(9999)",
    "INTEGER, VOLATILE, ALLOCATABLE :: HEAP(:)",
    "STACK = 1234567890",
    "HEAP = STACK",
];

/// Room in an internal file for one number in list-directed output: a complex one of the widest kind.
const FIELD_WIDTH: usize = 100;

pub(super) struct Writer<'a, 'c> {
    reference: &'a Reference<'c>,
    case: &'a Case,
    dialect: Dialect,
    kind: Kind,
    failure: &'a str,
    /// The faulty item or, if the fault is the whole program's, every item of the main program.
    pub(super) checks: Vec<Check<'c>>,
}

impl<'a, 'c> Writer<'a, 'c> {
    /// `None` if the faulty item is printed by a subprogram, where no check can be put.
    pub(super) fn new(compiler: &'a Compiler, reference: &'a Reference<'c>, fault: &Fault) -> Option<Self> {
        let items = match Item::faulty(reference, fault) {
            Some(item) if !item.is_in_main => return None,
            Some(item) => vec![item],
            None => Item::all(reference).into_iter().filter(|item| item.is_in_main).collect(),
        };
        Some(Writer {
            reference,
            case: reference.case,
            dialect: reference.case.program.dialect,
            kind: fault.kind,
            failure: compiler.failure_statement(),
            checks: items.into_iter().map(|item| Check::new(compiler, reference, item, fault)).collect(),
        })
    }

    /// The recipes, in the order in which to try them. A fault that was found in an output item may need one.
    pub(super) fn recipes(&self) -> [Recipe; 12] {
        let mut recipes = Recipe::ALL;
        if self.checks.iter().any(|check| check.item.is_read_back(self.case)) {
            recipes.sort_by_key(|recipe| (recipe.is_soiled, !recipe.context.is_output()));
        }
        recipes
    }

    /// `None` if the recipe does not suit the fault.
    pub(super) fn program(&self, recipe: Recipe) -> Option<String> {
        let main = &self.case.program.main;
        let names = |id: SymbolId| self.dialect.own_name(&main.symbols[id.0].name);
        let global = |name: &str| self.dialect.own_name(name).into_owned();
        let mut draft = Draft::new(self.case, &main.used(), recipe.operands)?;
        let mut uses = Vec::new();
        for check in &self.checks {
            let expression = check.item.expression;
            // A check in place evaluates the item several times.
            if recipe.context == Context::InPlace && main.calls_external(expression) {
                return None;
            }
            let (subject, is_name) = (expression.spelled(self.dialect, &names), matches!(expression.op(), Op::Name(_)));
            uses.push((expression, self.use_item(&mut draft, check, recipe.context, &subject, is_name)?));
        }
        let one = |item: &Expr| match uses.iter().find(|own| std::ptr::eq(own.0, item)) {
            Some((_, statements)) => statements.clone(),
            None => vec![format!("PRINT *, {}", item.spelled(self.dialect, &names))],
        };
        let print = |items: &[Expr]| items.iter().flat_map(one).collect();
        let body = main.body.iter().flat_map(|statement| statement.text(self.dialect, &names, &global, "STOP", &print));
        draft.text.body.extend(body);
        let units = self.case.program.subprograms.iter().zip(&self.reference.outcomes[0].calls);
        let subprograms = units.map(|(unit, &calls)| {
            let mut text = unit.text(self.dialect);
            if self.kind == Kind::ExtraEvaluation {
                count_calls(unit, &mut text, calls, self.failure);
            }
            let heading = unit.heading(&|id| self.dialect.own_name(&unit.symbols[id.0].name), &global);
            layout::unit(self.dialect, Some(&heading), &text.statements().collect::<Vec<String>>())
        });
        Some(self.source(draft, recipe) + &subprograms.collect::<String>())
    }

    /// All that the recipe adds to the case, around variables that hold the right values. It must pass.
    pub(super) fn control(&self, recipe: Recipe) -> Option<String> {
        let symbols = 0..self.case.program.main.symbols.len();
        let is_operand: Vec<bool> = symbols.map(|id| self.case.operands.contains(&SymbolId(id))).collect();
        let mut draft = Draft::new(self.case, &is_operand, recipe.operands)?;
        for check in &self.checks {
            let name = self.declare_right(&mut draft, &check.item.right)?;
            let is_name = matches!(check.item.expression.op(), Op::Name(_));
            let statements = self.use_item(&mut draft, check, recipe.context, &name, is_name)?;
            draft.text.body.extend(statements);
        }
        Some(self.source(draft, recipe))
    }

    /// The statements that stand for the output of an item. `None` if the context cannot show what is wrong with it.
    fn use_item(
        &self,
        draft: &mut Draft,
        check: &Check<'_>,
        context: Context,
        subject: &str,
        is_name: bool,
    ) -> Option<Vec<String>> {
        let (right, dialect) = (&check.item.right, self.dialect);
        let words = |length: &str| type_words(dialect, right.ty(), length);
        let own_words = words(&right.length().to_string());
        match (context, check.aspect) {
            (Context::Allocated | Context::InPlace, _) if is_name => Some(check.statements(subject, Subject::Name)),
            // No variable of the right type and rank could take the item.
            (Context::InPlace, _) | (Context::Allocated, Aspect::Rank | Aspect::Kind) => {
                Some(check.statements(subject, Subject::Expression))
            }
            (Context::Allocated, aspect) => {
                let (name, takes_length) = (draft.new_name("R"), aspect == Aspect::Length);
                let attribute = if right.rank() > 0 || takes_length { ", ALLOCATABLE" } else { "" };
                let words = if takes_length { words(":") } else { own_words };
                draft.declarations.add(words + attribute, format!("{name}{}", deferred(right.rank())));
                let form = if takes_length { Subject::Holder } else { Subject::FixedHolder };
                Some([vec![format!("{name} = {subject}")], check.statements(&name, form)].concat())
            }
            (Context::Passed, aspect) if aspect != Aspect::Kind => {
                let name = draft.new_name("CHECK");
                let (shape, tests) = match aspect {
                    Aspect::Rank => ("(..)".to_owned(), check.of_assumed_rank("R")),
                    _ => (deferred(right.rank()), check.statements("R", Subject::Holder)),
                };
                let opening = [format!("SUBROUTINE {name}(R)"), format!("{} :: R{shape}", words("*"))];
                draft
                    .internal_subroutines
                    .extend(opening.into_iter().chain(tests).chain(["END SUBROUTINE".to_owned()]));
                Some(vec![format!("CALL {name}({subject})")])
            }
            (Context::Stored, Aspect::Values | Aspect::Unknown) => {
                let (name, before) = (draft.new_name("R"), dialect.spell(&Value::whole(right.ty(), 77)));
                draft.declarations.add(own_words, format!("{name}{} = {before}", extents(right)));
                Some([vec![format!("{name} = {subject}")], check.statements(&name, Subject::FixedHolder)].concat())
            }
            (Context::Written, aspect) if aspect != Aspect::Kind && check.is_exact() => {
                let (name, found, wanted) =
                    (self.declare_right(draft, right)?, draft.new_name("GOT"), draft.new_name("WANT"));
                // There is room for a few elements too many.
                let room = (right.elements().len() + 8) * (right.length() + FIELD_WIDTH);
                draft.declarations.add(format!("CHARACTER({room})"), format!("{found}, {wanted}"));
                // A zero's sign, which is not judged, would show in the text.
                let has_zero = right.elements().iter().flat_map(Value::parts).any(|part| part.is_zero());
                let test = (!has_zero).then(|| check.fails_if(&format!("{found} /= {wanted}")))?;
                let writes = [format!("WRITE ({found},*) {subject}"), format!("WRITE ({wanted},*) {name}")];
                Some(writes.into_iter().chain([format!("PRINT *, TRIM({found})"), test]).collect())
            }
            (Context::Recorded, Aspect::Shape | Aspect::Values | Aspect::Unknown) => {
                let (name, found, wanted) = (draft.new_name("R"), draft.new_name("NEXT"), draft.new_name("LENGTH"));
                draft.declarations.add(own_words, format!("{name}{}", extents(right)));
                draft.declarations.add("INTEGER".to_owned(), format!("{found}, {wanted}"));
                let mut statements = vec![
                    "OPEN (9, STATUS='scratch', ACCESS='stream')".to_owned(),
                    format!("WRITE (9) {subject}"),
                    format!("INQUIRE (9, POS={found}); INQUIRE (IOLENGTH={wanted}) {name}"),
                ];
                statements.extend((check.aspect == Aspect::Shape).then(|| format!("PRINT *, {found}-1, {wanted}")));
                statements
                    .extend([check.fails_if(&format!("{found}-1 /= {wanted}")), format!("READ (9, POS=1) {name}")]);
                statements.extend(check.values(&name, right.rank() > 1, Subject::FixedHolder));
                // A unit may be opened only once.
                (self.checks.len() == 1).then_some(statements)
            }
            (Context::Passed | Context::Stored | Context::Written | Context::Recorded, _) => None,
        }
    }

    /// Declares a variable that holds this value, if constants can give it.
    fn declare_right(&self, draft: &mut Draft, right: &Array) -> Option<String> {
        right.elements().iter().flat_map(Value::parts).all(|part| part.is_finite()).then_some(())?;
        let (name, words) =
            (draft.new_name("RIGHT"), type_words(self.dialect, right.ty(), &right.length().to_string()));
        draft.declarations.add_initialised(words, &name, &extents(right), right);
        Some(name)
    }

    fn source(&self, mut draft: Draft, recipe: Recipe) -> String {
        let mut statements = UnitText::type_statements(&std::mem::take(&mut draft.text.types));
        statements.extend(draft.declarations.statements().into_iter().chain(draft.text.statements()));
        statements.extend((!draft.internal_subroutines.is_empty()).then(|| "CONTAINS".to_owned()));
        statements.append(&mut draft.internal_subroutines);
        if !recipe.is_soiled {
            return layout::unit(self.dialect, None, &statements);
        }
        let (soil, test) = (draft.new_name("SOIL"), draft.new_name("TEST"));
        layout::unit(self.dialect, Some(&format!("SUBROUTINE {test}")), &statements)
            + &layout::unit(self.dialect, Some(&format!("SUBROUTINE {soil}")), &SOIL.map(str::to_owned))
            + &layout::unit(self.dialect, None, &[format!("CALL {soil}; CALL {test}")])
    }
}

fn extents(array: &Array) -> String {
    dimensions(array.shape().iter().map(usize::to_string))
}
