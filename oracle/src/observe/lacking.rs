//! Finds out what a compiler lacks, and which cases need it.
//!
//! Names and kinds are asked for at the start. An operation that a compiler knows but cannot finish, for want of a
//! library routine or of code to translate it, shows only when a batch fails to build. Halving a batch for each such
//! case would never end, so the batch's operations are then built by themselves, once in a run.

use crate::common::Result;
use crate::compiler::{Compiled, Compiler, Facilities, Failure, Patience, Text};
use crate::emit::{self, Entry, Packing};
use fortsmith_engine::{
    Binary, Case, Dialect, Expr, Intrinsic, Op, Precision, Program, Role, Statement, Symbol, Type, Unit, Value, Width,
    fixed_form,
};
use std::collections::{BTreeMap, BTreeSet};

/// How linkers say that a routine is missing.
const MISSING_ROUTINE: [&str; 3] = ["undefined reference to", "undefined symbol", "Undefined symbols"];

/// What came of building some items together.
enum Attempt {
    Built,
    Failed {
        /// The failure is of the kind that is sought.
        counts: bool,
        /// The places among the items at which the messages point.
        blamed: BTreeSet<usize>,
    },
}

impl Compiler {
    /// What a case needs that the compiler lacks, in a few words.
    pub(crate) fn lack_in(&self, case: &Case) -> Option<String> {
        let (dialect, facilities) = (case.program.dialect, &self.facilities);
        let has_all_types = self.support.inputs.len() == self.support.dialect.types().len();
        if !has_all_types
            && let Some((_, node)) = nodes(case).find(|(_, node)| !self.support.inputs.contains(&node.ty()))
        {
            return Some(node.ty().to_string());
        }
        if self.is_big_endian() && case.program.stores_characters_in_numbers() {
            return Some("the little-endian order in which the reference stores characters in a number".to_owned());
        }
        if !dialect.holds_fortran_2018() {
            return None;
        }
        if facilities.lacks_kind_names && dialect.kind_import(&[case.source(0)]).is_some() {
            return Some(Facilities::KIND_NAMES.to_owned());
        }
        if facilities.has_other_kind_numbers && !dialect.names_kinds() {
            return Some(Facilities::KIND_NUMBERS.to_owned());
        }
        let operations = facilities.operations();
        nodes(case).find_map(|(unit, node)| match node.op() {
            Op::Intrinsic(own) if facilities.unknown_intrinsics.contains(own.name()) => Some(own.name().to_owned()),
            Op::Intrinsic(own) if gives_a_kind(own) && facilities.has_other_kind_numbers => {
                Some(Facilities::KIND_NUMBERS.to_owned())
            }
            // Which kind is selected depends on which kinds there are.
            Op::Intrinsic(own) if self.missing_types().any(|ty| counts_on(own, ty)) => {
                Some(format!("a kind that {} may select", own.name()))
            }
            _ if self.may_narrow(node) => Some(Facilities::WIDER_LOGICAL.to_owned()),
            _ if operations.is_empty() => None,
            _ => operation(unit, dialect, node).filter(|name| operations.get(name) == Some(&true)),
        })
    }

    /// Whether a node joins two kinds of LOGICAL by an operation that this compiler need not do in the wider.
    fn may_narrow(&self, node: &Expr) -> bool {
        let is_product = matches!(node.op(), Op::Intrinsic(_));
        let facilities = &self.facilities;
        joins_logical_kinds(node)
            && (facilities.narrows_logical_kinds || (is_product && facilities.narrows_logical_products))
    }

    /// What a user's own text needs besides. It may hold kind numbers, and the name of a missing kind is negative.
    pub(super) fn lack_in_text(&self, dialect: Dialect, text: &str) -> Option<String> {
        dialect.holds_fortran_2018().then_some(())?;
        if self.facilities.has_other_kind_numbers {
            return Some(Facilities::KIND_NUMBERS.to_owned());
        }
        let text = text.to_ascii_uppercase();
        self.missing_types().find(|&ty| text.contains(&Dialect::F2018.kind_of(ty))).map(|ty| ty.to_string())
    }

    /// A missing type for which a user's text may have been refused.
    ///
    /// The tree leaves out a declaration that nothing uses. So any number that could ask for the type counts.
    pub(super) fn type_behind_refusal(&self, dialect: Dialect, text: &str) -> Option<Type> {
        let has_number =
            |wanted: String| text.split(|mark: char| !mark.is_ascii_digit()).any(|number| number == wanted);
        let selects = text.to_ascii_uppercase().contains("SELECTED_");
        let may_ask =
            |&ty: &Type| selects || has_number(Dialect::GNU.kind_of(ty)) || has_number(ty.bytes().to_string());
        self.missing_types().find(may_ask).filter(|_| dialect.holds_fortran_2018())
    }

    fn missing_types(&self) -> impl Iterator<Item = Type> {
        Type::ALL.into_iter().filter(|ty| !self.support.outputs.contains(ty))
    }

    /// Asks for the kinds and the intrinsics of a dialect that holds Fortran 2018.
    pub(super) fn probe_facilities(&mut self, dialect: Dialect) -> Result<()> {
        self.probe_kinds()?;
        self.probe_logical_kinds()?;
        let is_later = |name: &&str| Intrinsic::all(Dialect::F77).all(|old| old.name() != *name);
        let names: BTreeSet<&'static str> = Intrinsic::all(dialect).map(Intrinsic::name).filter(is_later).collect();
        let declare = |names: &[&'static str]| {
            let mut source = String::new();
            fixed_form(&mut source, None, "SUBROUTINE ZZRUN(KS,KE)");
            names.iter().for_each(|name| fixed_form(&mut source, None, &format!("INTRINSIC {name}")));
            fixed_form(&mut source, None, "END");
            Ok(match self.compile(source, Text::Batch, Patience::Full)? {
                Compiled::Program(..) => Attempt::Built,
                Compiled::Failed(failure, messages) => Attempt::Failed {
                    counts: matches!(failure, Failure::Rejection | Failure::Unsupported),
                    // The first name is on line 2.
                    blamed: self.lines_blamed(&messages).into_iter().filter_map(|line| line.checked_sub(2)).collect(),
                },
            })
        };
        let unknown = culprits(names.into_iter().collect(), &declare)?;
        self.facilities.unknown_intrinsics = unknown.into_iter().collect();
        Ok(())
    }

    /// Prints the number and the size in bits of each kind that has a name, and compares them with the engine's.
    fn probe_kinds(&mut self) -> Result<()> {
        let dialect = Dialect::F2018;
        let types: Vec<Type> = self.support.inputs.iter().copied().filter(|&ty| ty != Type::Character).collect();
        let numbered = || types.iter().enumerate();
        let declarations = numbered().map(|(place, ty)| format!("{}({}) V{place}", ty.keyword(), dialect.kind_of(*ty)));
        let output = numbered().map(|(place, _)| format!("PRINT *, KIND(V{place}), STORAGE_SIZE(V{place})"));
        let numbers = self.numbers_printed_by(&declarations.chain(output).collect::<Vec<String>>())?;
        let answers = || types.iter().zip(numbers.as_chunks::<2>().0);
        let kind_number = |ty: &Type| ty.precision().map_or(ty.bytes(), |precision: Precision| precision as usize);
        self.facilities.lacks_kind_names =
            numbers.len() != 2 * types.len() || answers().any(|(ty, [_, bits])| *bits != 8 * ty.bytes());
        self.facilities.has_other_kind_numbers = answers().any(|(ty, [kind, _])| *kind != kind_number(ty));
        Ok(())
    }

    /// Asks whether an operation on the narrowest and the widest LOGICAL has the wider kind, in either order.
    fn probe_logical_kinds(&mut self) -> Result<()> {
        let declare = |ty: Type, name: &str| format!("{} {name}", Dialect::F2018.declaration(ty));
        let statements = [
            declare(Type::Logical(Width::One), "L1, M1(1,1)"),
            declare(Type::Logical(Width::Eight), "L8, M8(1)"),
            "PRINT *, KIND(L8), KIND(L1.AND.L8), KIND(L8.OR.L1)".to_owned(),
            "PRINT *, KIND(MATMUL(M1,M8)), KIND(MATMUL(M8,M1))".to_owned(),
            "PRINT *, KIND(DOT_PRODUCT(M1(:,1),M8)), KIND(DOT_PRODUCT(M8,M1(:,1)))".to_owned(),
        ];
        let mut kinds = self.numbers_printed_by(&statements)?;
        // A compiler that fails on the products may still have the connectives.
        if kinds.is_empty() {
            kinds = self.numbers_printed_by(&statements[..3])?;
        }
        let narrows = |places: std::ops::Range<usize>| {
            kinds.get(places).is_none_or(|own| own.iter().any(|&kind| kind != kinds[0]))
        };
        (self.facilities.narrows_logical_kinds, self.facilities.narrows_logical_products) =
            (narrows(1..3), narrows(3..7));
        Ok(())
    }

    /// The numbers that a main program of Fortran 2018 prints. There are none if it is refused.
    pub(super) fn numbers_printed_by(&self, statements: &[String]) -> Result<Vec<usize>> {
        let source = Dialect::F2018.unit_source(None, statements);
        let printed = match self.compile(source, Text::Alone("kinds.f"), Patience::Full)? {
            Compiled::Program(folder, _) => self.run(folder.path(), b"", 1, Patience::Full)?.stdout,
            Compiled::Failed(..) => Vec::new(),
        };
        Ok(String::from_utf8_lossy(&printed).split_whitespace().filter_map(|word| word.parse().ok()).collect())
    }

    /// Builds by itself each operation of these cases that has not been tried yet, and notes those that are lacking.
    pub(super) fn probe_operations<'c>(&self, cases: impl Iterator<Item = &'c Case>) -> Result<()> {
        let mut new: BTreeMap<String, Case> = BTreeMap::new();
        for case in cases.filter(|case| case.program.dialect.holds_fortran_2018()) {
            let (dialect, known) = (case.program.dialect, self.facilities.operations());
            for (unit, node) in nodes(case) {
                let name =
                    operation(unit, dialect, node).filter(|name| !known.contains_key(name) && !new.contains_key(name));
                new.extend(name.and_then(|name| Some((name, by_itself(unit, dialect, node)?))));
            }
        }
        let build = |probes: &[(&String, &Case)]| {
            let entries: Vec<Entry<'_>> = probes.iter().map(|probe| Entry::whole(probe.1)).collect();
            let batch = emit::batch(&self.support, &entries, Packing::Apart);
            let Compiled::Failed(failure, messages) = self.compile(&batch.source, Text::Batch, Patience::Full)? else {
                return Ok(Attempt::Built);
            };
            let mut blamed = batch.owners(&self.lines_blamed(&messages));
            blamed.extend(batch.named_by_linker(&messages));
            Ok(Attempt::Failed { counts: is_a_lack(failure, &messages), blamed })
        };
        let lacking: BTreeSet<&String> =
            culprits(new.iter().collect(), &build)?.into_iter().map(|probe| probe.0).collect();
        self.facilities.operations().extend(new.keys().map(|name| (name.clone(), lacking.contains(name))));
        Ok(())
    }
}

/// Whether a build failed for want of a facility: the compiler says so, or its library has no routine that it calls.
pub(super) fn is_a_lack(failure: Failure, messages: &str) -> bool {
    failure == Failure::Unsupported
        || (failure == Failure::Rejection && MISSING_ROUTINE.iter().any(|sign| messages.contains(sign)))
}

/// The items that fail by themselves in the way that is sought.
fn culprits<T: Copy>(items: Vec<T>, attempt: &dyn Fn(&[T]) -> Result<Attempt>) -> Result<Vec<T>> {
    let (mut found, mut groups) = (Vec::new(), vec![items]);
    while let Some(mut group) = groups.pop() {
        if group.is_empty() {
            continue;
        }
        let Attempt::Failed { counts, mut blamed } = attempt(&group)? else { continue };
        blamed.retain(|&place| place < group.len());
        if let [only] = group[..] {
            found.extend(counts.then_some(only));
        } else if blamed.is_empty() {
            let second = group.split_off(group.len() / 2);
            groups.extend([group, second]);
        } else {
            groups.extend(blamed.iter().rev().map(|&place| vec![group.remove(place)]));
            groups.push(group);
        }
    }
    Ok(found)
}

fn nodes(case: &Case) -> impl Iterator<Item = (&Unit, &Expr)> {
    let of_unit = |unit| Unit::expressions(unit).into_iter().flat_map(Expr::nodes).map(move |node| (unit, node));
    case.program.units().flat_map(of_unit)
}

/// KIND and the SELECTED_ functions, whose values are the processor's own numbers.
fn gives_a_kind(intrinsic: &Intrinsic) -> bool {
    intrinsic.name().ends_with("KIND")
}

/// Whether the engine's value of a SELECTED_ function takes this type for granted. It allows for a missing REAL*16.
fn counts_on(intrinsic: &Intrinsic, ty: Type) -> bool {
    match ty {
        Type::Integer(_) => intrinsic.name() == "SELECTED_INT_KIND",
        Type::Real(precision) => intrinsic.name() == "SELECTED_REAL_KIND" && precision != Precision::Quad,
        Type::Complex(_) | Type::Logical(_) | Type::Character => false,
    }
}

/// Whether the result may have the kind of either operand. DOT_PRODUCT and MATMUL of logicals take theirs from .AND.
fn joins_logical_kinds(node: &Expr) -> bool {
    let is_connective = matches!(node.op(), Op::Binary(Binary::Connective(_)));
    let is_product = matches!(node.op(), Op::Intrinsic(own) if matches!(own.name(), "DOT_PRODUCT" | "MATMUL"));
    (is_connective || (is_product && node.ty().is_logical())) && node.operands()[0].ty() != node.operands()[1].ty()
}

/// A node's operation with its types, unless it is a reference to one of the program's own names.
///
/// One on constants is told apart, since a compiler that folds it needs no routine for it. One on arrays has no name:
/// a compiler lacks it only for some shapes and some ways of nesting, so each such case is asked for itself.
fn operation(unit: &Unit, dialect: Dialect, node: &Expr) -> Option<String> {
    let is_scalar = |node: &Expr| node.rank() == 0 && !matches!(node.op(), Op::ImpliedDo { .. });
    (is_scalar(node) && node.operands().iter().all(is_scalar)).then_some(())?;
    let name = unit.scope(dialect).operation_name(node).filter(|_| node.symbol().is_none())?;
    let types: Vec<String> = node.operands().iter().map(|operand| operand.ty().to_string()).collect();
    let constant = if is_of_constants(unit, node) { "constant " } else { "" };
    Some(format!("{name} of {constant}{} giving {}", types.join(", "), node.ty()))
}

fn is_of_constants(unit: &Unit, node: &Expr) -> bool {
    node.nodes()
        .filter_map(Expr::symbol)
        .all(|id| matches!(unit.symbols[id.0].role, Role::Constant { .. } | Role::ArrayConstant { .. }))
}

/// A case that does a node's operation and no other. It is only built, so its operands may have any values.
fn by_itself(unit: &Unit, dialect: Dialect, node: &Expr) -> Option<Case> {
    let mut case = Case::new(Program::new(dialect));
    let mut operands = Vec::new();
    for operand in node.operands() {
        operands.push(match is_of_constants(unit, node) {
            true => constant_for(unit, dialect, operand)?,
            false => new_operand(&mut case, Value::whole(operand.ty(), 1))?,
        });
    }
    let item = case.program.scope().build(node.op().clone(), operands).ok()?;
    let statement = match item.defined_argument() {
        Some(defined) => Statement::Assign(defined.clone(), item),
        None => Statement::Print(vec![item]),
    };
    case.program.main.body = vec![statement];
    Some(case)
}

/// The value of a constant expression, as a literal.
fn constant_for(unit: &Unit, dialect: Dialect, expression: &Expr) -> Option<Expr> {
    let mut program = Program::new(dialect);
    (program.main.symbols, program.main.body) =
        (unit.symbols.clone(), vec![Statement::Print(vec![expression.clone()])]);
    let value = fortsmith_engine::Runner::new(&program).run(&[], &[]).ok()?.printed.pop()?.value;
    program.scope().literal(&value)
}

fn new_operand(case: &mut Case, value: Value) -> Option<Expr> {
    case.has_room_for(&value).then_some(())?;
    let id = case.program.main.declare(Symbol::variable(format!("V{}", case.operands.len()), value.ty(), 1));
    case.operands.push(id);
    case.sets[0].push(value);
    case.program.scope().name(id).ok()
}
