//! Tells what kind a statement is, by its first words.
//!
//! This is the only place that knows the keywords. `lower` reads the kinds that the engine runs, and `later` refuses
//! the others by name; `port` looks into more kinds, and steps over the rest. Both start from an [`Opening`].
//!
//! Blanks mean nothing, so `DO10I=1.5` is an assignment and `DO10I=1,5` is not. Assignments are therefore
//! recognised first, by their shape, and only then are keywords tried.

use super::cursor::Cursor;
use crate::dialect::Extension;

/// The start of a statement.
#[derive(Clone)]
pub(crate) struct Opening<'a> {
    pub(crate) kind: Kind,
    /// What the statement is called in a message; empty if it is not recognised.
    pub(crate) name: &'static str,
    /// The name before the colon of a named construct was stepped over.
    pub(crate) is_named: bool,
    /// The statement after its keyword. That of an assignment or a type statement is all of it.
    pub(crate) rest: Cursor<'a>,
}

/// What a reader has to do about a statement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    /// An assignment or a statement function; only the declarations can tell.
    Assignment,
    Specification(Specification),
    Executable(Executable),
    /// A statement of WHERE or FORALL. It is told only in a dialect that has Fortran 2018.
    Masking(Masking),
    /// The end of a program unit.
    End,
    Contains,
    Include,
    /// It opens a block of declarations that are not the unit's own.
    Opens(Block),
    Closes(Block),
    /// It opens a construct in which names may have new meanings.
    Rescopes,
    /// A declaration that the engine lacks, and what it may do to the types of names.
    OtherDeclaration(Retyping),
    /// A statement of later Fortran or of gfortran, of which nothing is known but its name.
    Later,
    /// It is none of the statements that are known.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Specification {
    Type,
    Implicit,
    Dimension,
    Parameter,
    Common,
    Data,
    External,
    Intrinsic,
    Save,
    /// Of ISO_FORTRAN_ENV. This and those below are told only in a dialect that has Fortran 2018.
    Use,
    Allocatable,
    Intent,
    Target,
    Volatile,
}

/// WHERE and FORALL open a construct if nothing follows their parentheses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Masking {
    Where,
    Elsewhere,
    EndWhere,
    Forall,
    EndForall,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Executable {
    LogicalIf,
    BlockIf,
    ArithmeticIf,
    ElseIf,
    Do,
    Call,
    /// List-directed, to the standard output.
    Print,
    Continue,
    Stop,
    Return,
    /// It holds no expression if at most a label follows its keyword.
    Control,
    /// Any other, whose expressions nobody reads.
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Block {
    Interface,
    Structure,
    DerivedType,
}

/// Which names a declaration may give a type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Retyping {
    None,
    /// None, but it holds text that is no expression.
    Format,
    /// Those that stand in it.
    Listed,
    /// Those that stand in it, if a type keyword follows: `STATIC REAL X`, but not `STATIC X`.
    IfTyped,
    /// Any at all.
    Any,
}

/// Each keyword as it stands once blanks are gone, what it is called, and its kind. The first that fits is taken,
/// so a keyword comes before any that is the start of it.
#[rustfmt::skip]
const KEYWORDS: &[(&str, &str, Kind)] = {
    use {Executable::*, Kind::{Closes, Executable as Does, OtherDeclaration as Declares, Opens, Specification as Specifies}, Specification::*};
    &[
        ("IMPLICIT", "IMPLICIT", Specifies(Implicit)),
        ("DIMENSION", "DIMENSION", Specifies(Dimension)),
        ("PARAMETER(", "PARAMETER", Specifies(Parameter)),
        ("COMMON", "COMMON", Specifies(Common)),
        ("DATA", "DATA", Specifies(Data)),
        ("EXTERNAL", "EXTERNAL", Specifies(External)),
        ("INTRINSIC", "INTRINSIC", Specifies(Intrinsic)),
        ("SAVE", "SAVE", Specifies(Save)),

        ("IF(", "IF", Does(LogicalIf)),
        ("ELSEIF(", "ELSE IF", Does(ElseIf)),
        ("DO", "DO", Does(Do)),
        ("CALL", "CALL", Does(Call)),
        ("PRINT*", "PRINT", Does(Print)),
        ("WRITE(*,*)", "WRITE", Does(Print)),
        ("WRITE(6,*)", "WRITE", Does(Print)),
        ("WRITE(UNIT=*,FMT=*)", "WRITE", Does(Print)),
        ("CONTINUE", "CONTINUE", Does(Continue)),
        ("STOP", "STOP", Does(Stop)),
        ("RETURN", "RETURN", Does(Return)),

        ("CYCLE", "CYCLE", Does(Control)),
        ("ELSEWHERE", "ELSEWHERE", Does(Other)),
        ("ELSE", "ELSE", Does(Control)),
        ("ENDDO", "END DO", Does(Control)),
        ("ENDIF", "END IF", Does(Control)),
        ("EXIT", "EXIT", Does(Control)),
        ("GOTO", "GO TO", Does(Control)),

        ("ACCEPT", "ACCEPT", Does(Other)),
        ("ALLOCATE(", "ALLOCATE", Does(Other)),
        ("ASSIGN", "ASSIGN", Does(Other)),
        ("BACKSPACE", "BACKSPACE", Does(Other)),
        ("CASE", "CASE", Does(Other)),
        ("CLOSE(", "CLOSE", Does(Other)),
        ("DECODE(", "DECODE", Does(Other)),
        ("ENCODE(", "ENCODE", Does(Other)),
        ("ENDFILE", "ENDFILE", Does(Other)),
        ("ENDSELECT", "END SELECT", Does(Other)),
        ("INQUIRE(", "INQUIRE", Does(Other)),
        ("OPEN(", "OPEN", Does(Other)),
        ("PAUSE", "PAUSE", Does(Other)),
        ("PRINT", "formatted PRINT", Does(Other)),
        ("READ", "READ", Does(Other)),
        ("REWIND", "REWIND", Does(Other)),
        ("SELECTCASE(", "SELECT CASE", Does(Other)),
        ("TYPE*", "TYPE", Does(Other)),
        ("WHERE(", "WHERE", Does(Other)),
        ("WRITE(", "formatted WRITE", Does(Other)),

        ("ENDPROGRAM", "END", Kind::End),
        ("ENDFUNCTION", "END", Kind::End),
        ("ENDSUBROUTINE", "END", Kind::End),
        ("ENDBLOCKDATA", "END", Kind::End),
        ("ENDMODULE", "END", Kind::End),
        ("ENDSUBMODULE", "END", Kind::End),
        ("ENDPROCEDURE", "END", Kind::End),
        ("CONTAINS", "CONTAINS", Kind::Contains),
        ("INCLUDE", "INCLUDE", Kind::Include),

        ("ABSTRACTINTERFACE", "INTERFACE", Opens(Block::Interface)),
        ("INTERFACE", "INTERFACE", Opens(Block::Interface)),
        ("ENDINTERFACE", "END INTERFACE", Closes(Block::Interface)),
        ("STRUCTURE", "STRUCTURE", Opens(Block::Structure)),
        ("ENDSTRUCTURE", "END STRUCTURE", Closes(Block::Structure)),
        ("ENDTYPE", "END TYPE", Closes(Block::DerivedType)),
        ("ASSOCIATE(", "ASSOCIATE", Kind::Rescopes),
        ("SELECTTYPE(", "SELECT TYPE", Kind::Rescopes),

        ("BLOCKDATA", "BLOCK DATA", Declares(Retyping::None)),
        ("ENTRY", "ENTRY", Declares(Retyping::None)),
        ("EQUIVALENCE(", "EQUIVALENCE", Declares(Retyping::None)),
        ("NAMELIST/", "NAMELIST", Declares(Retyping::None)),
        ("VOLATILE", "VOLATILE", Declares(Retyping::None)),
        ("FORMAT(", "FORMAT", Declares(Retyping::Format)),
        ("CLASS(", "CLASS", Declares(Retyping::Listed)),
        ("POINTER", "POINTER", Declares(Retyping::Listed)),
        ("RECORD/", "RECORD", Declares(Retyping::Listed)),
        ("TYPE(", "TYPE", Declares(Retyping::Listed)),
        ("AUTOMATIC", "AUTOMATIC", Declares(Retyping::IfTyped)),
        ("STATIC", "STATIC", Declares(Retyping::IfTyped)),
        ("MODULE", "MODULE", Declares(Retyping::Any)),
        ("USE", "USE", Declares(Retyping::Any)),
        ("TYPE", "TYPE", Opens(Block::DerivedType)),

        ("ALLOCATABLE", "ALLOCATABLE", Kind::Later),
        ("ASYNCHRONOUS", "ASYNCHRONOUS", Kind::Later),
        ("BIND(", "BIND", Kind::Later),
        ("CHANGETEAM(", "CHANGE TEAM", Kind::Later),
        ("CLASSDEFAULT", "CLASS DEFAULT", Kind::Later),
        ("CLASSIS(", "CLASS IS", Kind::Later),
        ("CLASSOF(", "CLASSOF", Kind::Later),
        ("CODIMENSION", "CODIMENSION", Kind::Later),
        ("CONTIGUOUS", "CONTIGUOUS", Kind::Later),
        ("CRITICAL", "CRITICAL", Kind::Later),
        ("DEALLOCATE(", "DEALLOCATE", Kind::Later),
        ("DEFINEFILE", "DEFINE FILE", Kind::Later),
        ("DELETE(", "DELETE", Kind::Later),
        ("ENDASSOCIATE", "END ASSOCIATE", Kind::Later),
        ("ENDBLOCK", "END BLOCK", Kind::Later),
        ("ENDCRITICAL", "END CRITICAL", Kind::Later),
        ("ENDENUM", "END ENUM", Kind::Later),
        ("ENDFORALL", "END FORALL", Kind::Later),
        ("ENDMAP", "END MAP", Kind::Later),
        ("ENDTEAM", "END TEAM", Kind::Later),
        ("ENDUNION", "END UNION", Kind::Later),
        ("ENDWHERE", "END WHERE", Kind::Later),
        ("ENUMERATIONTYPE", "ENUMERATION TYPE", Kind::Later),
        ("ENUMERATOR", "ENUMERATOR", Kind::Later),
        ("ENUM", "ENUM", Kind::Later),
        ("ERRORSTOP", "ERROR STOP", Kind::Later),
        ("EVENTPOST(", "EVENT POST", Kind::Later),
        ("EVENTWAIT(", "EVENT WAIT", Kind::Later),
        ("FAILIMAGE", "FAIL IMAGE", Kind::Later),
        ("FINAL", "FINAL", Kind::Later),
        ("FIND(", "FIND", Kind::Later),
        ("FLUSH", "FLUSH", Kind::Later),
        ("FORALL(", "FORALL", Kind::Later),
        ("FORMTEAM(", "FORM TEAM", Kind::Later),
        ("GENERIC", "GENERIC", Kind::Later),
        ("IMPORT", "IMPORT", Kind::Later),
        ("INTENT(", "INTENT", Kind::Later),
        ("LOCK(", "LOCK", Kind::Later),
        ("MAP", "MAP", Kind::Later),
        ("NOTIFYWAIT(", "NOTIFY WAIT", Kind::Later),
        ("NULLIFY(", "NULLIFY", Kind::Later),
        ("OPTIONAL", "OPTIONAL", Kind::Later),
        ("PRIVATE", "PRIVATE", Kind::Later),
        ("PROCEDURE", "PROCEDURE", Kind::Later),
        ("PROTECTED", "PROTECTED", Kind::Later),
        ("PUBLIC", "PUBLIC", Kind::Later),
        ("RANK", "RANK", Kind::Later),
        ("REWRITE(", "REWRITE", Kind::Later),
        ("SELECTRANK(", "SELECT RANK", Kind::Later),
        ("SEQUENCE", "SEQUENCE", Kind::Later),
        ("SUBMODULE(", "SUBMODULE", Kind::Later),
        ("SYNCALL", "SYNC ALL", Kind::Later),
        ("SYNCIMAGES(", "SYNC IMAGES", Kind::Later),
        ("SYNCMEMORY", "SYNC MEMORY", Kind::Later),
        ("SYNCTEAM(", "SYNC TEAM", Kind::Later),
        ("TARGET", "TARGET", Kind::Later),
        ("UNION", "UNION", Kind::Later),
        ("UNLOCK(", "UNLOCK", Kind::Later),
        ("UNSIGNED", "UNSIGNED", Kind::Later),
        ("VALUE", "VALUE", Kind::Later),
        ("VIRTUAL", "VIRTUAL", Kind::Later),
        ("WAIT(", "WAIT", Kind::Later),
        ("PARAMETER", "unparenthesised PARAMETER", Kind::Later),
    ]
};

/// The keyword that starts a type statement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TypeKeyword {
    Integer,
    Real,
    DoublePrecision,
    Complex,
    Logical,
    Character,
    DoubleComplex,
    Byte,
}

const TYPE_KEYWORDS: [(&str, TypeKeyword); 8] = [
    ("INTEGER", TypeKeyword::Integer),
    ("REAL", TypeKeyword::Real),
    ("DOUBLEPRECISION", TypeKeyword::DoublePrecision),
    ("COMPLEX", TypeKeyword::Complex),
    ("LOGICAL", TypeKeyword::Logical),
    ("CHARACTER", TypeKeyword::Character),
    ("DOUBLECOMPLEX", TypeKeyword::DoubleComplex),
    ("BYTE", TypeKeyword::Byte),
];

pub(super) fn ends_with_type_keyword(text: &[u8]) -> bool {
    TYPE_KEYWORDS.iter().any(|(word, _)| text.ends_with(word.as_bytes()))
}

impl<'a> Cursor<'a> {
    /// What the statement that starts here is.
    pub(crate) fn opening(&self) -> Opening<'a> {
        let whole = |kind: Kind, name: &'static str| Opening { kind, name, is_named: false, rest: self.clone() };
        if self.sees_assignment() {
            return whole(Kind::Assignment, "assignment");
        }
        let mut rest = self.without_construct_name();
        let is_named = rest.at != self.at;
        if !is_named && self.clone().type_keyword().is_some() {
            return whole(Kind::Specification(Specification::Type), "type");
        }
        // These two are the start of too many others to be taken as prefixes.
        let (name, kind) = match rest.rest() {
            b"END" => ("END", Kind::End),
            b"BLOCK" => ("BLOCK", Kind::Rescopes),
            _ => KEYWORDS.iter().find(|row| rest.eat(row.0)).map_or(("", Kind::Unknown), |row| (row.1, row.2)),
        };
        let (name, kind) = match kind {
            Kind::Executable(Executable::LogicalIf) => rest.kind_of_if(),
            Kind::Executable(Executable::Do) if rest.sees("CONCURRENT(") => ("DO CONCURRENT", kind),
            Kind::Executable(Executable::Other) if name == "formatted WRITE" => (rest.name_of_write(), kind),
            // Sun's `TYPE 10, X` is an output statement.
            Kind::Opens(Block::DerivedType) if !rest.sees_type_definition() => (name, Kind::Later),
            _ if self.dialect.has(Extension::Fortran2018) => (name, rest.later_kind(name).unwrap_or(kind)),
            _ => (name, kind),
        };
        Opening { kind, name, is_named, rest }
    }

    /// The kind of a statement of Fortran 2018 that the engine reads, from just after its keyword.
    fn later_kind(&self, keyword: &str) -> Option<Kind> {
        Some(match keyword {
            "USE" if self.clone().used_module() == Some("ISO_FORTRAN_ENV") => Kind::Specification(Specification::Use),
            "ALLOCATABLE" => Kind::Specification(Specification::Allocatable),
            "INTENT" => Kind::Specification(Specification::Intent),
            "TARGET" => Kind::Specification(Specification::Target),
            "VOLATILE" => Kind::Specification(Specification::Volatile),
            "WHERE" => Kind::Masking(Masking::Where),
            "ELSEWHERE" => Kind::Masking(Masking::Elsewhere),
            "END WHERE" => Kind::Masking(Masking::EndWhere),
            "FORALL" => Kind::Masking(Masking::Forall),
            "END FORALL" => Kind::Masking(Masking::EndForall),
            _ => return None,
        })
    }

    /// Just after USE: steps over the name of a module that may be intrinsic, and gives it.
    pub(crate) fn used_module(&mut self) -> Option<&'a str> {
        if !self.eat(",INTRINSIC::") {
            self.eat("::");
        }
        self.name().ok().map(|(name, _)| name)
    }

    /// Steps over a type keyword, if one stands here.
    pub(crate) fn type_keyword(&mut self) -> Option<TypeKeyword> {
        TYPE_KEYWORDS.into_iter().find(|(word, _)| self.eat(word)).map(|(_, keyword)| keyword)
    }

    /// Just after an opening parenthesis: the position after the one that closes it, if anything stands there.
    pub(crate) fn after_closing(&self) -> Option<Cursor<'a>> {
        let mut after = self.clone();
        after.at = self.at.checked_sub(1)?;
        after.at += after.outermost().next()?.0;
        Some(after)
    }

    /// The file that an INCLUDE line names, from just after its keyword.
    pub(crate) fn included_name(&self) -> Option<String> {
        match self.rest() {
            [open @ (b'\'' | b'"'), name @ .., close] if open == close => {
                Some(String::from_utf8_lossy(name).trim().to_owned())
            }
            _ => None,
        }
    }

    /// The three IF statements differ only in what follows the condition.
    fn kind_of_if(&self) -> (&'static str, Kind) {
        let (name, kind) = match self.after_closing().map(|after| after.rest()) {
            Some(b"THEN") => ("block IF", Executable::BlockIf),
            Some([b'0'..=b'9', ..]) => ("arithmetic IF", Executable::ArithmeticIf),
            _ => ("logical IF", Executable::LogicalIf),
        };
        (name, Kind::Executable(kind))
    }

    /// What a WRITE is called that is not list-directed to the standard output, from just inside its parentheses.
    fn name_of_write(&self) -> &'static str {
        let controls = Cursor { at: self.at - 1, ..self.clone() }.parenthesised().unwrap_or_default();
        let mut controls = controls.split(|&byte| byte == b',');
        let second = controls.clone().nth(1);
        if second.is_none() {
            "unformatted WRITE"
        } else if second == Some(b"*") || controls.any(|control| control == b"FMT=*") {
            "general list-directed WRITE"
        } else {
            "formatted WRITE"
        }
    }

    fn sees_type_definition(&self) -> bool {
        let mut ahead = self.clone();
        ahead.sees(",") || ahead.sees("::") || (ahead.name().is_ok() && ahead.at_end())
    }

    /// Steps over the `NAME:` of a named construct.
    fn without_construct_name(&self) -> Cursor<'a> {
        let length = self.rest().iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
        let is_named = matches!(self.rest()[length..], [b':', next, ..] if next != b':');
        Cursor { at: self.at + if is_named { length + 1 } else { 0 }, ..self.clone() }
    }
}
