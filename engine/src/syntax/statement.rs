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
    /// It opens a construct that the engine lacks, and in which names may have new meanings.
    Rescopes,
    Format,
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
    Equivalence,
    /// This and those below are told only in a dialect that has Fortran 2018.
    Use,
    Import,
    Allocatable,
    Intent,
    Target,
    Volatile,
    Optional,
    Value,
    Contiguous,
    Protected,
    /// PUBLIC or PRIVATE.
    Access,
    /// PROCEDURE, or in an interface block MODULE PROCEDURE.
    Procedure,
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
    Else,
    EndIf,
    Do,
    EndDo,
    GoTo,
    /// ASSIGN, which stores a label.
    AssignLabel,
    Call,
    /// PRINT or WRITE.
    Print,
    Continue,
    Stop,
    Return,
    Modern(Modern),
    /// Any other, whose expressions nobody reads.
    Other,
}

/// The executable statements that only a dialect with Fortran 2018 has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Modern {
    Exit,
    Cycle,
    Select,
    Case,
    EndSelect,
    ErrorStop,
    Allocate,
    Deallocate,
    Block,
    EndBlock,
    Associate,
    EndAssociate,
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
    use self::Modern as M;
    use {Executable::{Modern, *}, Kind::{Closes, Executable as Does, OtherDeclaration as Declares, Opens, Specification as Specifies}, Specification::*};
    &[
        ("IMPLICIT", "IMPLICIT", Specifies(Implicit)),
        ("DIMENSION", "DIMENSION", Specifies(Dimension)),
        ("PARAMETER(", "PARAMETER", Specifies(Parameter)),
        ("COMMON", "COMMON", Specifies(Common)),
        ("DATA", "DATA", Specifies(Data)),
        ("EXTERNAL", "EXTERNAL", Specifies(External)),
        ("INTRINSIC", "INTRINSIC", Specifies(Intrinsic)),
        ("SAVE", "SAVE", Specifies(Save)),
        ("EQUIVALENCE", "EQUIVALENCE", Specifies(Equivalence)),

        ("IF(", "IF", Does(LogicalIf)),
        ("ELSEIF(", "ELSE IF", Does(ElseIf)),
        ("DO", "DO", Does(Do)),
        ("CALL", "CALL", Does(Call)),
        ("CONTINUE", "CONTINUE", Does(Continue)),
        ("STOP", "STOP", Does(Stop)),
        ("RETURN", "RETURN", Does(Return)),

        ("CYCLE", "CYCLE", Does(Modern(M::Cycle))),
        ("ELSEWHERE", "ELSEWHERE", Does(Other)),
        ("ELSE", "ELSE", Does(Else)),
        ("ENDDO", "END DO", Does(EndDo)),
        ("ENDIF", "END IF", Does(EndIf)),
        ("EXIT", "EXIT", Does(Modern(M::Exit))),
        ("GOTO", "GO TO", Does(GoTo)),

        ("ACCEPT", "ACCEPT", Does(Other)),
        ("ALLOCATE(", "ALLOCATE", Does(Modern(M::Allocate))),
        ("ASSIGN", "ASSIGN", Does(AssignLabel)),
        ("BACKSPACE", "BACKSPACE", Does(Other)),
        ("CASE", "CASE", Does(Modern(M::Case))),
        ("CLOSE(", "CLOSE", Does(Other)),
        ("DECODE(", "DECODE", Does(Other)),
        ("ENCODE(", "ENCODE", Does(Other)),
        ("ENDFILE", "ENDFILE", Does(Other)),
        ("ENDSELECT", "END SELECT", Does(Modern(M::EndSelect))),
        ("INQUIRE(", "INQUIRE", Does(Other)),
        ("OPEN(", "OPEN", Does(Other)),
        ("PAUSE", "PAUSE", Does(Other)),
        ("PRINT", "PRINT", Does(Print)),
        ("READ", "READ", Does(Other)),
        ("REWIND", "REWIND", Does(Other)),
        ("SELECTCASE(", "SELECT CASE", Does(Modern(M::Select))),
        ("TYPE*", "TYPE", Does(Other)),
        ("WHERE(", "WHERE", Does(Other)),
        ("WRITE(", "WRITE", Does(Print)),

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
        ("ASSOCIATE(", "ASSOCIATE", Does(Modern(M::Associate))),
        ("SELECTTYPE(", "SELECT TYPE", Kind::Rescopes),

        ("BLOCKDATA", "BLOCK DATA", Declares(Retyping::None)),
        ("ENTRY", "ENTRY", Declares(Retyping::None)),
        ("NAMELIST/", "NAMELIST", Declares(Retyping::None)),
        ("VOLATILE", "VOLATILE", Declares(Retyping::None)),
        ("FORMAT(", "FORMAT", Kind::Format),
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
        ("DEALLOCATE(", "DEALLOCATE", Does(Modern(M::Deallocate))),
        ("DEFINEFILE", "DEFINE FILE", Kind::Later),
        ("DELETE(", "DELETE", Kind::Later),
        ("ENDASSOCIATE", "END ASSOCIATE", Does(Modern(M::EndAssociate))),
        ("ENDBLOCK", "END BLOCK", Does(Modern(M::EndBlock))),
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
        ("ERRORSTOP", "ERROR STOP", Does(Modern(M::ErrorStop))),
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
            b"BLOCK" => {
                rest.eat("BLOCK");
                ("BLOCK", Kind::Executable(Executable::Modern(Modern::Block)))
            }
            // The name of a BLOCK construct may start with DATA.
            [b'E', ..] if rest.sees_end_of_block_named_data() => {
                rest.eat("ENDBLOCK");
                ("END BLOCK", Kind::Executable(Executable::Modern(Modern::EndBlock)))
            }
            _ => KEYWORDS.iter().find(|row| rest.eat(row.0)).map_or(("", Kind::Unknown), |row| (row.1, row.2)),
        };
        let (name, kind) = match kind {
            Kind::Executable(Executable::LogicalIf) => rest.kind_of_if(),
            Kind::Executable(Executable::Do) if rest.sees("CONCURRENT(") => ("DO CONCURRENT", kind),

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
            "USE" => Kind::Specification(Specification::Use),
            "IMPORT" => Kind::Specification(Specification::Import),
            "OPTIONAL" => Kind::Specification(Specification::Optional),
            "VALUE" => Kind::Specification(Specification::Value),
            "CONTIGUOUS" => Kind::Specification(Specification::Contiguous),
            "PROTECTED" => Kind::Specification(Specification::Protected),
            "PUBLIC" | "PRIVATE" => Kind::Specification(Specification::Access),
            "PROCEDURE" => Kind::Specification(Specification::Procedure),
            "MODULE" if self.sees("PROCEDURE") => Kind::Specification(Specification::Procedure),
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

    /// Just after USE: steps over the name of the module, and gives it.
    pub(crate) fn used_module(&mut self) -> Option<&'a str> {
        if !self.eat(",INTRINSIC::") && !self.eat(",NON_INTRINSIC::") {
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

    fn sees_end_of_block_named_data(&self) -> bool {
        let mut ahead = self.clone();
        self.line.is_free && ahead.eat("ENDBLOCKDATA") && !ahead.at_end() && !self.line.has_blank_before(ahead.at)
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
