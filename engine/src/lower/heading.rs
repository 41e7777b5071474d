//! The first and last statements of a program unit or a procedure.

use super::names::{Declared, Names};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::{Cursor, Line};
use crate::tree::{Prefixes, Role, UnitKind};

/// The first statement of a program unit.
pub(super) struct Heading {
    pub(super) name: String,
    pub(super) span: Span,
    pub(super) keyword: &'static str,
    declared: Option<Declared>,
    pub(super) dummies: Vec<(String, Span)>,
    prefixes: Prefixes,
    /// The name of a function's result, which is its own unless RESULT gives another.
    pub(super) result: Option<(String, Span)>,
}

/// Reads the statement, if it is a heading.
pub(super) fn read(names: &mut Names, cursor: &Cursor<'_>) -> Result<Option<Heading>> {
    let Some(keyword) = cursor.outline().map(|outline| outline.keyword) else { return Ok(None) };
    // A function's kind names its result, which has no symbol until the unit has been read.
    names.unit.kind = if keyword == "PROGRAM" { UnitKind::Main } else { UnitKind::Subroutine };
    names.has_no_statements = matches!(keyword, "MODULE" | "BLOCKDATA");
    let (mut cursor, mut words) = (cursor.clone(), Vec::new());
    words.extend(prefix_words(&mut cursor));
    let declared = names.type_specifier(&mut cursor, true)?;
    words.extend(prefix_words(&mut cursor));
    let start = cursor.position();
    cursor.expect(keyword, "15.5.1")?;
    names.check_keyword(&cursor, start)?;
    let (name, span) =
        if cursor.at_end() && keyword == "BLOCKDATA" { ("", cursor.span_from(start)) } else { cursor.name()? };
    if cursor.sees("*") {
        names.tolerate("15.5.1", "the length of a function comes before FUNCTION", span)?;
    }
    let declared = declared.map(|declared| names.sized(&mut cursor, declared)).transpose()?;
    let has_list = cursor.eat("(");
    match (keyword, has_list) {
        ("FUNCTION", false) => names.tolerate("15.5.1", "a FUNCTION statement needs its parentheses", span)?,
        ("PROGRAM", true) if !names.is_lenient => {
            return Err(Diagnostic::new("14.1", "a main program has no arguments").at(span));
        }
        _ => {}
    }
    let dummy = |cursor: &mut Cursor<'_>| {
        let is_alternate_return = names.is_lenient && cursor.eat("*");
        (!is_alternate_return).then(|| cursor.name().map(|(name, span)| (name.to_owned(), span))).transpose()
    };
    let dummies = if has_list { cursor.closed_list("15.9.1", dummy)? } else { Vec::new() };
    let result = (keyword == "FUNCTION").then(|| result_name(&mut cursor, (name, span))).transpose()?;
    cursor.finish("15.5.1")?;
    let is_elemental = words.contains(&"ELEMENTAL");
    let is_pure = words.contains(&"PURE") || (is_elemental && !words.contains(&"IMPURE"));
    let prefixes = Prefixes { is_recursive: words.contains(&"RECURSIVE"), is_pure, is_elemental };
    let dummies = dummies.into_iter().flatten().collect();
    Ok(Some(Heading { name: name.to_owned(), span, keyword, declared, dummies, prefixes, result }))
}

fn prefix_words(cursor: &mut Cursor<'_>) -> Vec<&'static str> {
    const WORDS: [&str; 5] = ["RECURSIVE", "NON_RECURSIVE", "PURE", "IMPURE", "ELEMENTAL"];
    std::iter::from_fn(|| WORDS.into_iter().find(|word| cursor.eat(word))).collect()
}

fn result_name(cursor: &mut Cursor<'_>, (function, span): (&str, Span)) -> Result<(String, Span)> {
    if !cursor.eat("RESULT(") {
        return Ok((function.to_owned(), span));
    }
    let (name, span) = cursor.name()?;
    if name == function {
        return Err(Diagnostic::new("F2018 15.6.2.2", "RESULT may not give the function's own name").at(span));
    }
    cursor.expect(")", "15.5.1").map(|()| (name.to_owned(), span))
}

impl Heading {
    pub(super) fn declare(&self, names: &mut Names) -> Result<()> {
        (names.unit.name, names.unit.prefixes) = (self.name.clone(), self.prefixes);
        names.check_length_of(&self.name, self.span)?;
        for (name, span) in &self.dummies {
            let is_taken = *name == self.name || self.result.as_ref().is_some_and(|result| result.0 == *name);
            names.declare_locally(name, *span)?;
            if std::mem::replace(&mut names.attributes_of(name, *span).is_dummy, true) || is_taken {
                return Err(Diagnostic::new("15.9.1", format!("the dummy argument {name} is repeated")).at(*span));
            }
        }
        let Some((result, span)) = &self.result else { return Ok(()) };
        names.attributes_of(result, *span).is_result = true;
        self.declared.map_or(Ok(()), |declared| names.give_type(result, *span, declared))
    }

    /// At the end of a function, makes the variable of its name its result (15.5.1).
    pub(super) fn settle_result(&self, names: &mut Names) -> Result<()> {
        let Some((name, span)) = &self.result else { return Ok(()) };
        let result = names.variable(name, *span)?;
        names.unit.kind = UnitKind::Function(result);
        let is_plain = match &names.unit.symbols[result.0].role {
            Role::Variable { dimensions, initial, .. } => {
                initial.is_empty() && (dimensions.is_empty() || names.dialect.holds_fortran_2018())
            }
            role => matches!(role, Role::Allocatable { .. }),
        };
        let message = || format!("within the function, {name} must be a plain variable; it may not refer to itself");
        if is_plain { Ok(()) } else { Err(Diagnostic::new("15.5.1", message()).at(*span)) }
    }
}

/// Checks the first statement of something that follows a CONTAINS.
pub(super) fn check_may_contain(host: &Names, first: &Line) -> Result<()> {
    let keyword = Cursor::new(first, host.dialect).outline().map(|outline| outline.keyword);
    let rule = if !matches!(keyword, Some("FUNCTION" | "SUBROUTINE")) {
        "only functions and subroutines may follow CONTAINS"
    } else if host.is_internal() {
        "an internal procedure may not contain another"
    } else {
        return Ok(());
    };
    Err(Diagnostic::new("F2018 5.3.2", rule).at(first.span()))
}

/// Checks an END statement. Fortran 90 lets it repeat the keyword and the name of the unit that it ends.
pub(super) fn check_end(names: &mut Names, heading: Option<&Heading>, cursor: &Cursor<'_>) -> Result<()> {
    let (mut rest, span) = (cursor.clone(), cursor.span_of_rest());
    rest.expect("END", "11.14")?;
    if rest.at_end() {
        if !cursor.is_free_form() && cursor.is_continued() {
            names.liberties.note_extension("an END statement that is continued", span);
        }
        return rest.check_keyword(cursor.position());
    }
    let (keyword, name) = heading.map_or(("PROGRAM", ""), |heading| (heading.keyword, &heading.name));
    let mismatch = || {
        let unit = if name.is_empty() { "a main program with no name".to_owned() } else { format!("{keyword} {name}") };
        Diagnostic::new("11.14", format!("the END statement does not match its unit, which is {unit}"))
    };
    if !rest.eat(keyword) {
        return Err(mismatch());
    }
    rest.check_keyword(cursor.position())?;
    if !rest.at_end() && (rest.name()?.0 != name || !rest.at_end()) {
        return Err(mismatch());
    }
    if !cursor.is_free_form() {
        names.liberties.note_later("an END statement with a keyword in fixed form", span);
    }
    Ok(())
}
