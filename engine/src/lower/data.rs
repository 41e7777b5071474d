//! Initial values: DATA statements (section 9), and initialisers in type statements.

use super::boz;
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::limits;
use crate::run::Runner;
use crate::syntax::{Bits, Cursor, Literal, Node, Syntax};
use crate::tree::{self, Constant, Op, Role, SymbolId};
use crate::types::{Type, Width};
use crate::value::Value;
use std::ops::Range;

/// Elements of one symbol, counted from zero.
type Target = (SymbolId, Range<usize>);

/// An entry in the list of a DATA statement.
enum Item {
    Entity(Node),
    /// `(items, variable = first, last, step)` (9.3); the step may be left out.
    ImpliedDo {
        items: Vec<Item>,
        variable: String,
        parameters: Vec<Node>,
        span: Span,
    },
}

/// A value in the list of a DATA statement.
enum DataConstant {
    Typed(tree::Expr),
    /// It takes the type of each integer that it is given to.
    Boz(Bits, Span),
}

/// Steps over a name, or an element, a substring or a part of a constant, if one stands here (F2018 8.6.7).
fn subobject_or_name(names: &Names, cursor: &mut Cursor<'_>) -> Option<Node> {
    let mut ahead = cursor.clone();
    // A fault is reported when the text is read again, as a literal constant.
    let node = ahead.primary().ok()?;
    let is_element = matches!(&node.syntax, Syntax::Reference(name) if names.is_array(name));
    (is_element || matches!(node.syntax, Syntax::Name(_) | Syntax::Substring { .. } | Syntax::ComplexPart { .. })).then(
        || {
            *cursor = ahead;
            node
        },
    )
}

impl Item {
    fn read(cursor: &mut Cursor<'_>, nesting: usize) -> Result<Item> {
        const MOST_NESTING: usize = 20;
        let start = cursor.position();
        if !cursor.eat("(") {
            return cursor.primary().map(Item::Entity);
        }
        if nesting == MOST_NESTING {
            let message = format!("implied DO lists are more than {MOST_NESTING} levels deep");
            return Err(Diagnostic::unsupported(message).at(cursor.here()));
        }
        let mut items = Vec::new();
        loop {
            items.push(Item::read(cursor, nesting + 1)?);
            cursor.expect(",", "9.3")?;
            if sees_typed_variable(cursor) {
                return Err(Diagnostic::lacking("a type in an implied DO list").at(cursor.here()));
            }
            if cursor.sees_name_and("=") {
                break;
            }
        }
        let variable = cursor.name()?.0.to_owned();
        cursor.expect("=", "9.3")?;
        let parameters = cursor.closed_list("9.3", Cursor::expression)?;
        Ok(Item::ImpliedDo { items, variable, parameters, span: cursor.span_from(start) })
    }
}

fn sees_typed_variable(cursor: &Cursor<'_>) -> bool {
    let mut ahead = cursor.clone();
    ahead.eat("INTEGER") && {
        ahead.parenthesised();
        ahead.sees("::")
    }
}

/// A copy of an expression with the current value in place of each implied-DO variable.
fn substituted(node: &Node, variables: &[(&str, Value)], work: &mut usize) -> Node {
    let mut copy = node.clone();
    let mut pending = vec![&mut copy];
    while let Some(node) = pending.pop() {
        *work += 1;
        // The index of an implied DO in a constructor is a name that stays.
        let skipped = usize::from(matches!(node.syntax, Syntax::ImpliedDo { .. }));
        if let Syntax::Name(name) = &node.syntax
            && let Some((_, value)) = variables.iter().find(|(variable, _)| variable == name)
        {
            node.syntax = Syntax::Constant(Constant::new(value.clone(), None));
        }
        pending.extend(&mut node.operands[skipped..]);
    }
    copy
}

impl Names {
    pub(super) fn data(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        loop {
            let (mut targets, mut work) = (Vec::new(), 0);
            for item in cursor.list(|cursor| Item::read(cursor, 0))? {
                self.unroll(&item, &mut Vec::new(), &mut targets, &mut work)?;
            }
            self.give_values(&targets, cursor)?;
            if cursor.at_end() {
                return Ok(());
            }
            cursor.eat(",");
        }
    }

    /// Adds the elements that an item names, in order. `work` counts the nodes that were visited.
    fn unroll<'i>(
        &mut self,
        item: &'i Item,
        variables: &mut Vec<(&'i str, Value)>,
        targets: &mut Vec<Target>,
        work: &mut usize,
    ) -> Result<()> {
        let (items, variable, parameters, span) = match item {
            Item::Entity(node) if !variables.is_empty() && matches!(node.syntax, Syntax::Name(_)) => {
                return Err(Diagnostic::new("9.3", "an implied DO list names only array elements").at(node.span));
            }
            Item::Entity(node) => {
                targets.push(self.target(&substituted(node, variables, work))?);
                return Ok(());
            }
            Item::ImpliedDo { items, variable, parameters, span } => (items, variable, parameters, *span),
        };
        self.bring_in(variable, span, false)?;
        self.check_implied_do_variable(variable, variables, span)?;
        let parameters =
            parameters.iter().map(|node| self.integer_constant(&substituted(node, variables, work), "9.3"));
        let (first, last, step) = match parameters.collect::<Result<Vec<i64>>>()?[..] {
            [first, last] => (first, last, 1),
            [first, last, step] => (first, last, step),
            _ => return Err(Diagnostic::new("9.3", "an implied DO list has two or three parameters").at(span)),
        };
        let [first, last, step] = [first, last, step].map(i128::from);
        let count = (last - first + step).checked_div(step);
        let count = count.filter(|&count| count > 0 || self.dialect.has(Extension::Fortran2018)).ok_or_else(|| {
            let rule = if step == 0 && self.dialect.has(Extension::Fortran2018) {
                "the step of an implied DO list may not be zero"
            } else {
                "the iteration count of an implied DO list must be positive"
            };
            Diagnostic::new("9.3", rule).at(span)
        })?;
        for index in (0..count).map(|iteration| first + iteration * step) {
            if *work > limits::IMPLIED_DO_NODES {
                return Err(Diagnostic::unsupported(format!(
                    "the implied DO list is too long: unrolled, it has more than {} names, constants and operators",
                    limits::IMPLIED_DO_NODES
                ))
                .at(span));
            }
            variables.push((variable, Value::Integer(Width::Eight, index as i64).convert(self.dialect.integer())?));
            items.iter().try_for_each(|item| self.unroll(item, variables, targets, work))?;
            variables.pop();
        }
        Ok(())
    }

    fn check_implied_do_variable(&self, name: &str, outer: &[(&str, Value)], span: Span) -> Result<()> {
        let is_variable = |id: SymbolId| matches!(self.unit.symbols[id.0].role, Role::Variable { .. });
        let is_scalar = !self.is_array(name) && self.known(name).is_none_or(is_variable);
        if !is_scalar || !self.type_of(name, span)?.0.is_integer() || outer.iter().any(|outer| outer.0 == name) {
            let message = format!("{name} must be an integer variable that no outer implied DO list uses");
            return Err(Diagnostic::new("9.3", message).at(span));
        }
        Ok(())
    }

    /// `REAL X /1.0/`
    pub(super) fn initialise_from_list(&mut self, name: &str, span: Span, cursor: &mut Cursor<'_>) -> Result<()> {
        let target = self.whole(name, span)?;
        self.give_values(&[target], cursor)
    }

    /// `REAL :: X = 1.0`, or `REAL :: A(2) = [1.0, 2.0]`
    pub(super) fn initialise(&mut self, name: &str, span: Span, node: &Node) -> Result<()> {
        let definition = self.definition_of(name, span, node)?;
        let (id, elements) = self.whole(name, span)?;
        let symbol = &self.unit.symbols[id.0];
        // One value serves every element, however many there are.
        let shape = symbol.shape().filter(|_| definition.rank() > 0).unwrap_or_default();
        let value = self.value_for(name, span, &definition, &shape)?;
        // A program is written back with DATA statements, which take a constant but no reference to CHAR.
        let is_computed =
            definition.nodes().any(|node| matches!(node.op(), Op::Intrinsic(_)) || node.symbol().is_some());
        let is_unprintable = |text: &[u8]| !text.iter().all(|byte| (b' '..=b'~').contains(byte));
        if is_computed && value.elements().iter().filter_map(Value::text).any(is_unprintable) {
            return Err(Diagnostic::lacking("a computed initial value with an unprintable character").at(node.span));
        }
        self.note_if_approximate(&definition);
        self.make_room(&[(id, elements.clone())], span)?;
        let values = value.elements().iter().cycle();
        elements.zip(values).for_each(|(element, value)| self.store(id, element, value.clone()));
        Ok(())
    }

    fn whole(&mut self, name: &str, span: Span) -> Result<Target> {
        let id = self.variable(name, span)?;
        let symbol = &self.unit.symbols[id.0];
        let is_local = matches!(symbol.role, Role::Variable { .. })
            && !self.attributes[name].is_dummy
            && symbol.traits.home.is_none();
        let (elements, length) = symbol
            .elements()
            .zip(symbol.length)
            .filter(|_| is_local)
            .ok_or_else(|| Diagnostic::new("9.1", format!("{name} cannot have an initial value")).at(span))?;
        if elements.saturating_mul(length.max(1)) > limits::STORAGE_CELLS {
            return Err(super::names::too_much_storage().at(span));
        }
        Ok((id, 0..elements))
    }

    fn target(&mut self, node: &Node) -> Result<Target> {
        self.bring_in_for(node)?;
        match &node.syntax {
            Syntax::Name(name) => self.whole(name, node.span),
            Syntax::Reference(name) if self.is_array(name) => {
                let (id, _) = self.whole(name, node.span)?;
                let element = self.expression(node)?;
                if element.rank() > 0 {
                    return Err(section_in_data().at(node.span));
                }
                if element.operands().iter().any(|subscript| !subscript.ty().is_integer()) {
                    return Err(Diagnostic::lacking("a real subscript in DATA").at(node.span));
                }
                let (mut offset, mut stride) = (0, 1_usize);
                for (subscript, (lower, upper)) in
                    node.operands.iter().zip(self.unit.symbols[id.0].fixed_bounds().unwrap_or_default())
                {
                    let index = self.integer_constant(subscript, "9.1")?;
                    if !(lower..=upper).contains(&index) {
                        return Err(Diagnostic::new(
                            "5.4.2",
                            format!("the subscript {index} is outside the bounds {lower}:{upper}"),
                        )
                        .at(subscript.span));
                    }
                    // One extent of an empty array may be of any size, and a later subscript is then out of bounds.
                    offset = stride.wrapping_mul(index.abs_diff(lower) as usize).wrapping_add(offset);
                    stride = stride.wrapping_mul((upper.abs_diff(lower) as usize).wrapping_add(1));
                }
                Ok((id, offset..offset + 1))
            }
            Syntax::Substring { .. } | Syntax::Section(..) => Err(section_in_data().at(node.span)),
            Syntax::ComplexPart { .. } => Err(Diagnostic::lacking("a part of a complex in DATA").at(node.span)),
            _ => {
                Err(Diagnostic::new("9.1", "DATA names variables, arrays, array elements and substrings").at(node.span))
            }
        }
    }

    /// Reads `/ list /` and hands the constants to the targets in order.
    fn give_values(&mut self, targets: &[Target], cursor: &mut Cursor<'_>) -> Result<()> {
        let start = cursor.position();
        self.make_room(targets, cursor.here())?;
        cursor.expect("/", "9.1")?;
        let mut places = targets.iter().flat_map(|(id, elements)| elements.clone().map(move |element| (*id, element)));
        let dialect = self.dialect;
        let mismatch = |cursor: &Cursor<'_>| {
            let breach = Diagnostic::new("9.2", "DATA needs as many constants as there are entities");
            dialect.outgrown_by_vendor(
                "DATA with more or fewer constants than entities",
                breach.at(cursor.span_from(start)),
            )
        };
        cursor.list(|cursor| {
            let (repeat, item) = self.repeated_constant(cursor)?;
            let constant = match item {
                DataConstant::Typed(constant) => constant,
                DataConstant::Boz(bits, span) => {
                    return (0..repeat).try_for_each(|_| {
                        let (id, element) = places.next().ok_or_else(|| mismatch(cursor))?;
                        let ty = self.unit.symbols[id.0].ty;
                        let value = if ty.is_integer() { boz::value(bits, ty) } else { Err(Bits::misplaced(dialect)) };
                        value.map(|value| self.store(id, element, value)).map_err(|error| error.at(span))
                    });
                }
            };
            self.note_if_approximate(&constant);
            let value = Runner::constant(self.scope(), &constant)?;
            // A repeat count may be in the millions, so the value is fitted once for each variable that it reaches.
            let mut fitted: Option<(SymbolId, Value)> = None;
            for _ in 0..repeat {
                let (id, element) = places.next().ok_or_else(|| mismatch(cursor))?;
                let own = match fitted.take().filter(|known| known.0 == id) {
                    Some((_, own)) => own,
                    None => self.fitted_to(id, &constant, &value)?,
                };
                self.store(id, element, own.clone());
                fitted = Some((id, own));
            }
            Ok(())
        })?;
        cursor.expect("/", "9.1")?;
        if places.next().is_some() { Err(mismatch(cursor)) } else { Ok(()) }
    }

    /// What a variable takes from a constant of DATA, which has this value.
    fn fitted_to(&mut self, id: SymbolId, constant: &tree::Expr, value: &Value) -> Result<Value> {
        let dialect = self.dialect;
        let symbol = &self.unit.symbols[id.0];
        tree::check_assignment(dialect, symbol.ty, constant).map_err(|breach| {
            let feature = "a character constant as the initial value of a number or a logical";
            if constant.ty() == Type::Character { dialect.outgrown_by_vendor(feature, breach) } else { breach }
        })?;
        if symbol.ty.is_logical() != constant.ty().is_logical() {
            let what = "DATA gives a logical a value of another type, or a number a logical value";
            self.liberties.note_extension(what, constant.span());
        }
        if !dialect.has(Extension::Fortran2018) && may_gain_digits(constant, symbol.ty) {
            let what = "DATA may give a double precision entity more digits of a real constant (9.2)";
            self.liberties.note_ambiguity(what, constant.span());
        }
        let value =
            value.convert(symbol.ty).map_err(|error| error.at(constant.span()))?.fitted(symbol.length.unwrap_or(1));
        self.unit.symbols[id.0].is_given_characters |= constant.ty() == Type::Character && value.text().is_none();
        Ok(value)
    }

    /// A constant, and how often it is repeated. Fortran 2018 allows a count of zero (F2018 8.6.7).
    fn repeated_constant(&mut self, cursor: &mut Cursor<'_>) -> Result<(i64, DataConstant)> {
        let start = cursor.position();
        let first = self.data_constant(cursor)?;
        let span = cursor.span_from(start);
        if !cursor.eat("*") {
            return Ok((1, first));
        }
        let count = match first {
            DataConstant::Typed(count) => Runner::constant(self.scope(), &count)?.integer(),
            DataConstant::Boz(..) => None,
        };
        let (least, rule) = if self.dialect.has(Extension::Fortran2018) {
            (0, "a repeat count must be an integer that is not negative")
        } else {
            (1, "a repeat count must be a positive integer")
        };
        let count = count.filter(|&count| count >= least).ok_or_else(|| Diagnostic::new("9.1", rule).at(span))?;
        Ok((count, self.data_constant(cursor)?))
    }

    fn data_constant(&mut self, cursor: &mut Cursor<'_>) -> Result<DataConstant> {
        let start = cursor.position();
        if self.dialect.has(Extension::Fortran2018)
            && let Some(node) = subobject_or_name(self, cursor)
        {
            let constant = self.scalar(&node, "9.1")?;
            tree::check_constant(self.scope(), &constant)?;
            return Ok(DataConstant::Typed(constant));
        }
        let op = match cursor.signed_constant()? {
            Some(Literal::Boz(bits)) => return Ok(DataConstant::Boz(bits, cursor.span_from(start))),
            Some(literal) => Op::Constant(self.literal(&literal, cursor.span_from(start))?),
            None => {
                let (name, span) = cursor.name().map_err(|_| cursor.unexpected("a constant", "9.1"))?;
                if cursor.sees("(") {
                    return Err(Diagnostic::lacking(&format!("{name}( ) as a constant in DATA")).at(span));
                }
                Op::Name(self.variable(name, span)?)
            }
        };
        let constant = self.scope().node(op, Vec::new(), cursor.span_from(start))?;
        tree::check_constant(self.scope(), &constant)?;
        Ok(DataConstant::Typed(constant))
    }

    fn make_room(&mut self, targets: &[Target], span: Span) -> Result<()> {
        let cells = |(id, elements): &Target| elements.len() * self.unit.symbols[id.0].length.unwrap_or(1).max(1);
        self.size.add_cells(targets.iter().map(cells).sum()).map_err(|error| error.at(span))
    }

    fn store(&mut self, id: SymbolId, element: usize, value: Value) {
        if let Role::Variable { initial, .. } = &mut self.unit.symbols[id.0].role {
            initial.push((element, value));
        }
    }
}

fn section_in_data() -> Diagnostic {
    Diagnostic::lacking("a substring or an array section in DATA")
}

/// Whether a constant has digits that its own type cannot hold, and an entity of this type can.
fn may_gain_digits(constant: &tree::Expr, entity: Type) -> bool {
    let is_inexact = match constant.op() {
        Op::Constant(own) if let Value::Real(real) = own.value() => !real.is_exactly(own.written()),
        _ => constant.ty().precision().is_some(),
    };
    is_inexact && constant.ty().precision() < entity.precision()
}
