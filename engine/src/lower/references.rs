//! References to the procedures of the program: their actual arguments, and which procedure a name means.
//!
//! In the tree the arguments stand in the order of the dummies, with a mark in the place of each that is left out.

use super::association::Procedures;
use super::names::{Names, check_not_hollerith};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::intrinsic::Intrinsic;
use crate::syntax::{Node, Syntax};
use crate::tree::{self, Association, Expr, Interface, Op, Role, Statement, Symbol, SymbolId, Unit, UnitKind};
use crate::types::Type;
use std::sync::Arc;

const CLAUSE: &str = "F2018 15.5.2";

impl Names {
    /// Types an actual argument, which may be the name of a procedure.
    pub(super) fn actual(&mut self, node: &Node) -> Result<Expr> {
        self.bring_in_for(node)?;
        if let Syntax::Name(name) = &node.syntax
            && let Some(id) = self.procedure_as_argument(name, node.span)?
        {
            return self.scope().node(Op::Association(Association::Procedure(id)), Vec::new(), node.span);
        }
        let argument = self.expression(node)?;
        check_not_hollerith(&argument)?;
        tree::check_length(self.scope(), &argument).map(|()| argument)
    }

    fn procedure_as_argument(&mut self, name: &str, span: Span) -> Result<Option<SymbolId>> {
        if let Some(Procedures { specifics, is_generic }) = self.procedures_named(name) {
            let is_own = |own: &Arc<Interface>| !is_generic || own.unit.rsplit("::").next() == Some(name);
            let breach = || Diagnostic::new(CLAUSE, format!("{name} is generic, so it cannot be an argument")).at(span);
            return self.callee(name, span, specifics.into_iter().find(is_own).ok_or_else(breach)?).map(Some);
        }
        let Some(attributes) = self.attributes.get(name).filter(|_| self.index_named(name).is_none()) else {
            return Ok(None);
        };
        let is_function = self.known(name).is_some_and(|id| self.unit.symbols[id.0].role == Role::External);
        if attributes.is_in_intrinsic_statement {
            return self.wrapped(name, span).map(Some);
        }
        if !attributes.is_external && !attributes.is_called && !is_function {
            return Ok(None);
        }
        if !attributes.is_external && !attributes.is_dummy {
            return Err(Diagnostic::new(
                "8.7",
                format!("{name} is passed as an argument, so it must be declared EXTERNAL"),
            )
            .at(span));
        }
        if !self.is_dummy_procedure(name) {
            self.check_is_in_file(name, span)?;
        }
        self.dummy_procedure(name, span).map(Some)
    }

    /// Whether a name that is used as a procedure is a dummy one, of this unit or of its host.
    pub(super) fn is_dummy_procedure(&self, name: &str) -> bool {
        let is_hosts = |id: SymbolId| self.unit.symbols[id.0].traits.home.is_some();
        self.attributes.get(name).is_some_and(|own| own.is_dummy || own.symbol.is_some_and(is_hosts))
    }

    /// The symbol of a procedure that is known by its name alone. Nothing may tell yet whether it is a function.
    pub(super) fn dummy_procedure(&mut self, name: &str, span: Span) -> Result<SymbolId> {
        if let Some(id) = self.known(name) {
            return Ok(id);
        }
        let interface = self.association.procedures.get(name).and_then(|own| own.specifics.first()).cloned();
        let (ty, length) =
            self.type_of(name, span).map_or((self.dialect.integer(), Some(1)), |own| (own.0, own.1.known()));
        let mut symbol = match interface {
            Some(interface) => Symbol::procedure(name, interface, ty),
            None => Symbol { length, ..Symbol::new(name, ty, 1, Role::External) },
        };
        symbol.traits.is_optional = self.attributes_of(name, span).is_optional;
        let id = self.unit.declare(symbol);
        self.attributes_of(name, span).symbol = Some(id);
        Ok(id)
    }

    /// The symbol of the procedure with this interface.
    fn callee(&mut self, name: &str, span: Span, interface: Arc<Interface>) -> Result<SymbolId> {
        if self.is_dummy_procedure(name) {
            return self.dummy_procedure(name, span);
        }
        if let Some(&id) = self.association.callees.get(&interface.unit) {
            return Ok(id);
        }
        if !interface.unit.contains("::") {
            self.check_is_in_file(&interface.unit, span)?;
        }
        let id = self.unit.declare(Symbol::procedure(name, interface.clone(), self.dialect.integer()));
        self.association.callees.insert(interface.unit.clone(), id);
        Ok(id)
    }

    /// An intrinsic is passed as a function of the program that does nothing but refer to it. Its name is then a
    /// specific one (8.8), so it has just one list of types, which is the first here that it takes.
    fn wrapped(&mut self, name: &str, span: Span) -> Result<SymbolId> {
        let dialect = self.dialect;
        let types = [dialect.real(), dialect.integer(), dialect.double(), dialect.complex(), Type::Character];
        // MOD is the one specific name that is generic too, and is not for reals.
        let mut lists = types.into_iter().skip(usize::from(name == "MOD")).flat_map(|ty| [(ty, 1), (ty, 2)]);
        let function = lists.find_map(|(ty, count)| {
            let mut unit = Unit { name: format!("{}::{name}::", self.qualified_name()), ..Unit::default() };
            let dummy = Symbol { length: Some(1).filter(|_| ty != Type::Character), ..Symbol::variable("X", ty, 1) };
            unit.dummies = (0..count).map(|_| unit.declare(dummy.clone())).collect();
            let arguments = unit.dummies.iter().map(|&id| unit.scope(dialect).name(id).ok()).collect::<Option<_>>()?;
            let value = unit.scope(dialect).build(Op::Intrinsic(Intrinsic::named(name)?), arguments).ok()?;
            let result = unit.declare(Symbol::variable(name, value.ty(), 1));
            let body = vec![Statement::Assign(unit.scope(dialect).name(result).ok()?, value)];
            Some(Arc::new(Unit { kind: UnitKind::Function(result), body, ..unit }))
        });
        let function = function.ok_or_else(|| Diagnostic::lacking(&format!("{name} as an argument")).at(span))?;
        let interface = Symbol::with_interface_of(&function).and_then(|symbol| symbol.traits.interface);
        if !self.association.callees.contains_key(&function.name) {
            self.association.wrappers.push(Unit::clone(&function));
        }
        self.callee(name, span, interface.expect("it is a function"))
    }

    /// Types `name(...)` if that refers to a function with an explicit interface, or is PRESENT or ALLOCATED.
    pub(super) fn explicit_reference(&mut self, name: &str, node: &Node) -> Result<Option<Expr>> {
        let Some(procedures) = self.procedures_named(name) else { return self.inquiry_about_name(name, node) };
        let Some((id, arguments)) = self.resolved((name, node.span), &procedures, &node.operands, true)? else {
            return Ok(None);
        };
        self.scope().node(Op::Call(id), arguments, node.span).map(Some)
    }

    /// The procedure that takes these arguments, and the arguments in order. `None` if the name is generic, none of
    /// its specifics takes them, and an intrinsic has that name too.
    pub(super) fn resolved(
        &mut self,
        (name, span): (&str, Span),
        procedures: &Procedures,
        written: &[Node],
        is_function: bool,
    ) -> Result<Option<(SymbolId, Vec<Expr>)>> {
        self.check_no_boz(written)?;
        let actuals =
            crate::limits::recurse(|| written.iter().map(|node| self.actual(node)).collect::<Result<Vec<Expr>>>())?;
        let arranged = |interface: &Arc<Interface>| {
            if interface.result.is_some() != is_function {
                let (is, is_not) = if is_function { ("subroutine", "function") } else { ("function", "subroutine") };
                return Err(Diagnostic::new("15.5.2", format!("{name} is a {is}, not a {is_not}")));
            }
            places(interface, name, written).map(|places| (interface.clone(), places))
        };
        let (interface, places) = match procedures.specifics.as_slice() {
            [only] if !procedures.is_generic => arranged(only).map_err(|error| error.at(span))?,
            specifics => {
                // An elemental specific is taken only if no other has the ranks (F2018 15.5.5.2).
                let fitting = |is_elemental: bool| {
                    let mut candidates = specifics.iter().filter_map(|own| arranged(own).ok());
                    candidates.find(|(interface, places)| fits(interface, places, &actuals, is_elemental))
                };
                match fitting(false).or_else(|| fitting(true)) {
                    Some(found) => found,
                    None if Intrinsic::named(name).is_some() || crate::intrinsic::is_lacking(name, self.dialect) => {
                        return Ok(None);
                    }
                    None => {
                        return Err(Diagnostic::new(
                            "F2018 15.5.5",
                            format!("no specific procedure of {name} takes these arguments"),
                        )
                        .at(span));
                    }
                }
            }
        };
        if interface.prefixes.is_elemental && is_function {
            actuals.iter().for_each(|actual| self.note_forwarded(actual));
        }
        let absent = self.scope().node(Op::Association(Association::Absent), Vec::new(), span)?;
        let arguments =
            places.into_iter().map(|place| place.map_or(&absent, |place| &actuals[place]).clone()).collect();
        Ok(Some((self.callee(name, span, interface)?, arguments)))
    }

    /// Notes an optional dummy that stands where the standard may let it be absent, and the run does not.
    pub(super) fn note_forwarded(&mut self, argument: &Expr) {
        if let Op::Name(id) = argument.op() {
            let traits = &mut self.unit.symbols[id.0].traits;
            traits.is_forwarded |= traits.is_optional;
        }
    }

    fn inquiry_about_name(&mut self, function: &str, node: &Node) -> Result<Option<Expr>> {
        let is_intrinsic =
            self.attributes.get(function).is_none_or(|own| own.symbol.is_none() && !own.is_external && !own.is_dummy);
        let applies = self.dialect.has(Extension::Fortran2018) && is_intrinsic && !self.is_array(function);
        if !applies || !matches!(function, "PRESENT" | "ALLOCATED") {
            return Ok(None);
        }
        let argument = if let [only] = node.operands.as_slice() { Some(self.actual(only)?) } else { None };
        let id = argument.filter(|own| own.operands().is_empty()).and_then(|own| own.symbol());
        let association = match (function, id.map(|id| (id, &self.unit.symbols[id.0]))) {
            ("PRESENT", Some((id, symbol))) if symbol.traits.is_optional => Association::IsPresent(id),
            ("ALLOCATED", Some((id, symbol))) if symbol.is_allocatable() => Association::IsAllocated(id),
            ("PRESENT", _) => {
                return Err(Diagnostic::new(
                    "F2018 16.9 PRESENT",
                    "PRESENT takes the name of an optional dummy argument",
                )
                .at(node.span));
            }
            _ => {
                return Err(Diagnostic::new(
                    "F2018 16.9 ALLOCATED",
                    "ALLOCATED takes the name of an allocatable variable",
                )
                .at(node.span));
            }
        };
        self.scope().node(Op::Association(association), Vec::new(), node.span).map(Some)
    }
}

/// For each dummy, the place of its argument among those that are written.
fn places(interface: &Interface, name: &str, written: &[Node]) -> Result<Vec<Option<usize>>> {
    let (dummies, mut places) = (&interface.dummies, vec![None; interface.dummies.len()]);
    for (place, node) in written.iter().enumerate() {
        let breach = |message: String| Diagnostic::new(CLAUSE, message).at(node.span);
        let position = match &node.keyword {
            Some(keyword) => dummies
                .iter()
                .position(|own| own.name == *keyword)
                .ok_or_else(|| breach(format!("{name} has no argument {keyword}")))?,
            None if place > 0 && written[place - 1].keyword.is_some() => {
                return Err(breach("after an argument with a keyword, each needs one".to_owned()));
            }
            None if place >= dummies.len() => {
                return Err(breach(format!("{name} takes {} arguments, not {}", dummies.len(), written.len())));
            }
            None => place,
        };
        if places[position].replace(place).is_some() {
            return Err(breach(format!("the argument {} of {name} is given twice", dummies[position].name)));
        }
    }
    match dummies.iter().zip(&places).find(|(dummy, place)| place.is_none() && !dummy.is_optional) {
        Some((dummy, _)) => Err(Diagnostic::new(CLAUSE, format!("{name} needs its argument {}", dummy.name))),
        None => Ok(places),
    }
}

/// Whether each argument has the type, kind and rank of its dummy. As an elemental reference, any rank will do.
fn fits(interface: &Interface, places: &[Option<usize>], actuals: &[Expr], is_elemental: bool) -> bool {
    let mut pairs =
        interface.dummies.iter().zip(places).filter_map(|(dummy, place)| Some((dummy, &actuals[(*place)?])));
    interface.prefixes.is_elemental == is_elemental
        && pairs.all(|(dummy, actual)| match actual.op() {
            Op::Association(Association::Procedure(_)) => dummy.ty.is_none(),
            _ => dummy.ty == Some(actual.ty()) && (is_elemental || dummy.rank == actual.rank()),
        })
}
