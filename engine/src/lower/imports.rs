//! USE of ISO_FORTRAN_ENV (F2018 14.2.2, 16.10.2), the one intrinsic module that the engine has.
//!
//! A kind name never becomes a symbol: its value takes its place in the tree. So a program that is written out again
//! declares none of them, and is free to ask the module for the kinds that its own text needs.

use super::names::{Attributes, Names};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::syntax::{Cursor, INTRINSIC_MODULES, Kind, Line, Specification};
use crate::value::Value;
use std::collections::{BTreeMap, BTreeSet};

const KINDS: [(&str, i8); 7] =
    [("INT8", 1), ("INT16", 2), ("INT32", 4), ("INT64", 8), ("REAL32", 4), ("REAL64", 8), ("REAL128", 16)];

/// The other names of the module in Fortran 2018. A program may ask for them, but the engine lacks their meanings.
const OTHERS: &str = "
    ATOMIC_INT_KIND ATOMIC_LOGICAL_KIND CHARACTER_KINDS CHARACTER_STORAGE_SIZE COMPILER_OPTIONS COMPILER_VERSION
    CURRENT_TEAM ERROR_UNIT EVENT_TYPE FILE_STORAGE_SIZE INITIAL_TEAM INPUT_UNIT INTEGER_KINDS IOSTAT_END IOSTAT_EOR
    IOSTAT_INQUIRE_INTERNAL_UNIT LOCK_TYPE LOGICAL_KINDS NUMERIC_STORAGE_SIZE OUTPUT_UNIT PARENT_TEAM REAL_KINDS
    STAT_FAILED_IMAGE STAT_LOCKED STAT_LOCKED_OTHER_IMAGE STAT_STOPPED_IMAGE STAT_UNLOCKED STAT_UNLOCKED_FAILED_IMAGE
    TEAM_TYPE";

/// Names that Fortran 2023 or a compiler has added. A program cannot count on having them, nor on being free of them.
const ADDED: &str = "
    BFLOAT16 INT128 LOGICAL8 LOGICAL16 LOGICAL32 LOGICAL64 NOTIFY_TYPE REAL16 REAL80 UINT8 UINT16 UINT32 UINT64 UINT128
    UNSIGNED_KINDS";

/// What the USE statements of a unit have made accessible.
#[derive(Clone, Debug, Default)]
pub(super) struct Imports {
    /// Some statement had no ONLY.
    has_all: bool,
    /// Each local name in a list, and the module's names that it was given to.
    listed: BTreeMap<String, BTreeSet<&'static str>>,
    renamed: BTreeSet<&'static str>,
}

impl Imports {
    /// The kind names, for an expression that has no statements around it.
    pub(super) fn kind_names(dialect: Dialect) -> Imports {
        let kinds = KINDS.into_iter().filter(|_| dialect.has(Extension::Fortran2018));
        Imports { listed: kinds.map(|(name, _)| (name.to_owned(), [name].into())).collect(), ..Imports::default() }
    }

    /// The module's names that a local name stands for. A name that was renamed is hidden, unless it is listed too.
    fn meanings(&self, name: &str) -> BTreeSet<&'static str> {
        let mut meanings = self.listed.get(name).cloned().unwrap_or_default();
        if self.has_all {
            let mut names = standard_names().chain(ADDED.split_whitespace());
            meanings.extend(names.find(|&own| own == name && !self.renamed.contains(own)));
        }
        meanings
    }

    pub(super) fn meaning(&self, name: &str) -> Option<&'static str> {
        self.meanings(name).first().copied()
    }

    /// Gives a local name a meaning that it has in a host, or in a module of the file.
    pub(super) fn add(&mut self, name: &str, own: &'static str) {
        self.listed.entry(name.to_owned()).or_default().insert(own);
    }

    /// Each local name that has a meaning, with that meaning.
    pub(super) fn all(&self) -> impl Iterator<Item = (String, &'static str)> {
        let names = self.listed.keys().cloned().chain(standard_names().map(str::to_owned));
        names.filter_map(|name| self.meaning(&name).map(|own| (name, own)))
    }

    pub(super) fn has(&self, name: &str) -> bool {
        !self.meanings(name).is_empty()
    }
}

impl Names {
    /// Reads what follows USE.
    pub(super) fn use_statement(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let (is_intrinsic, is_own) = (cursor.sees(",INTRINSIC::"), cursor.sees(",NON_INTRINSIC::"));
        let (start, module) = (cursor.position(), cursor.used_module().unwrap_or_default());
        if let Some(exports) = self.association.modules.get(module).filter(|_| !is_intrinsic).cloned() {
            return self.use_module((module, &exports), cursor);
        }
        if module != "ISO_FORTRAN_ENV" || is_own {
            let error = match INTRINSIC_MODULES.contains(&module) && !is_own {
                true => Diagnostic::lacking(&format!("USE of the intrinsic module {module}")),
                false => Diagnostic::unsupported(format!(
                    "the module {module} is not earlier in this file; a program in several files is not supported"
                )),
            };
            return Err(error.at(cursor.span_from(start)));
        }
        let is_only = cursor.eat(",ONLY:");
        self.imports.has_all |= !is_only;
        let has_list = if is_only { !cursor.at_end() } else { cursor.eat(",") };
        if has_list { cursor.list(|cursor| self.import(cursor, is_only)).map(drop) } else { Ok(()) }
    }

    /// `LOCAL => NAME`, or after ONLY just `NAME`.
    fn import(&mut self, cursor: &mut Cursor<'_>, is_only: bool) -> Result<()> {
        let local = cursor.name()?;
        let is_renamed = cursor.eat("=>");
        if !is_renamed && !is_only && !cursor.sees("(") {
            return Err(cursor.unexpected("`=>`", "F2018 14.2.2"));
        }
        let (name, span) = if is_renamed { cursor.name()? } else { local };
        let own = standard_names().find(|&own| own == name).ok_or_else(|| lacking(name).at(span))?;
        self.imports.listed.entry(local.0.to_owned()).or_default().insert(own);
        self.imports.renamed.extend(is_renamed.then_some(own));
        self.check_length_of(local.0, local.1)
    }

    /// Reads the USE statements that follow a heading, whose own type may need them: `REAL(REAL64) FUNCTION F(X)`.
    pub(super) fn import_ahead(&mut self, after_heading: &[Line]) {
        for line in after_heading {
            let mut opening = Cursor::new(line, self.dialect).opening();
            // The statement is read again in its turn, and any fault in it is reported then.
            self.association.imports_host |= opening.kind == Kind::Specification(Specification::Import);
            if opening.kind != Kind::Specification(Specification::Use) || self.use_statement(&mut opening.rest).is_err()
            {
                return;
            }
        }
    }

    /// The value of a name, if it comes from the module. A name that the unit gives a type is the unit's own: that is
    /// how an operand of a bare expression hides a kind name, and in a file it is refused at the end of the unit.
    pub(super) fn imported(&self, name: &str, span: Span) -> Result<Option<Value>> {
        let mut meanings = self.imports.meanings(name).into_iter();
        let is_own = || self.attributes.get(name).is_some_and(|attributes| attributes.declared.is_some());
        match (meanings.next().filter(|_| !is_own()), meanings.next()) {
            (None, _) => Ok(None),
            (Some(first), Some(second)) => {
                let message = format!("{name} stands for both {first} and {second}, so it may not be used");
                Err(Diagnostic::new("F2018 14.2.2", message).at(span))
            }
            (Some(own), None) => match KINDS.into_iter().find(|kind| kind.0 == own) {
                Some((_, kind)) => Ok(Some(Value::whole(self.dialect.integer(), kind))),
                None => Err(lacking(own).at(span)),
            },
        }
    }

    /// At the end of the unit: it may not have given a name from the module a meaning of its own.
    pub(super) fn check_imports(&self) -> Result<()> {
        let heading = Attributes::default();
        let own_names = self.attributes.iter().chain([(&self.unit.name, &heading)]);
        for (name, attributes) in own_names {
            match self.imports.meanings(name).first() {
                Some(own) if !standard_names().any(|standard| standard == *own) => {
                    return Err(lacking(own).at(attributes.span));
                }
                Some(_) => {
                    let message = format!("{name} comes from ISO_FORTRAN_ENV, so it may have no other meaning here");
                    return Err(Diagnostic::new("F2018 14.2.2", message).at(attributes.span));
                }
                None => {}
            }
        }
        Ok(())
    }
}

fn standard_names() -> impl Iterator<Item = &'static str> {
    KINDS.into_iter().map(|(name, _)| name).chain(OTHERS.split_whitespace())
}

fn lacking(name: &str) -> Diagnostic {
    Diagnostic::lacking(&format!("{name} of the module ISO_FORTRAN_ENV"))
        .with_help("it has INT8, INT16, INT32, INT64, REAL32, REAL64 and REAL128")
}
