//! Names the syntax that the engine lacks, or that a dialect without Fortran 2018 does.
//!
//! A whole file is looked over for it before any statement is read. A declaration that is not understood makes
//! sound statements look wrong, so no rule may be called broken in a file that has one. What only the grammar or the
//! declarations can tell, such as an array section, is named where it is read.

use super::cursor::Cursor;
use super::liberties::Liberties;
use super::lines::Line;
use super::preprocessor::needs_preprocessor;
use super::statement::{Block, Executable, Kind, Modern, Opening, Specification};
use super::tokens::{Class, Token};
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::{Dialect, Extension};

/// The attributes of a `::` declaration that the engine reads.
const ATTRIBUTES: [&str; 5] = ["PARAMETER", "SAVE", "EXTERNAL", "DIMENSION", "INTENT"];
/// Those that it reads in a dialect that has Fortran 2018.
const LATER_ATTRIBUTES: [&str; 10] = [
    "ALLOCATABLE",
    "INTRINSIC",
    "TARGET",
    "VOLATILE",
    "OPTIONAL",
    "VALUE",
    "CONTIGUOUS",
    "PUBLIC",
    "PRIVATE",
    "PROTECTED",
];

/// The modules that come with Fortran 2023 and with gfortran.
pub(crate) const INTRINSIC_MODULES: [&str; 9] = [
    "ISO_FORTRAN_ENV",
    "ISO_C_BINDING",
    "IEEE_ARITHMETIC",
    "IEEE_EXCEPTIONS",
    "IEEE_FEATURES",
    "OMP_LIB",
    "OMP_LIB_KINDS",
    "OPENACC",
    "OPENACC_KINDS",
];

/// The liberty of a constant such as `-2147483648`, whose digits alone are too large.
pub(crate) const IN_RANGE_BY_SIGN: &str = "an integer constant that may be in range only with its sign";

/// The words between points that some dialect has.
const DOTTED: [&str; 14] =
    ["EQ", "NE", "LT", "LE", "GT", "GE", "NOT", "AND", "OR", "EQV", "NEQV", "XOR", "TRUE", "FALSE"];

impl<'a> Cursor<'a> {
    /// Refuses the statement by name if the engine lacks it, or any of its syntax.
    pub(crate) fn check_supported(&self) -> Result<()> {
        if self.opening().kind == Kind::Format {
            return Ok(());
        }
        let tokens = self.line.tokens();
        // In `DO_IT%X = 1` the first word is a variable, whatever keyword it starts with.
        let starts_with_variable = tokens.get(1).is_some_and(|second| matches!(second.text, b"%" | b"[" | b"=>"));
        if !starts_with_variable {
            self.check_statement()?;
        }
        // There `=>` gives a name a meaning, and assigns no pointer.
        let names_with_arrows = self.opening().kind == Kind::Executable(Executable::Modern(Modern::Associate));
        let plain = |token: Token<'a>| {
            if names_with_arrows && token.text == b"=>" { Token { text: b"=", ..token } } else { token }
        };
        let tokens: Vec<Token<'_>> = tokens.into_iter().map(plain).collect();
        if self.opening().kind == Kind::Specification(Specification::Use) {
            Ok(())
        } else {
            check_tokens(&tokens, self.dialect)
        }
    }

    fn check_statement(&self) -> Result<()> {
        if let Some(outline) = self.outline() {
            return outline.lacking.map_or(Ok(()), |what| Err(Diagnostic::lacking(&what).at(self.span_of_rest())));
        }
        let opening = self.opening();
        self.check_opening(&opening)?;
        let is_logical_if = opening.kind == Kind::Executable(Executable::LogicalIf);
        let guarded = opening.rest.after_closing().filter(|_| is_logical_if);
        guarded.map_or(Ok(()), |guarded| guarded.check_opening(&guarded.opening()))
    }

    fn check_opening(&self, opening: &Opening<'_>) -> Result<()> {
        let lacking = |what: &str| Err(Diagnostic::lacking(what).at(self.span_of_rest()));
        let mut rest = opening.rest.clone();
        match opening.kind {
            // In fixed form only the blank tells this from an assignment to a name that starts with PARAMETER.
            Kind::Assignment if rest.eat("PARAMETER") && rest.follows_blank() && rest.name().is_ok() => {
                lacking("a PARAMETER statement without parentheses")
            }
            Kind::OtherDeclaration(_) if let Some(module) = opening.intrinsic_module() => {
                lacking(&format!("USE of the intrinsic module {module}"))
            }
            Kind::Specification(Specification::Type) => rest.check_attributes(),
            Kind::Specification(Specification::Dimension)
                if rest.sees("::") && !self.dialect.has(Extension::Fortran2018) =>
            {
                lacking("DIMENSION with ::")
            }
            Kind::Executable(Executable::Return) if !rest.at_end() => lacking("an alternate return"),
            Kind::Executable(Executable::Modern(_))
            | Kind::Contains
            | Kind::Opens(Block::Interface)
            | Kind::Closes(Block::Interface)
                if self.dialect.has(Extension::Fortran2018) =>
            {
                Ok(())
            }
            Kind::Include => Err(Diagnostic::unsupported(
                "the file that this INCLUDE line names was not found beside the file that names it",
            )
            .at(self.span_of_rest())),
            Kind::Executable(Executable::Modern(_) | Executable::Other)
            | Kind::Contains
            | Kind::Opens(_)
            | Kind::Closes(_)
            | Kind::Rescopes
            | Kind::OtherDeclaration(_)
            | Kind::Later => Err(self.line.explain(opening.refusal().at(self.span_of_rest()))),
            Kind::Assignment
            | Kind::Specification(_)
            | Kind::Masking(_)
            | Kind::End
            | Kind::Unknown
            | Kind::Format
            | Kind::Executable(_) => Ok(()),
        }
    }

    /// Looks through the attributes of the type statement that starts here.
    fn check_attributes(&mut self) -> Result<()> {
        if self.outermost().all(|(_, byte)| byte != b':') {
            return Ok(());
        }
        self.type_keyword();
        self.skip_size();
        while self.eat(",")
            && let Ok((attribute, span)) = self.name()
        {
            let is_later = self.dialect.has(Extension::Fortran2018) && LATER_ATTRIBUTES.contains(&attribute);
            if !ATTRIBUTES.contains(&attribute) && !is_later {
                return Err(Diagnostic::lacking(&format!("the {attribute} attribute")).at(span));
            }
            self.parenthesised();
        }
        Ok(())
    }
}

impl Opening<'_> {
    fn intrinsic_module(&self) -> Option<&'static str> {
        let used = self.rest.clone().used_module().filter(|_| self.name == "USE")?;
        INTRINSIC_MODULES.into_iter().find(|&module| module == used)
    }

    /// What to say of a statement that the engine does not read.
    pub(crate) fn refusal(&self) -> Diagnostic {
        let name = self.name;
        if name.is_empty() || self.kind == Kind::Unknown {
            return Diagnostic::unsupported("the statement is not recognised");
        }
        match name {
            "TYPE" | "CLASS" | "END TYPE" if !matches!(self.kind, Kind::Executable(_) | Kind::Later) => {
                Diagnostic::lacking("a derived type")
            }
            "READ" => Diagnostic::unsupported("the READ statement is not supported: a case has no input"),
            _ => Diagnostic::lacking(&format!("the {name} statement")),
        }
    }
}

impl Line {
    /// Refuses an expression by name if the engine lacks any of its tokens.
    pub(crate) fn check_tokens(&self, dialect: Dialect) -> Result<()> {
        check_tokens(&self.tokens(), dialect)
    }

    /// Notes the tokens that every dialect takes, though a compiler of the statement's source form need not.
    pub(crate) fn note_tokens(&self, liberties: &mut Liberties) {
        for token in self.tokens() {
            match token.text {
                b"::" if !self.is_free => liberties.note_later("a declaration with :: in fixed form", token.span),
                b"2147483648" | b"9223372036854775808" | b"9223372036854775808_8" => {
                    liberties.note_extension(IN_RANGE_BY_SIGN, token.span);
                }
                _ => {}
            }
        }
    }
}

fn check_tokens(tokens: &[Token<'_>], dialect: Dialect) -> Result<()> {
    for (index, token) in tokens.iter().enumerate() {
        let (before, after) = (index.checked_sub(1).map(|index| &tokens[index]), tokens.get(index + 1));
        if token.text.starts_with(b"__") {
            return Err(needs_preprocessor("macro").at(token.span));
        }
        if token.text == b"/" && after.is_some_and(|after| after.text.starts_with(b"*")) && ends_comment(tokens, index)
        {
            return Err(needs_preprocessor("comment").at(token.span));
        }
        let of_2018 = token_of_2018(before, token, after);
        if (of_2018.is_some() || opens_constructor(&tokens[..index], token)) && dialect.has(Extension::Fortran2018) {
            continue;
        }
        if let Some(what) = of_2018.map(str::to_owned).or_else(|| later_token(before, token, after)) {
            return Err(Diagnostic::lacking(&what).at(token.span));
        }
    }
    Ok(())
}

/// Whether the `/*` at this index is the start of a comment of C, and not two operators that meet by mistake.
fn ends_comment(tokens: &[Token<'_>], index: usize) -> bool {
    index == 0 || matches!(tokens, [.., star, slash] if star.text.ends_with(b"*") && slash.text == b"/")
}

/// What a token is called, if it is one of Fortran 2018 that the engine reads.
fn token_of_2018(before: Option<&Token<'_>>, token: &Token<'_>, after: Option<&Token<'_>>) -> Option<&'static str> {
    let kind = token.text.splitn(2, |&byte| byte == b'_').nth(1).unwrap_or_default();
    let selects_part = after.is_some_and(|after| matches!(after.text, b"RE" | b"IM"));
    match (token.class, token.text) {
        (Class::Word, b"B" | b"O" | b"Z") if is_string(after) => Some(BOZ),
        (Class::Word | Class::Number, [.., b'_']) if is_string(after) => Some("a character constant with a kind"),
        (Class::Number | Class::Dotted, _) if kind.first().is_some_and(u8::is_ascii_alphabetic) => {
            Some("a named kind in a constant")
        }
        (Class::Symbol, b"%") if ends_operand(before) && selects_part => Some(SELECTION),
        _ => None,
    }
}

/// Whether a token that comes after these may start an array constructor, and is not the bracket of a coarray.
fn opens_constructor(before: &[Token<'_>], token: &Token<'_>) -> bool {
    // The first item of a WRITE follows a parenthesis that ends no operand.
    let follows_controls = before.last().is_some_and(|last| last.text == b")");
    let is_output = || before.iter().any(|token| token.text == b"WRITE");
    token.text == b"(" || (token.text == b"[" && (!ends_operand(before.last()) || (follows_controls && is_output())))
}

const BOZ: &str = "a BOZ constant";
const SELECTION: &str = "a component or part selected with %";

fn is_string(token: Option<&Token<'_>>) -> bool {
    token.is_some_and(|token| token.class == Class::String)
}

fn ends_operand(token: Option<&Token<'_>>) -> bool {
    token.is_some_and(|token| token.class == Class::Word || token.text == b")")
}

/// What a token is called, if it belongs to a later Fortran or to gfortran, and to no dialect.
fn later_token(before: Option<&Token<'_>>, token: &Token<'_>, after: Option<&Token<'_>>) -> Option<String> {
    let follows_operand = ends_operand(before);
    let stem = token.text.split(|&byte| byte == b'_').next().unwrap_or_default();
    let what = match (token.class, token.text) {
        (Class::Word, b"B" | b"O" | b"Z" | b"X") if is_string(before) => "a BOZ constant with its letter last",
        (Class::Word, b"X") if is_string(after) => "a BOZ constant with the letter X",
        (Class::Word, b"B" | b"O" | b"Z") if is_string(after) => BOZ,
        // After a star the number may be a size, as in `REAL*8 U`.
        (Class::Number, _)
            if before.is_none_or(|before| before.text != b"*")
                && after.is_some_and(|after| after.text == b"U" || after.text.starts_with(b"U_")) =>
        {
            "an unsigned constant"
        }
        (Class::Dotted, _) if !DOTTED.iter().any(|word| word.as_bytes() == &stem[1..stem.len() - 1]) => {
            return Some(format!("the defined operator {}", String::from_utf8_lossy(stem)));
        }
        (Class::Symbol, b"[") if follows_operand => "a coarray",
        (Class::Symbol, b"[") => "an array constructor",
        (Class::Symbol, b"(") if after.is_some_and(|after| matches!(after.text, b"/" | b"//")) => {
            "an array constructor"
        }
        (Class::Symbol, b"%") if follows_operand => SELECTION,
        (Class::Symbol, b"%") if after.is_some_and(|after| matches!(after.text, b"VAL" | b"REF" | b"LOC")) => {
            "an argument passed with %VAL, %REF or %LOC"
        }
        (Class::Symbol, b"=>") => "pointer assignment",
        (Class::Symbol, b";") => "a semicolon between statements, outside free form,",
        (Class::Symbol, b"$") if before.is_some_and(|before| before.class == Class::Word) => "a dollar sign in a name",
        (Class::Symbol, b"?") if before.is_some() && after.is_some() => "a conditional expression",
        (Class::Symbol, b"@") if before.is_some_and(|before| matches!(before.text, b"(" | b",")) => {
            "a multiple subscript"
        }
        _ => return None,
    };
    Some(what.to_owned())
}
