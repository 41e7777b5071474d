//! The grammar of expressions (6.1.2, 6.2.2, 6.3, 6.4.2), by the standard's formation rules.

use super::constructor::TypeSpec;
use super::cursor::Cursor;
use super::literal::{Literal, not_a_complex_constant};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::limits;
use crate::operator::{Arithmetic, Binary, Connective, Relation, Unary};
use crate::tree::{Constant, Subscript};
use crate::value::Value;

/// An expression whose names have no meaning yet.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) syntax: Syntax,
    pub(crate) operands: Vec<Node>,
    pub(crate) span: Span,
    /// The keyword that it follows, as an argument.
    pub(crate) keyword: Option<String>,
    depth: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Syntax {
    Constant(Constant),
    /// A constant that is not yet settled.
    Literal(Literal),
    Name(String),
    /// An array element or a function reference; only the declarations can tell.
    Reference(String),
    /// A list with a triplet, which is no substring. The operands are the expressions that are written.
    Section(String, Vec<Subscript>),
    /// An array constructor. The operands are its values.
    Constructor(Option<TypeSpec>),
    /// The operands are the index, its first and last values, any step, and then the values of the loop.
    ImpliedDo {
        spec: Option<TypeSpec>,
        step: bool,
    },
    /// A substring, or a section of rank one with no stride; only the declarations can tell.
    Substring {
        first: bool,
        last: bool,
    },
    /// `%RE` or `%IM`.
    ComplexPart {
        imaginary: bool,
    },
    Parentheses,
    Unary(Unary),
    Binary(Binary),
}

impl From<Literal> for Syntax {
    fn from(literal: Literal) -> Syntax {
        if let Literal::Settled(constant) = literal { Syntax::Constant(constant) } else { Syntax::Literal(literal) }
    }
}

impl Node {
    /// Only an intrinsic may be given keywords here: any other procedure would need an interface block.
    pub(crate) fn check_no_keywords(&self) -> Result<()> {
        let keyworded = self.operands.iter().find_map(|operand| Some((operand.keyword.as_ref()?, operand.span)));
        keyworded.map_or(Ok(()), |(keyword, span)| Err(keyword_argument(keyword).at(span)))
    }
}

fn keyword_argument(keyword: &str) -> Diagnostic {
    Diagnostic::lacking(&format!("the keyword argument {keyword}="))
}

impl Cursor<'_> {
    /// An expression of any type.
    pub(crate) fn expression(&mut self) -> Result<Node> {
        self.parse(|parser| parser.logical_expression())
    }

    /// A primary: what an assignment or a DATA statement defines.
    pub(crate) fn primary(&mut self) -> Result<Node> {
        let primary = self.parse(|parser| parser.primary())?;
        primary.check_no_keywords().map(|()| primary)
    }

    /// The arguments of a reference, after its opening parenthesis.
    pub(crate) fn arguments(&mut self) -> Result<Vec<Node>> {
        let list = self.parse(|parser| {
            let (start, arguments) = (parser.cursor.at, parser.arguments()?);
            parser.node(Syntax::Parentheses, arguments, start)
        });
        Ok(list?.operands)
    }

    /// `INDEX = first : last : step`, in the header of a FORALL.
    pub(crate) fn forall_control(&mut self) -> Result<Node> {
        self.parse(|parser| parser.forall_control())
    }

    /// Reads the keyword of an argument, in a dialect that has them.
    pub(super) fn keyword(&mut self) -> Result<Option<String>> {
        if !self.dialect.has(Extension::Fortran2018) || !self.sees_control() {
            return Ok(None);
        }
        let keyword = self.name()?.0.to_owned();
        self.expect("=", "F2018 15.5.1").map(|()| Some(keyword))
    }

    /// Refuses by name an actual argument that starts here and is not an expression.
    pub(crate) fn check_argument(&self) -> Result<()> {
        if self.sees_control() {
            let (keyword, span) = self.clone().name()?;
            return Err(keyword_argument(keyword).at(span));
        }
        if matches!(self.rest(), [b'*' | b'&', b'0'..=b'9', ..]) {
            return Err(Diagnostic::lacking("an alternate return").at(self.here()));
        }
        Ok(())
    }

    fn parse(&mut self, rule: fn(&mut Parser<'_, '_>) -> Result<Node>) -> Result<Node> {
        let start = self.at;
        let mut parser = Parser { cursor: self, nesting: 0, refusal: None, repairs: Vec::new() };
        let parsed = rule(&mut parser);
        let Parser { refusal, mut repairs, .. } = parser;
        let Some(refusal) = refusal else { return parsed };
        if parsed.is_err() || self.at - start > 200 {
            return Err(refusal);
        }
        let mut legal = self.line.text[start..self.at].to_vec();
        repairs.sort_unstable();
        repairs.iter().rev().for_each(|&(at, parenthesis)| legal.insert(at - start, parenthesis));
        Err(refusal.with_help(format!("write {}", String::from_utf8_lossy(&legal))))
    }
}

pub(super) struct Parser<'c, 'a> {
    pub(super) cursor: &'c mut Cursor<'a>,
    nesting: usize,
    /// The first place where two operators meet. Parsing goes on, to find the legal spelling.
    refusal: Option<Diagnostic>,
    /// The parentheses that would make the expression legal.
    repairs: Vec<(usize, u8)>,
}

const SYMBOLIC_RELATIONS: [(&str, Relation); 6] = [
    ("==", Relation::Eq),
    ("/=", Relation::Ne),
    ("<=", Relation::Le),
    (">=", Relation::Ge),
    ("<", Relation::Lt),
    (">", Relation::Gt),
];

impl Parser<'_, '_> {
    pub(super) fn logical_expression(&mut self) -> Result<Node> {
        let operators = [Connective::Eqv.into(), Connective::Neqv.into(), Connective::Xor.into()];
        self.nested(|parser| parser.chain(&operators, Parser::logical_disjunct))
    }

    fn logical_disjunct(&mut self) -> Result<Node> {
        self.chain(&[Connective::Or.into()], Parser::logical_term)
    }

    fn logical_term(&mut self) -> Result<Node> {
        self.chain(&[Connective::And.into()], Parser::logical_factor)
    }

    fn logical_factor(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        if !self.cursor.eat(".NOT.") {
            return self.relational_expression();
        }
        let operand = if self.cursor.sees(".NOT.") {
            let span = Span { end: self.cursor.here().start + 5, ..self.cursor.span_from(start) };
            self.repair(
                Diagnostic::new("6.4.2.2", ".NOT. applies to a logical primary, not to another .NOT.").at(span),
                Parser::logical_factor,
            )?
        } else {
            self.relational_expression()?
        };
        self.node(Syntax::Unary(Unary::Not), vec![operand], start)
    }

    fn relational_expression(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        let left = self.character_expression()?;
        let Some(relation) = self.relational_operator()? else { return Ok(left) };
        let right = self.character_expression()?;
        let second = self.cursor.at;
        if self.relational_operator()?.is_some() {
            return Err(Diagnostic::new("6.3.2", "a relational expression has one relational operator")
                .at(self.cursor.span_from(second))
                .with_help("join two comparisons with .AND."));
        }
        self.node(Syntax::Binary(relation.into()), vec![left, right], start)
    }

    fn relational_operator(&mut self) -> Result<Option<Relation>> {
        let start = self.cursor.at;
        for (symbol, relation) in SYMBOLIC_RELATIONS {
            let dotted = Binary::from(relation).symbol();
            if self.cursor.eat(symbol) {
                let allowed = self.cursor.dialect.require(Extension::SymbolicRelations, "6.3.1", || {
                    format!("{symbol} is not a relational operator")
                });
                allowed.map_err(|error| error.at(self.cursor.span_from(start)).with_help(format!("write {dotted}")))?;
                return Ok(Some(relation));
            }
            if self.cursor.eat(dotted) {
                return Ok(Some(relation));
            }
        }
        Ok(None)
    }

    fn character_expression(&mut self) -> Result<Node> {
        self.chain(&[Binary::Concatenate], Parser::arithmetic_expression)
    }

    fn arithmetic_expression(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        let first = match self.most_negative_integer() {
            Some(constant) => self.node(Syntax::Constant(constant), Vec::new(), start)?,
            None => self.signed(Parser::term)?,
        };
        self.chain_from(start, first, &[Arithmetic::Add.into(), Arithmetic::Subtract.into()], Parser::term)
    }

    /// `-2147483648` by itself is accepted, because results are printed that way.
    fn most_negative_integer(&mut self) -> Option<Constant> {
        if !self.cursor.sees("-") {
            return None;
        }
        let mut ahead = self.cursor.clone();
        let Literal::Settled(constant) = ahead.signed_constant().ok()?? else { return None };
        let value = constant.value().clone();
        let is_alone = matches!(value, Value::Integer(width, number) if number < -width.largest())
            && !ahead.sees("*")
            && (!ahead.sees("/") || ahead.sees_end_of_constructor());
        is_alone.then(|| {
            self.cursor.at = ahead.at;
            let written = format!("({})", ahead.dialect.spell(&value));
            Constant::new(value, Some(written.into()))
        })
    }

    /// An optional sign, and then `operand`.
    fn signed(&mut self, operand: fn(&mut Self) -> Result<Node>) -> Result<Node> {
        let start = self.cursor.at;
        let Some(sign) = [Unary::Negate, Unary::Identity].into_iter().find(|sign| self.cursor.eat(sign.symbol()))
        else {
            return operand(self);
        };
        let operand = self.after_operator(start, operand)?;
        self.node(Syntax::Unary(sign), vec![operand], start)
    }

    fn term(&mut self) -> Result<Node> {
        self.chain(&[Arithmetic::Multiply.into(), Arithmetic::Divide.into()], Parser::factor)
    }

    fn factor(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        let base = self.primary()?;
        let operator = self.cursor.at;
        if !self.cursor.eat("**") {
            return Ok(base);
        }
        let exponent = self.nested(|parser| parser.after_operator(operator, Parser::factor))?;
        self.node(Syntax::Binary(Arithmetic::Power.into()), vec![base, exponent], start)
    }

    /// What follows an arithmetic operator. The standard allows no sign there; dialects differ on its reach.
    fn after_operator(&mut self, operator: usize, operand: fn(&mut Self) -> Result<Node>) -> Result<Node> {
        let dialect = self.cursor.dialect;
        if !matches!(self.cursor.peek(), Some(b'+' | b'-')) {
            operand(self)
        } else if dialect.has(Extension::SignAppliesToTerm) {
            self.nested(|parser| parser.signed(Parser::term))
        } else if dialect.has(Extension::SignAppliesToFactor) {
            self.nested(|parser| parser.signed(operand))
        } else {
            let offer = Dialect::offered_by(&[Extension::SignAppliesToFactor, Extension::SignAppliesToTerm]);
            let refusal = Diagnostic::new("6.1.2", format!("two arithmetic operators may not be consecutive; {offer}"));
            self.repair(refusal.at(self.cursor.span_from(operator).to(self.cursor.here())), |parser| {
                parser.signed(operand)
            })
        }
    }

    fn primary(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        let primary = if self.cursor.sees_constructor() {
            self.constructor()?
        } else if let Some(constant) = self.cursor.constant()? {
            self.node(constant.into(), Vec::new(), start)?
        } else if self.cursor.eat("(") {
            let inner = self.logical_expression()?;
            if self.cursor.sees(",") {
                return Err(not_a_complex_constant().at(self.cursor.span_from(start)));
            }
            self.cursor.expect(")", "6.1.2.1")?;
            self.node(Syntax::Parentheses, vec![inner], start)?
        } else if self.cursor.peek().is_some_and(|byte| byte.is_ascii_alphabetic()) {
            self.named()?
        } else {
            return Err(self.cursor.unexpected("an operand", "6.1.2.1"));
        };
        let primary = self.substring(primary, start)?;
        let has_parts = self.cursor.dialect.has(Extension::Fortran2018);
        match ["%RE", "%IM"].into_iter().find(|part| has_parts && self.cursor.eat(part)) {
            Some(part) => self.node(Syntax::ComplexPart { imaginary: part == "%IM" }, vec![primary], start),
            None => Ok(primary),
        }
    }

    /// Operands joined from left to right by operators of one level.
    fn chain(&mut self, operators: &[Binary], operand: fn(&mut Self) -> Result<Node>) -> Result<Node> {
        let start = self.cursor.at;
        let first = operand(self)?;
        self.chain_from(start, first, operators, operand)
    }

    fn chain_from(
        &mut self,
        start: usize,
        mut left: Node,
        operators: &[Binary],
        operand: fn(&mut Self) -> Result<Node>,
    ) -> Result<Node> {
        loop {
            let at = self.cursor.at;
            let is_longer_token = |operator: Binary| {
                operator == Arithmetic::Divide.into()
                    && (self.cursor.sees("//") || self.cursor.sees("/=") || self.cursor.sees_end_of_constructor())
            };
            let Some(&operator) =
                operators.iter().find(|operator| self.cursor.sees(operator.symbol()) && !is_longer_token(**operator))
            else {
                return Ok(left);
            };
            self.cursor.at += operator.symbol().len();
            let right = if matches!(operator, Binary::Arithmetic(_)) {
                self.after_operator(at, operand)?
            } else {
                operand(self)?
            };
            left = self.node(Syntax::Binary(operator), vec![left, right], start)?;
        }
    }

    /// Notes a refusal that parentheses around `operand` would have avoided.
    fn repair(&mut self, refusal: Diagnostic, operand: impl FnOnce(&mut Self) -> Result<Node>) -> Result<Node> {
        self.refusal.get_or_insert(refusal);
        self.repairs.push((self.cursor.at, b'('));
        let operand = self.nested(operand)?;
        self.repairs.push((self.cursor.at, b')'));
        Ok(operand)
    }

    pub(super) fn nested(&mut self, rule: impl FnOnce(&mut Self) -> Result<Node>) -> Result<Node> {
        self.nesting += 1;
        self.check_depth(self.nesting)?;
        let node = limits::recurse(|| rule(self));
        self.nesting -= 1;
        node
    }

    pub(super) fn node(&self, syntax: Syntax, operands: Vec<Node>, start: usize) -> Result<Node> {
        let depth = operands.iter().map(|operand| operand.depth).max().unwrap_or(0) + 1;
        self.check_depth(depth)?;
        Ok(Node { syntax, operands, span: self.cursor.span_from(start), keyword: None, depth })
    }

    fn check_depth(&self, depth: usize) -> Result<()> {
        if depth > limits::DEPTH {
            return Err(Diagnostic::unsupported(format!("the expression is more than {} levels deep", limits::DEPTH))
                .at(self.cursor.here()));
        }
        Ok(())
    }
}
