//! Tells the statements of real programs apart, and finds the expressions in them.

use super::compare::{Context, Finding};
use super::unit::Unit;
use crate::dialect::Dialect;
use crate::syntax::{Cursor, Line, Syntax};

/// Statements that hold no expression and give no name a type, by their first words.
const INERT_DECLARATIONS: [&str; 6] = ["SAVE", "EQUIVALENCE(", "ENTRY", "BLOCKDATA", "NAMELIST/", "VOLATILE"];
/// Statements that hold no expression if at most a label follows these words.
const CONTROL: [&str; 9] = ["ENDIF", "CONTINUE", "ELSE", "RETURN", "ENDDO", "GOTO", "STOP", "EXIT", "CYCLE"];
/// Executable statements that are passed over.
#[rustfmt::skip]
const UNREAD: [&str; 21] = [
    "WRITE(", "READ", "PRINT", "OPEN(", "CLOSE(", "INQUIRE(", "REWIND", "BACKSPACE", "ENDFILE", "GOTO", "ASSIGN",
    "PAUSE", "STOP", "RETURN", "ENCODE(", "DECODE(", "ACCEPT", "TYPE*", "SELECTCASE(", "ALLOCATE(", "WHERE(",
];
const UNIT_ENDS: [&str; 7] =
    ["ENDPROGRAM", "ENDFUNCTION", "ENDSUBROUTINE", "ENDBLOCKDATA", "ENDMODULE", "ENDSUBMODULE", "ENDPROCEDURE"];

/// Reads the statements of a file, one after another.
pub(super) struct Reader {
    unit: Unit,
    part: Part,
    /// The END statements of the open blocks whose declarations are not the unit's own.
    blocks: Vec<&'static str>,
    /// How many units contain this one, and lend it their names.
    hosts: usize,
    is_preprocessed: bool,
    findings: Vec<Finding>,
}

/// How far the unit has got.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Start,
    Declarations,
    Body,
    /// A construct has given names new meanings, so the rest of the unit is passed over.
    Rescoped,
}

impl Reader {
    pub(super) fn new(from: Dialect, to: Dialect) -> Reader {
        let unit = Unit::new(from, to, false);
        Reader { unit, part: Part::Start, blocks: Vec::new(), hosts: 0, is_preprocessed: false, findings: Vec::new() }
    }

    /// From here on, a preprocessor may have declared any name.
    pub(super) fn expect_hidden_declarations(&mut self) {
        self.is_preprocessed = true;
        self.unit.has_hidden_declarations = true;
    }

    /// The differences in a statement, and whether all of it was understood.
    pub(super) fn statement(&mut self, line: &Line) -> (Vec<Finding>, bool) {
        let is_understood = self.read(line);
        (std::mem::take(&mut self.findings), is_understood)
    }

    fn read(&mut self, line: &Line) -> bool {
        let mut cursor = Cursor::new(line, self.unit.from.dialect());
        let is_assignment = cursor.sees_assignment();
        if !is_assignment && let Some(is_understood) = self.structure(&cursor) {
            return is_understood;
        }
        if !self.blocks.is_empty() || self.part == Part::Rescoped {
            return false;
        }
        let is_first = self.part == Part::Start;
        if is_first {
            self.part = Part::Declarations;
        }
        let is_declaring = self.part == Part::Declarations;
        if line.cut_off.is_some() {
            self.unit.has_hidden_declarations |= is_declaring;
            return false;
        }
        if is_first && let Some(is_understood) = self.unit.heading(line) {
            return is_understood;
        }
        // Without parentheses, PARAMETER gives each name the type of its value.
        if is_declaring && !cursor.sees("PARAMETER(") && cursor.eat("PARAMETER") {
            self.unit.doubt(cursor.rest());
            return false;
        }
        if is_assignment {
            return self.assignment(line, cursor);
        }
        if let Some(is_understood) = self.executable(line, cursor.clone()) {
            self.part = Part::Body;
            return is_understood;
        }
        self.specification(line, cursor).unwrap_or_else(|| {
            self.unit.has_hidden_declarations |= is_declaring;
            false
        })
    }

    /// Follows the statements that open and close scopes; `None` for any other.
    fn structure(&mut self, cursor: &Cursor<'_>) -> Option<bool> {
        let text = cursor.rest();
        if self.blocks.pop_if(|end| cursor.sees(end)).is_some() {
            return Some(false);
        }
        let is_end = cursor.sees("END") && (text.len() == 3 || UNIT_ENDS.iter().any(|end| cursor.sees(end)));
        if is_end && !self.blocks.contains(&"ENDINTERFACE") {
            // An END that follows another closes the host.
            self.hosts = self.hosts.saturating_sub(usize::from(self.part == Part::Start));
            self.next_unit();
            return Some(true);
        }
        if text == b"CONTAINS" && self.blocks.is_empty() {
            self.hosts += 1;
            self.next_unit();
            return Some(false);
        }
        if matches!(self.part, Part::Start | Part::Declarations)
            && let Some(end) = block_end(cursor)
        {
            self.unit.has_hidden_declarations |= end == "ENDINTERFACE";
            self.blocks.push(end);
            return Some(false);
        }
        let named = without_construct_name(cursor.clone());
        if named.rest() == b"BLOCK" || named.sees("ASSOCIATE(") || named.sees("SELECTTYPE(") {
            self.part = Part::Rescoped;
        }
        None
    }

    fn next_unit(&mut self) {
        let is_hidden = self.is_preprocessed || self.hosts > 0;
        self.unit = Unit::new(self.unit.from.dialect(), self.unit.to.dialect(), is_hidden);
        self.part = Part::Start;
        self.blocks.clear();
    }

    /// Whether the statement was understood; `None` if it is not known as one that may come before the body.
    fn specification(&mut self, line: &Line, mut cursor: Cursor<'_>) -> Option<bool> {
        if cursor.eat("PARAMETER(") {
            let mut is_understood = true;
            for (start, end) in items(&cursor, 1) {
                cursor.skip_to(start);
                let name = cursor.name().ok().filter(|_| cursor.eat("="));
                is_understood &= name.is_some_and(|(name, _)| self.value(line, name, cursor.position(), end));
                self.unit.constant(line, start);
            }
            return Some(is_understood);
        }
        if let Some(is_understood) = self.unit.declaration(line) {
            // Initial values after `::` are passed over.
            return Some(is_understood && cursor.outermost().all(|(_, byte)| byte != b'='));
        }
        if cursor.sees("DATA") || cursor.sees("FORMAT(") {
            return Some(false);
        }
        INERT_DECLARATIONS.iter().any(|start| cursor.sees(start)).then_some(true)
    }

    /// An assignment, or a statement function, whose dummies have the types of the variables so named.
    fn assignment(&mut self, line: &Line, mut cursor: Cursor<'_>) -> bool {
        let (start, end) = (cursor.position(), cursor.position() + cursor.rest().len());
        let Ok((name, span)) = cursor.clone().name() else { return false };
        let target = cursor.primary().ok().filter(|_| cursor.sees("="));
        let is_understood = match target.map(|target| target.syntax) {
            Some(Syntax::Reference(_)) if !self.unit.from.is_array(name) => {
                self.unit.statement_function(name, span);
                self.part == Part::Declarations
            }
            Some(Syntax::Name(_)) => {
                self.part = Part::Body;
                true
            }
            Some(_) => {
                self.part = Part::Body;
                self.expression(line, start, cursor.position(), Context::Operand)
            }
            None => return false,
        };
        self.value(line, name, cursor.position() + 1, end) && is_understood
    }

    /// The expression that is assigned to a name.
    fn value(&mut self, line: &Line, name: &str, start: usize, end: usize) -> bool {
        let ty = self.unit.from.type_of(name).filter(|_| self.unit.knows_type(name));
        self.expression(line, start, end, ty.map_or(Context::Argument, Context::Assigned)) && ty.is_some()
    }

    /// Whether the statement was understood; `None` if it is not known as an executable statement.
    fn executable(&mut self, line: &Line, cursor: Cursor<'_>) -> Option<bool> {
        let mut cursor = without_construct_name(cursor);
        if !(cursor.sees("IF(") && cursor.eat("IF") || cursor.sees("ELSEIF(") && cursor.eat("ELSEIF")) {
            return self.action(line, cursor);
        }
        let start = cursor.position();
        let Some((length, next)) = cursor.outermost().next() else { return Some(false) };
        let context = if next.is_ascii_digit() { Context::Number } else { Context::Condition };
        let is_understood = self.expression(line, start + 1, start + length - 1, context);
        cursor.skip_to(start + length);
        let is_rest_understood = if cursor.sees_assignment() {
            self.assignment(line, cursor)
        } else {
            next.is_ascii_digit() || cursor.sees("THEN") || self.action(line, cursor) == Some(true)
        };
        Some(is_understood && is_rest_understood)
    }

    fn action(&mut self, line: &Line, mut cursor: Cursor<'_>) -> Option<bool> {
        let is_control = |word: &&str| {
            cursor.rest().strip_prefix(word.as_bytes()).is_some_and(|label| label.iter().all(u8::is_ascii_digit))
        };
        if CONTROL.iter().any(is_control) {
            return Some(true);
        }
        if cursor.eat("CALL") {
            if cursor.name().is_err() || !cursor.eat("(") || cursor.rest() == b")" {
                return Some(cursor.at_end() || cursor.rest() == b")");
            }
            return Some(self.expressions(line, &cursor, 1, Context::Argument));
        }
        if !cursor.sees("DOUBLEPRECISION") && !cursor.sees("DOUBLECOMPLEX") && cursor.eat("DO") {
            cursor.digits();
            cursor.eat(",");
            return Some(if cursor.eat("WHILE(") {
                self.expressions(line, &cursor, 1, Context::Condition)
            } else {
                cursor.at_end()
                    || cursor.name().is_ok() && cursor.eat("=") && self.expressions(line, &cursor, 0, Context::Number)
            });
        }
        UNREAD.iter().any(|start| cursor.sees(start)).then_some(false)
    }

    /// Each of a list of expressions. One that is not understood does not cost the others their turn.
    fn expressions(&mut self, line: &Line, list: &Cursor<'_>, closers: usize, context: Context) -> bool {
        let mut is_understood = true;
        for (start, end) in items(list, closers) {
            let is_alternate_return = matches!(list.rest().get(start - list.position()), Some(b'*' | b'&'));
            is_understood &= is_alternate_return || self.expression(line, start, end, context);
        }
        is_understood
    }

    fn expression(&mut self, line: &Line, start: usize, end: usize, context: Context) -> bool {
        self.unit.examine(line, start..end, context, &mut self.findings)
    }
}

/// Where each item starts and ends, in a list that runs up to the statement's last `closers` characters.
fn items(list: &Cursor<'_>, closers: usize) -> Vec<(usize, usize)> {
    let commas = list.outermost().filter(|&(_, byte)| byte == b',').map(|(distance, _)| distance);
    let mut start = list.position();
    let ends = commas.chain([list.rest().len().saturating_sub(closers)]).map(|distance| list.position() + distance);
    ends.map(|end| (std::mem::replace(&mut start, end + 1), end)).collect()
}

/// If the statement opens a block of declarations that are not the unit's own: the statement that closes it.
fn block_end(cursor: &Cursor<'_>) -> Option<&'static str> {
    let mut cursor = cursor.clone();
    if cursor.sees("INTERFACE") || cursor.sees("ABSTRACTINTERFACE") {
        Some("ENDINTERFACE")
    } else if cursor.sees("STRUCTURE") {
        Some("ENDSTRUCTURE")
    } else {
        let is_type =
            cursor.eat("TYPE") && (cursor.sees(",") || cursor.sees("::") || cursor.name().is_ok() && cursor.at_end());
        is_type.then_some("ENDTYPE")
    }
}

/// Steps over the `NAME:` of a named construct.
fn without_construct_name(mut cursor: Cursor<'_>) -> Cursor<'_> {
    let length = cursor.rest().iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
    if matches!(cursor.rest()[length..], [b':', next, ..] if next != b':') {
        cursor.skip_to(cursor.position() + length + 1);
    }
    cursor
}
