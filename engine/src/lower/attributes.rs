//! The attributes before the `::` of a type statement, and the statements that give one of them to a list of names.
//!
//! VOLATILE and CONTIGUOUS change no value in a program that has no pointers and is alone in its storage. So they are
//! checked and then dropped, and only a compiler that is given the user's own text sees them.

use super::bounds::{Extent, extents};
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::syntax::Cursor;
use crate::tree::{Intent, Traits};

/// The attributes that all the entities of a statement share.
#[derive(Default)]
pub(super) struct Shared {
    pub(super) has_colons: bool,
    pub(super) is_constant: bool,
    pub(super) is_saved: bool,
    pub(super) is_external: bool,
    pub(super) is_intrinsic: bool,
    pub(super) is_allocatable: bool,
    pub(super) is_target: bool,
    pub(super) is_volatile: bool,
    pub(super) is_optional: bool,
    pub(super) is_value: bool,
    pub(super) is_protected: bool,
    /// Whether they are public, if that is said.
    pub(super) access: Option<bool>,
    pub(super) intent: Option<Intent>,
    pub(super) extents: Vec<Extent>,
}

impl Shared {
    /// Reads up to the end of the `::` of a type statement.
    pub(super) fn read(cursor: &mut Cursor<'_>) -> Result<Shared> {
        let mut shared = Shared { has_colons: true, ..Shared::default() };
        while !cursor.eat("::") {
            cursor.expect(",", "8.4")?;
            let (attribute, span) = cursor.name()?;
            let is_repeated = match attribute {
                "PARAMETER" => std::mem::replace(&mut shared.is_constant, true),
                "SAVE" => std::mem::replace(&mut shared.is_saved, true),
                "EXTERNAL" => std::mem::replace(&mut shared.is_external, true),
                "INTRINSIC" => std::mem::replace(&mut shared.is_intrinsic, true),
                "ALLOCATABLE" if cursor.dialect().has(Extension::Fortran2018) => {
                    std::mem::replace(&mut shared.is_allocatable, true)
                }
                "TARGET" => std::mem::replace(&mut shared.is_target, true),
                "VOLATILE" => std::mem::replace(&mut shared.is_volatile, true),
                "OPTIONAL" => std::mem::replace(&mut shared.is_optional, true),
                "VALUE" => std::mem::replace(&mut shared.is_value, true),
                "PROTECTED" => std::mem::replace(&mut shared.is_protected, true),
                "PUBLIC" | "PRIVATE" => shared.access.replace(attribute == "PUBLIC").is_some(),
                "CONTIGUOUS" => false,
                "DIMENSION" => {
                    cursor.expect("(", "8.4")?;
                    !std::mem::replace(&mut shared.extents, extents(cursor)?).is_empty()
                }
                "INTENT" => {
                    cursor.expect("(", "8.4")?;
                    shared.intent.replace(super::intent::read(cursor)?).is_some()
                }
                _ => return Err(Diagnostic::lacking(&format!("the {attribute} attribute")).at(span)),
            };
            if is_repeated {
                return Err(Diagnostic::new("8.4", format!("the {attribute} attribute is repeated")).at(span));
            }
        }
        Ok(shared)
    }
}

impl Names {
    /// Reads the list of a statement that gives one attribute. ALLOCATABLE and TARGET may give dimensions too.
    pub(super) fn attribute_statement(&mut self, cursor: &mut Cursor<'_>, shared: &Shared) -> Result<()> {
        cursor.eat("::");
        let entity = |cursor: &mut Cursor<'_>| {
            let (name, span) = cursor.clone().name()?;
            if shared.is_target || shared.is_allocatable {
                self.declarator(cursor).map(drop)
            } else {
                cursor.name().map(drop)
            }?;
            self.give_attributes(name, span, shared)
        };
        cursor.list(entity).map(drop)
    }

    /// What the statements so far have said of a name, beyond its type and its dimensions.
    pub(super) fn traits_of(&self, name: &str) -> Traits {
        let Some(own) = self.attributes.get(name) else { return Traits::default() };
        Traits {
            intent: own.intent,
            has_assumed_shape: own.is_dummy
                && !own.is_allocatable
                && own.extents.iter().any(|extent| extent.is_deferred),
            is_optional: own.is_optional,
            is_value: own.is_value,
            is_target: own.is_target || own.is_volatile,
            is_protected: own.is_protected,
            is_in_block: self.is_local_to_block(name),
            ..Traits::default()
        }
    }

    /// Gives a name all the shared attributes but PARAMETER and DIMENSION.
    pub(super) fn give_attributes(&mut self, name: &str, span: Span, shared: &Shared) -> Result<()> {
        shared.access.map_or(Ok(()), |is_public| self.give_access(name, span, is_public))?;
        // This may be said of a name that is declared elsewhere.
        if shared.is_volatile {
            self.bring_in(name, span, false)?;
        }
        let is_lenient = self.is_lenient;
        let own = self.attributes_of(name, span);
        let repeated = [
            ("INTENT", shared.intent.is_some_and(|intent| own.intent.replace(intent).is_some())),
            ("ALLOCATABLE", shared.is_allocatable && std::mem::replace(&mut own.is_allocatable, true)),
            ("OPTIONAL", shared.is_optional && std::mem::replace(&mut own.is_optional, true)),
            ("VALUE", shared.is_value && std::mem::replace(&mut own.is_value, true)),
            ("PROTECTED", shared.is_protected && std::mem::replace(&mut own.is_protected, true)),
            ("TARGET", shared.is_target && std::mem::replace(&mut own.is_target, true)),
            ("VOLATILE", shared.is_volatile && std::mem::replace(&mut own.is_volatile, true)),
        ];
        if let Some((attribute, _)) = repeated.into_iter().find(|&(_, is_repeated)| is_repeated && !is_lenient) {
            let message = format!("{name} is given the {attribute} attribute twice");
            return Err(Diagnostic::new("F2018 8.5.1", message).at(span));
        }
        if shared.is_saved {
            self.save_name(name, span)?;
        }
        if shared.is_external {
            self.external(name, span)?;
        }
        if shared.is_intrinsic { self.intrinsic(name, span) } else { Ok(()) }
    }
}
