//! `fortsmith eval`

mod items;
mod permitted;

pub use items::show;

use crate::advice;
use crate::arguments::{Eval, GUARD};
use crate::outcome::{self, Result, Status};
use fortsmith_engine::{Array, Case, Diagnostic, Dialect, Environment, Expr, Runner, Scope, SourceForm, Span};
use fortsmith_oracle::{CaseFile, SourceFile};
use permitted::{Permitted, Remarks};
use serde_json::{Map, json};
use std::cell::RefCell;
use std::collections::HashMap;
use std::io::Write;
use std::path::Path;

/// Prints results for one source text.
struct Printer<'a> {
    arguments: &'a Eval,
    dialect: Dialect,
    source: &'a str,
    file: Option<&'a SourceFile>,
    status: Status,
    /// Whether another dialect takes the text.
    is_valid_in: &'a dyn Fn(Dialect) -> bool,
    /// What goes with each value in JSON. Without JSON it has been told already.
    notes: &'a [String],
}

/// One line of output, or one object.
struct Row<'s> {
    text: String,
    span: Span,
    ty: String,
    /// That of the array which it is, or is an element of.
    shape: Option<&'s [usize]>,
    shown: String,
    remarks: Remarks,
}

pub fn run(arguments: &Eval, out: &mut dyn Write) -> Result {
    let words: Vec<&str> = arguments.words.iter().map(|word| word.trim_start_matches(GUARD)).collect();
    if arguments.file {
        let paths = crate::files::find(&words.iter().map(Into::into).collect::<Vec<_>>())?;
        return paths.iter().try_fold(Status::Clean, |status, path| Ok(status.max(file(arguments, path, out)?)));
    }
    let dialect = arguments.language.dialect.unwrap_or_default();
    let (mut names, expressions) = bind(dialect, &words)?;
    if expressions.is_empty() {
        return Err("give an expression to evaluate".to_owned().into());
    }
    let bindings: Vec<&str> = words.iter().copied().filter(is_binding).collect();
    let notes = advice::on_types(&names, &bindings);
    if !arguments.json {
        notes.iter().for_each(|note| outcome::tell(&outcome::plain(&format!("note: {note}"))));
    }
    expressions.into_iter().try_fold(Status::Clean, |status, text| {
        // It is enough that the other dialect gives the expression a type, unless that is so here too.
        let is_typed = names.clone().expression(text).is_ok();
        let is_valid_in = |other: Dialect| {
            let Ok(mut names) = bound(other, &bindings) else { return false };
            if is_typed { names.evaluate_array(text).is_ok() } else { names.expression(text).is_ok() }
        };
        let mut printer = Printer { notes: &notes, ..Printer::new(arguments, dialect, text, None, &is_valid_in) };
        match names.expression(text).and_then(|expression| names.case(expression)) {
            Ok(case) => printer.case(&case, Vec::new(), out)?,
            Err(error) => printer.error(text, &error, out)?,
        }
        Ok(status.max(printer.status))
    })
}

/// Sorts words into `NAME=CONSTANT` bindings, which it makes, and expressions, which it gives back.
pub fn bind<'w>(dialect: Dialect, words: &[&'w str]) -> Result<(Environment, Vec<&'w str>)> {
    let (bindings, expressions): (Vec<&str>, Vec<&str>) = words.iter().copied().partition(is_binding);
    let names = bound(dialect, &bindings).map_err(|(binding, error)| {
        advice::on_dialect(&error, dialect, &|other| bound(other, &[binding]).is_ok()).render(binding, None, false)
    })?;
    Ok((names, expressions))
}

/// A keyword argument has `=` too, but only within parentheses, and those of a type's kind are closed before the name.
fn is_binding(word: &&str) -> bool {
    let is_outside = |before: &str| before.matches('(').count() == before.matches(')').count();
    let parts = word
        .match_indices('=')
        .map(|(place, _)| (&word[..place], &word[place + 1..]))
        .find(|parts| is_outside(parts.0));
    parts.is_some_and(|(name, rest)| {
        !rest.starts_with('=') && !name.ends_with(['/', '<', '>']) && !name.contains(['\'', '"', '.'])
    })
}

/// The names that some bindings give, or the first binding that is refused.
fn bound<'w>(dialect: Dialect, bindings: &[&'w str]) -> std::result::Result<Environment, (&'w str, Diagnostic)> {
    let mut names = Environment::new(dialect);
    bindings.iter().try_for_each(|binding| names.bind(binding).map_err(|error| (*binding, error)))?;
    Ok(names)
}

fn file(arguments: &Eval, path: &Path, out: &mut dyn Write) -> Result {
    let (saved, form) = (SourceFile::read(path)?, arguments.layout.form_of(path));
    let (name, source) = (saved.name(), saved.text());
    let dialect = match (arguments.language.dialect, CaseFile::dialect_of(name, source, form)?) {
        (Some(named), _) | (None, Some(named)) => named,
        // A file in fixed form is asked whether it is FORTRAN 77. One in free form plainly is not.
        _ if form == SourceForm::Free => crate::files::dialect_of(&saved, form)?,
        _ => Dialect::default(),
    };
    // A file may have many errors, and is read once in each other dialect.
    let validity = RefCell::new(HashMap::new());
    let is_valid_in =
        |other: Dialect| *validity.borrow_mut().entry(other.name()).or_insert_with(|| saved.is_valid(form, other));
    let mut printer = Printer::new(arguments, dialect, source, Some(&saved), &is_valid_in);
    match saved.parse(form, dialect) {
        Ok(parsed) => {
            parsed
                .warnings
                .iter()
                .for_each(|warning| outcome::tell(&saved.render(warning, false).replacen("error", "warning", 1)));
            printer.case(&Case::new(parsed.program), parsed.refused, out)?;
        }
        Err(error) => printer.error(&printer.text(error.span()), &error, out)?,
    }
    Ok(printer.status)
}

impl<'a> Printer<'a> {
    fn new(
        arguments: &'a Eval,
        dialect: Dialect,
        source: &'a str,
        file: Option<&'a SourceFile>,
        is_valid_in: &'a dyn Fn(Dialect) -> bool,
    ) -> Printer<'a> {
        Printer { arguments, dialect, source, file, status: Status::Clean, is_valid_in, notes: &[] }
    }

    /// Prints each item, with the refused ones in their places.
    fn case(&mut self, case: &Case, refused: Vec<(Span, Diagnostic)>, out: &mut dyn Write) -> Result<()> {
        let mut runner = Runner::new(&case.program);
        let steps = if self.arguments.explain { runner.steps(&case.operands, &case.sets[0]) } else { Vec::new() };
        let (printed, end) = runner.run_past_faults(&case.operands, &case.sets[0]);
        let (permitted, mut place) = (self.permitted(case)?, 0);
        let mut refused = refused.into_iter().peekable();
        for item in items::gather(printed, runner.arrays()) {
            while let Some((span, error)) =
                refused.next_if(|refused| item.unit == 0 && refused.0 < item.expression.span())
            {
                self.error(&self.text(span), &error, out)?;
            }
            let unit = case.program.units().nth(item.unit).unwrap_or(&case.program.main);
            let scope = unit.scope(self.dialect);
            let text = if self.file.is_some() { scope.spell(item.expression) } else { self.source.to_owned() };
            let steps = if self.arguments.explain { item.explanation(case, &steps) } else { Vec::new() };
            self.steps(&steps, out)?;
            match &item.value {
                Ok(value) => {
                    let places = place..place + value.elements().len();
                    place = places.end;
                    let remarks = permitted
                        .iter()
                        .flat_map(|own| places.clone().map(move |place| (own, place)))
                        .map(|(own, place)| self.remarks(own, place))
                        .collect::<Result<_>>()?;
                    self.value(scope, &text, item.expression, (value, remarks), &steps, out)?;
                }
                Err(error) => {
                    let error = if self.file.is_some() { error.clone() } else { advice::on_unset_name(case, error) };
                    self.error(&text, &error, out)?
                }
            }
        }
        let last = end.err().map(|error| (error.span(), error));
        refused.chain(last).try_for_each(|(span, error)| self.error(&self.text(span), &error, out))?;
        match runner.halt().filter(|halt| halt.is_failure()) {
            // The program is valid, and says itself that something is wrong. Another dialect would not change that.
            Some(halt) => self.tell(&self.text(halt.span()), &halt.diagnostic(self.dialect), out),
            None => Ok(()),
        }
    }

    /// `None` unless that is asked for, and the program has a value for every item.
    fn permitted<'c>(&self, case: &'c Case) -> Result<Option<Permitted<'c>>> {
        let is_asked = self.arguments.permitted || self.arguments.value.is_some();
        let Some(Ok(outcome)) = is_asked.then(|| Runner::new(&case.program).run(&case.operands, &case.sets[0])) else {
            return Ok(None);
        };
        let permitted = Permitted::new(case, outcome.printed);
        match permitted.as_ref().map_or(0, Permitted::count) {
            count @ (0 | 2..) if self.arguments.value.is_some() => {
                Err(format!("--value needs one value to compare with, and there are {count}").into())
            }
            _ => Ok(permitted),
        }
    }

    fn remarks(&mut self, permitted: &Permitted<'_>, place: usize) -> Result<Remarks> {
        let mut remarks = permitted.ranges(place);
        if let Some(constant) = &self.arguments.value {
            self.status = self.status.max(permitted.judge(constant.trim_start_matches(GUARD), &mut remarks)?);
        }
        Ok(remarks)
    }

    fn steps(&self, steps: &[[String; 4]], out: &mut dyn Write) -> Result<()> {
        if !self.arguments.json {
            crate::columns::write(out, "  ", &steps.iter().map(|step| step.to_vec()).collect::<Vec<_>>(), &[])?;
        }
        Ok(())
    }

    /// A file's array is given an element at a time: in JSON always, and as text if its elements have names.
    fn value(
        &self,
        scope: Scope<'_>,
        text: &str,
        item: &Expr,
        (value, remarks): (&Array, Vec<Remarks>),
        steps: &[[String; 4]],
        out: &mut dyn Write,
    ) -> Result<()> {
        let shape = if value.rank() > 0 { Some(value.shape().to_vec()) } else { items::shape_of_expanded(scope, item) };
        let (has_remarks, mut remarks) = (!remarks.is_empty(), remarks.into_iter());
        let mut row = |text: &str, shown: String| Row {
            remarks: remarks.next().unwrap_or_default(),
            text: text.to_owned(),
            span: item.span(),
            ty: value.type_name(),
            shape: shape.as_deref(),
            shown,
        };
        let mut names = items::element_names(scope, item).filter(|_| !value.elements().is_empty());
        // Each element has permitted results of its own.
        let is_whole = !has_remarks && (self.file.is_none() || (names.is_none() && !self.arguments.json));
        if is_whole || value.rank() == 0 {
            let mut row = row(text, show(self.dialect, value));
            if !self.arguments.json {
                row.shown += &items::note_on_shape(value);
            }
            return self.row(row, steps, out);
        }
        for (offset, element) in value.elements().iter().enumerate() {
            let name = names.as_mut().and_then(Iterator::next);
            // The steps hold whole arrays, so with every element they would grow by the square of its size.
            let steps = if offset == 0 { steps } else { &[] };
            self.row(row(name.as_deref().unwrap_or(text), self.dialect.show(element)), steps, out)?;
        }
        Ok(())
    }

    fn row(
        &self,
        Row { text, span, ty, shape, shown, remarks }: Row<'_>,
        steps: &[[String; 4]],
        out: &mut dyn Write,
    ) -> Result<()> {
        if self.arguments.json {
            let mut object = self.object(&text, span);
            object.extend([("type".into(), ty.into()), ("value".into(), shown.into())]);
            object.extend(shape.map(|shape| ("shape".into(), shape.into())));
            object.extend(remarks.json);
            let step = |[expression, ty, value, rule]: &[String; 4]| json!({"expression": expression, "type": ty, "value": value, "rule": rule});
            object.extend(self.arguments.explain.then(|| ("steps".into(), steps.iter().map(step).collect())));
            return Ok(writeln!(out, "{}", serde_json::Value::Object(object))?);
        }
        let place = self
            .file
            .map(|file| file.place(span))
            .map(|(file, line)| format!("{file}:{line}: {text} is "))
            .unwrap_or_default();
        writeln!(out, "{}{ty} {shown}", outcome::plain(&place))?;
        Ok(remarks.lines.iter().try_for_each(|line| writeln!(out, "  {}", outcome::plain(line)))?)
    }

    fn error(&mut self, text: &str, error: &Diagnostic, out: &mut dyn Write) -> Result<()> {
        self.tell(text, &advice::on_dialect(error, self.dialect, self.is_valid_in), out)
    }

    fn tell(&mut self, text: &str, error: &Diagnostic, out: &mut dyn Write) -> Result<()> {
        self.status = self.status.max(if error.clause().is_some() { Status::Wrong } else { Status::Unable });
        if self.arguments.json {
            let mut object = self.object(text, error.span());
            object.insert("error".into(), error_json(error));
            writeln!(out, "{}", serde_json::Value::Object(object))?;
        }
        if !self.arguments.json || error.clause().is_none() {
            out.flush()?;
            let colour = outcome::uses_colour();
            outcome::tell(
                &self.file.map_or_else(|| error.render(self.source, None, colour), |file| file.render(error, colour)),
            );
        }
        Ok(())
    }

    fn object(&self, text: &str, span: Span) -> Map<String, serde_json::Value> {
        let place = self
            .file
            .into_iter()
            .map(|file| file.place(span))
            .flat_map(|(file, line)| [("file".into(), file.into()), ("line".into(), line.into())]);
        let notes = (!self.notes.is_empty()).then(|| ("notes".into(), self.notes.into()));
        place.chain([("expression".into(), text.into())]).chain(notes).collect()
    }

    fn text(&self, span: Span) -> String {
        if self.file.is_none() {
            return self.source.to_owned();
        }
        self.source
            .get(span.start as usize..span.end as usize)
            .unwrap_or_default()
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    }
}

pub fn error_json(error: &Diagnostic) -> serde_json::Value {
    let mut object = json!({"clause": error.clause(), "message": error.message()});
    if let Some(help) = error.help() {
        object["help"] = help.into();
    }
    object
}
