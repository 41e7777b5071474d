//! Names that a unit has from its host (F2018 19.5.1.4) or from a module (F2018 14.2.2).
//!
//! An expression holds numbers from its own unit's table. So such a name is *brought in* when the unit first uses it:
//! it gets a symbol here. That of a variable only says where its home is, and that of a constant is a copy.

use super::bounds::Extent;
use super::modules::Use;
use super::names::{Attributes, Names};
use super::types::Length;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::limits;
use crate::syntax::{Node, Syntax};
use crate::tree::{Bound, Dimension, Home, Interface, Role, Symbol, SymbolId, Traits, Unit, UnitKind};
use std::collections::BTreeMap;
use std::sync::Arc;

/// What each module so far offers, by the module's name.
pub(super) type Modules = Arc<BTreeMap<String, Arc<Exports>>>;
pub(super) type Exports = BTreeMap<String, Entity>;

/// What a name of a module stands for.
#[derive(Clone, Debug)]
pub(super) enum Entity {
    /// A variable or a constant, with all the symbols of its module.
    Data(Home, Arc<Vec<Symbol>>),
    Procedure(Procedures),
    /// A name of an intrinsic module.
    Intrinsic(&'static str),
    /// Two modules give the name different meanings, which does no harm while it is not used.
    Ambiguous,
}

/// The procedures that one name may refer to. It has more than one only if it is generic.
#[derive(Clone, Debug, Default)]
pub(super) struct Procedures {
    pub(super) specifics: Vec<Arc<Interface>>,
    pub(super) is_generic: bool,
}

/// Where a unit's names may come from, beside its own declarations.
#[derive(Clone, Debug, Default)]
pub(super) struct Association {
    pub(super) host: Option<Box<Names>>,
    /// It is an interface body, which sees its host's names only if it imports them.
    pub(super) is_interface: bool,
    pub(super) imports_host: bool,
    /// What stands before the unit's own name in the tree.
    pub(super) prefix: String,
    pub(super) modules: Modules,
    pub(super) used: Exports,
    /// The statements that gave those.
    pub(super) uses: Vec<Use>,
    /// The contained procedures, and those that interface blocks and PROCEDURE statements declare.
    pub(super) procedures: BTreeMap<String, Procedures>,
    /// The specific names that each generic one lists. They are looked up once the contained procedures are known.
    pub(super) listed: Vec<(String, String, Span)>,
    /// The symbol that each one of another unit has here.
    adopted: BTreeMap<Home, SymbolId>,
    /// The symbol of each procedure with an interface, by its unit's name.
    pub(super) callees: BTreeMap<String, SymbolId>,
    /// The functions that stand in for intrinsics which are passed as arguments.
    pub(super) wrappers: Vec<Unit>,
    /// The procedures that are referred to with no interface.
    pub(super) implicit: Vec<(String, Span)>,
    /// Whether each name that a module's statements speak of is public. The default has an empty name.
    pub(super) access: BTreeMap<String, bool>,
}

impl Association {
    pub(super) fn within(host: Box<Names>) -> Association {
        Association { prefix: format!("{}::", host.qualified_name()), host: Some(host), ..Association::default() }
    }

    pub(super) fn is_public(&self, name: &str) -> bool {
        *self.access.get(name).or(self.access.get("")).unwrap_or(&true)
    }

    pub(super) fn of_interface(host: Box<Names>) -> Association {
        Association { host: Some(host), is_interface: true, ..Association::default() }
    }
}

impl Names {
    pub(super) fn associate_with(&mut self, association: Association, modules: Modules) {
        if let Some(host) = association.host.as_ref().filter(|_| !association.is_interface) {
            self.implicit = host.implicit;
            // A length that varies is known by its place in its own unit's list.
            self.implicit.iter_mut().for_each(|own| *own = own.filter(|own| !matches!(own.1, Length::Varying(_))));
        }
        self.association = Association { modules, ..association };
    }

    pub(super) fn take_host(&mut self) -> Option<Box<Names>> {
        self.association.host.take()
    }

    pub(super) fn give_host(&mut self, host: Box<Names>) {
        self.association.host = Some(host);
    }

    pub(super) fn is_internal(&self) -> bool {
        self.association.host.as_ref().is_some_and(|host| !host.has_no_statements)
    }

    /// The name of the unit in the tree.
    pub(super) fn qualified_name(&self) -> String {
        format!("{}{}", self.association.prefix, self.unit.name)
    }

    /// The name by which a [`Home`] knows this unit.
    pub(super) fn home_name(&self) -> Arc<str> {
        if self.unit.kind == UnitKind::Main { "".into() } else { self.qualified_name().into() }
    }

    fn visible_host(&self) -> Option<&Names> {
        self.association.host.as_deref().filter(|_| !self.association.is_interface || self.association.imports_host)
    }

    /// Whether the unit has given a name a meaning that hides the host's. To call something does not.
    fn has_own(&self, name: &str) -> bool {
        let is_own = |own: &Attributes| {
            own.declared.is_some()
                || own.symbol.is_some()
                || !own.extents.is_empty()
                || own.is_dummy
                || own.is_result
                || own.is_external
                || own.is_in_intrinsic_statement
                || own.is_in_common
                || own.is_saved
                || own.is_in_equivalence
                || own.is_allocatable
        };
        self.attributes.get(name).is_some_and(is_own) || self.index_named(name).is_some()
    }

    /// The procedures with explicit interfaces that a name refers to here.
    pub(super) fn procedures_named(&self, name: &str) -> Option<Procedures> {
        let is_hidden = self.index_named(name).is_some() || self.is_local_to_block(name);
        let own = self.association.procedures.get(name).filter(|_| !is_hidden).cloned();
        if own.as_ref().map_or_else(|| self.has_own(name), |own| !own.is_generic) {
            return own;
        }
        let used = match self.association.used.get(name) {
            Some(Entity::Procedure(used)) => Some(used.clone()),
            Some(_) => return own,
            None => None,
        };
        let mut found =
            [own, used, self.visible_host().and_then(|host| host.procedures_named(name))].into_iter().flatten();
        let mut nearest = found.next()?;
        // A generic name extends one of its host's or of a module's, whose specifics are tried after its own.
        if nearest.is_generic {
            nearest.specifics.extend(found.filter(|outer| outer.is_generic).flat_map(|outer| outer.specifics));
        }
        Some(nearest)
    }

    /// Brings in the name that a node starts with.
    pub(super) fn bring_in_for(&mut self, node: &Node) -> Result<()> {
        match (&node.syntax, node.operands.first()) {
            (Syntax::Name(name) | Syntax::Section(name, _), _) => self.bring_in(name, node.span, false),
            (Syntax::Reference(name), _) => self.bring_in(name, node.span, true),
            (Syntax::Substring { .. }, Some(parent)) => self.bring_in_for(parent),
            _ => Ok(()),
        }
    }

    /// Gives a name the meaning that it has in a module or in the host, unless it has one here. `has_list` says
    /// that it may be a function.
    pub(super) fn bring_in(&mut self, name: &str, span: Span, has_list: bool) -> Result<()> {
        let Association { host, used, procedures, .. } = &self.association;
        if (host.is_none() && used.is_empty())
            || self.has_own(name)
            || procedures.contains_key(name)
            || self.imports.has(name)
        {
            return Ok(());
        }
        match used.get(name).cloned() {
            Some(Entity::Data(home, symbols)) => self.name_adopted(name, span, &home, &symbols),
            Some(Entity::Intrinsic(own)) => {
                self.imports.add(name, own);
                Ok(())
            }
            Some(Entity::Procedure(_)) => Ok(()),
            Some(Entity::Ambiguous) => {
                Err(Diagnostic::new("F2018 14.2.2", format!("two modules give {name} different meanings")).at(span))
            }
            None if self.visible_host().is_some() => {
                let mut host = self.take_host().expect("there is a host");
                let brought = self.bring_from(&mut host, name, span, has_list);
                self.give_host(host);
                brought
            }
            None => Ok(()),
        }
    }

    pub(super) fn bring_from(&mut self, host: &mut Names, name: &str, span: Span, has_list: bool) -> Result<()> {
        host.bring_in(name, span, has_list)?;
        if let Some(own) = host.imports.meaning(name).filter(|_| !host.has_own(name)) {
            self.imports.add(name, own);
            return Ok(());
        }
        let Some(attributes) = host.attributes.get(name).filter(|_| host.has_own(name)).cloned() else { return Ok(()) };
        let has_interface = host.association.procedures.contains_key(name);
        let may_be_function = has_list && attributes.symbol.is_none() && attributes.extents.is_empty();
        let is_procedure = has_interface
            || may_be_function
            || attributes.is_external
            || attributes.is_intrinsic
            || attributes.is_called;
        if is_procedure && !attributes.is_dummy {
            if !has_interface {
                let Attributes { declared, is_external, is_in_intrinsic_statement, .. } = attributes;
                let (is_intrinsic, is_associated) = (is_in_intrinsic_statement, true);
                let own = Attributes {
                    declared,
                    is_external,
                    is_intrinsic,
                    is_in_intrinsic_statement,
                    is_associated,
                    span,
                    ..Attributes::default()
                };
                self.attributes.insert(name.to_owned(), own);
            }
            return Ok(());
        }
        let symbol = if is_procedure { host.dummy_procedure(name, span)? } else { host.variable(name, span)? };
        if let Some(procedures) = host.association.procedures.get(name) {
            self.association.procedures.insert(name.to_owned(), procedures.clone());
        }
        self.name_adopted(name, span, &Home { unit: host.home_name(), symbol }, &host.unit.symbols)?;
        self.attributes_of(name, span).is_external = is_procedure;
        Ok(())
    }

    fn name_adopted(&mut self, name: &str, span: Span, home: &Home, symbols: &[Symbol]) -> Result<()> {
        let known = self.unit.symbols.len();
        let id = self.adopt(home, symbols);
        let constants = self.unit.symbols[known..].iter().filter(|own| matches!(own.role, Role::ArrayConstant { .. }));
        self.size.add_cells(constants.map(Symbol::cells).sum())?;
        self.size.add_nodes(self.unit.symbols.len() - known)?;
        let symbol = &mut self.unit.symbols[id.0];
        name.clone_into(&mut symbol.name);
        let own = Attributes {
            declared: Some((symbol.ty, symbol.length.map_or(Length::Assumed, Length::Known))),
            extents: vec![Extent::SETTLED; symbol.rank()],
            symbol: Some(id),
            is_associated: true,
            span,
            ..Attributes::default()
        };
        self.attributes.insert(name.to_owned(), own);
        Ok(())
    }

    /// The symbol that stands here for one of another unit, whose `symbols` these are.
    fn adopt(&mut self, home: &Home, symbols: &[Symbol]) -> SymbolId {
        let original = &symbols[home.symbol.0];
        let first_home = original.traits.home.clone().unwrap_or_else(|| home.clone());
        if let Some(&id) = self.association.adopted.get(&first_home) {
            return id;
        }
        let mut new =
            |symbol: SymbolId| limits::recurse(|| self.adopt(&Home { unit: home.unit.clone(), symbol }, symbols));
        let mut traits = Traits { home: Some(first_home.clone()), length: None, ..original.traits.clone() };
        let role = match &original.role {
            Role::Variable { dimensions, saved, .. } => {
                traits.has_assumed_shape = original.fixed_bounds().is_none() && !original.is_assumed_size();
                Role::Variable {
                    dimensions: dimensions.iter().map(without_expressions).collect(),
                    initial: Vec::new(),
                    saved: *saved,
                }
            }
            Role::Allocatable { .. } | Role::External => original.role.clone(),
            Role::Constant { definition, value } => {
                Role::Constant { definition: definition.renumbered(&mut new), value: value.clone() }
            }
            Role::ArrayConstant { dimensions, definition, value } => Role::ArrayConstant {
                dimensions: dimensions.clone(),
                definition: definition.renumbered(&mut new),
                value: value.clone(),
            },
            Role::StatementFunction { dummies, body } => Role::StatementFunction {
                dummies: dummies.iter().copied().map(&mut new).collect(),
                body: body.renumbered(&mut new),
            },
            Role::StatementDummy | Role::Index => original.role.clone(),
        };
        if !matches!(role, Role::Variable { .. } | Role::Allocatable { .. } | Role::External) {
            traits = Traits::default();
        }
        let id = self.unit.declare(Symbol {
            length: original.length,
            traits,
            ..Symbol::new(&original.name, original.ty, 1, role)
        });
        self.association.adopted.insert(first_home, id);
        id
    }
}

/// A bound that is an expression was worked out in the array's own unit, and the run takes it from there.
fn without_expressions(dimension: &Dimension) -> Dimension {
    let plain = |bound: &Bound| if let Bound::Fixed(number) = bound { Bound::Fixed(*number) } else { Bound::Assumed };
    Dimension { lower: plain(&dimension.lower), upper: plain(&dimension.upper) }
}
