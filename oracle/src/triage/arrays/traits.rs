//! The words for what a case does. Those of a reduced case are what its fault needs, and so name its cause.
//!
//! Each word has a step that takes it away. A word without one would get into names by chance.

use super::draft::Draft;
use super::sites::{Site, Usage};
use super::sketch::{Form, Line, Node, Verb};
use super::steps::{StandIn, stand_in_at};
use crate::cases::Context;
use crate::triage::features::lowest;
use fortsmith_engine::{Op, Statement, Subscript, Type};
use std::collections::BTreeSet;

/// The word for an operator that only stands for any other.
const ANY_OPERATOR: &str = "expression";
const TYPED: &str = "typed-constructor";
const PARENTHESES: &str = "parentheses";

#[derive(Clone, Default, PartialEq)]
pub(super) struct Traits {
    /// What the statements do, beyond printing.
    statements: BTreeSet<&'static str>,
    pub(super) operations: BTreeSet<Operation>,
    features: BTreeSet<String>,
    /// Some data are constants.
    has_constants: bool,
    has_variables: bool,
    /// The operation that is most likely at fault, unless a statement is needed.
    pub(super) root: Option<Operation>,
}

/// A group of operations, on one class of types.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Operation {
    stem: String,
    /// `None` for INTEGER, which stands for every type, and for an operation that has no class.
    class: Option<String>,
}

impl Operation {
    pub(super) fn at(draft: &Draft, node: &Node) -> Option<Operation> {
        let expression = draft.expression(node);
        let is_leaf = draft.sketch.name_at(node).is_some();
        let group = crate::triage::cause::operation(&draft.case.program, expression).filter(|_| !is_leaf)?;
        let class = expression.operand_type().keyword().to_lowercase();
        Some(match group.strip_suffix(&format!("-{class}")) {
            Some(stem) => Operation { stem: stem.to_owned(), class: Some(class).filter(|class| class != "integer") },
            None => Operation { stem: group, class: None },
        })
    }

    /// Whether a fault that needs this operation could show in the other.
    pub(super) fn covers(&self, other: &Operation) -> bool {
        self.stem == other.stem && (self.class.is_none() || self.class == other.class)
    }

    fn word(&self) -> String {
        self.class.as_ref().map_or(self.stem.clone(), |class| format!("{}-{class}", self.stem))
    }
}

impl Traits {
    pub(super) fn of(draft: &Draft) -> Traits {
        let (mut traits, sites) = (Traits::default(), draft.sites());
        draft.sketch.body.iter().for_each(|line| traits.add_statement(draft, line));
        let is_plain_operator = |node: &Node| stand_in_at(node) == Some(StandIn::Elemental);
        // The control of a FORALL or a DO is a part of the statement.
        let computed = || sites.iter().filter(|site| site.usage != Usage::Loop || site.parent.is_some());
        let operations = || computed().filter_map(|site| Some((site.node, Operation::at(draft, site.node)?)));
        let has_others = !traits.statements.is_empty() || operations().any(|(node, _)| !is_plain_operator(node));
        for (node, operation) in operations() {
            if has_others && is_plain_operator(node) {
                traits.feature(ANY_OPERATOR, true);
            } else {
                traits.operations.insert(operation);
            }
        }
        let roots = operations().filter(|(node, own)| traits.operations.contains(own) && node.index().is_none());
        let root = roots.min_by_key(|(node, _)| (!node.is_array_function(), stand_in_at(node).is_some()));
        traits.root = root.map(|root| root.1).filter(|_| traits.statements.is_empty());
        for site in &sites {
            traits.add_value(draft, site);
            traits.add_form(draft, site);
            traits.add_arguments(draft, site.node);
        }
        traits.feature("common", !draft.sketch.commons.is_empty());
        traits.feature("output-item", draft.sketch.context == Context::OutputItem);
        traits
    }

    fn feature(&mut self, word: &str, is_there: bool) {
        self.features.extend(is_there.then(|| word.to_owned()));
    }

    fn add_statement(&mut self, draft: &Draft, outermost: &Line) {
        let is_masked_or_indexed = matches!(outermost.verb, Verb::Where | Verb::Forall | Verb::Do);
        for line in outermost.walk() {
            self.statements.extend(match line.verb {
                Verb::Assign if !is_masked_or_indexed => Some("assignment"),
                Verb::Call(_) => Some("argument"),
                Verb::If | Verb::Choice => Some("if"),
                Verb::Do => Some("loop"),
                Verb::Fixed(ref statement) if matches!(**statement, Statement::Jump(_)) => Some("jump"),
                Verb::Where => Some("where"),
                Verb::Elsewhere => Some("elsewhere"),
                Verb::Forall => Some("forall"),
                Verb::Assign | Verb::Print | Verb::Branch | Verb::Fixed(_) => None,
            });
            let has_mask = line.nodes.last().is_some_and(|last| last.index().is_none());
            self.feature("with-mask", has_mask && matches!(line.verb, Verb::Forall | Verb::Elsewhere));
            if let (Verb::Assign, [target, value]) = (&line.verb, line.nodes.as_slice()) {
                self.feature("conversion", draft.expression(target).ty() != draft.expression(value).ty());
            }
        }
        let (targets, nodes) = (outermost.targets(), outermost.all_nodes());
        let mentions = nodes.iter().filter_map(|node| node.symbol()).filter(|symbol| targets.contains(symbol));
        self.feature("overlap", mentions.count() > targets.len());
    }

    /// The features of a node's value.
    fn add_value(&mut self, draft: &Draft, site: &Site<'_>) {
        let (expression, dialect) = (draft.expression(site.node), draft.sketch.dialect);
        let ty = expression.ty();
        self.feature("with-kind", ty != lowest(dialect, ty));
        self.feature("rank-2", expression.rank() > 1);
        // A DIM has no class, and a mask has no choice.
        if !site.usage.is_control() && !ty.is_integer() && !ty.is_logical() {
            self.feature(&ty.keyword().to_lowercase(), true);
        }
        if let Some(value) = draft.value(site.node).filter(|_| site.usage != Usage::Loop) {
            self.feature("no-elements", value.elements().is_empty());
            self.feature("zero-length", ty == Type::Character && value.length() == 0);
        }
    }

    /// The features of the way in which a node is written.
    fn add_form(&mut self, draft: &Draft, site: &Site<'_>) {
        let node = site.node;
        match &node.op {
            Op::Parentheses => self.feature(PARENTHESES, true),
            Op::Constructor(ty) => self.feature(TYPED, ty.is_some()),
            Op::ImpliedDo { step } => self.feature("strided", *step),
            Op::Section(_, subscripts) => {
                let has_stride = |own: &Subscript| matches!(own, Subscript::Triplet { stride: true, .. });
                self.feature("strided", subscripts.iter().any(has_stride));
                let has_vector = node.operands.iter().any(|operand| draft.expression(operand).rank() > 0);
                self.feature("vector-subscript", has_vector);
            }
            Op::Constant(_) => self.has_constants |= !site.usage.is_control(),
            _ => {}
        }
        if let Usage::Control(word) = site.usage {
            self.feature(&format!("variable-{word}"), !draft.is_constant(node));
        }
        let Some(name) = node.symbol().map(|symbol| &draft.sketch.names[symbol.0]) else { return };
        self.feature("lower-bound", name.lower_bounds.iter().any(|&lower| lower != 1));
        match name.form {
            Form::Allocatable { has_deferred_length: true } if name.value.ty() == Type::Character => {
                self.feature("deferred-length", true);
            }
            Form::Allocatable { .. } => self.feature("allocatable", true),
            // A part can be taken only of a constant that has a name.
            Form::Named if !node.operands.is_empty() || site.usage == Usage::Parent => {}
            Form::Literal => {}
            _ => self.feature("named-constant", name.is_constant()),
        }
        if site.usage.is_value() && !site.usage.is_control() && !matches!(name.form, Form::Index) {
            *(if name.is_constant() { &mut self.has_constants } else { &mut self.has_variables }) = true;
        }
    }

    /// The features of the arguments that an intrinsic is given.
    fn add_arguments(&mut self, draft: &Draft, node: &Node) {
        let Op::Intrinsic(own) = node.op else { return };
        self.feature("with-kind", own.kind().is_some());
        // Equality of references ignores keywords, so a simpler one that is equal has only lost those. It may be
        // spelled the same all the same, since an argument that follows a gap needs its keyword.
        let (scope, expression) = (draft.case.program.scope(), draft.expression(node));
        let bare = own.simpler().into_iter().find(|simpler| *simpler == own);
        let bare = bare.and_then(|bare| scope.build(Op::Intrinsic(bare), expression.operands().to_vec()).ok());
        self.feature("with-keyword", bare.is_some_and(|bare| scope.spell(&bare) != scope.spell(expression)));
        let is_on_arrays = node.operands.iter().any(|operand| draft.expression(operand).rank() > 0);
        for (place, operand) in node.operands.iter().enumerate().skip(1) {
            let (keyword, rank) = (own.keyword_of(place).to_lowercase(), draft.expression(operand).rank());
            // The arguments that may be repeated are numbered, and all alike.
            let is_optional = own.without_operand(place, node.operands.len()).is_some()
                && !keyword.ends_with(|mark: char| mark.is_ascii_digit());
            self.feature(&format!("with-{keyword}"), is_optional);
            self.feature("scalar-mask", keyword == "mask" && rank == 0 && is_on_arrays);
            let may_be_scalar = own.takes_arrays() && matches!(keyword.as_str(), "shift" | "boundary" | "field");
            self.feature(&format!("array-{keyword}"), may_be_scalar && rank > 0);
        }
    }

    /// The words of a cause: statements, operations and then features.
    pub(super) fn words(&self) -> Vec<String> {
        let has = |word: &str| self.features.contains(word);
        let typed = |word: String| if word == "constructor" && has(TYPED) { TYPED.to_owned() } else { word };
        let operations = self.operations.iter().map(Operation::word).map(typed);
        let mut words: Vec<String> = self.statements.iter().map(|&word| word.to_owned()).chain(operations).collect();
        words.retain(|word| word != "where" || !self.statements.contains("elsewhere"));
        if words.is_empty() {
            words.push("array".to_owned());
        }
        let is_implied = |word: &str| match word.strip_prefix("with-") {
            _ if word == TYPED || (word == "real" && has("complex")) => true,
            Some(keyword) => ["variable", "scalar", "array"].iter().any(|form| has(&format!("{form}-{keyword}"))),
            None => self.operations.iter().any(|operation| operation.class.as_deref() == Some(word)),
        };
        words.extend(self.features.iter().filter(|word| !is_implied(word)).cloned());
        let constants = if self.has_variables { "with-constant" } else { "folded" };
        words.extend(self.has_constants.then(|| constants.to_owned()));
        words
    }

    /// Whether a case with the other traits could show the fault of a reduced case with these.
    pub(super) fn are_in(&self, other: &Traits) -> bool {
        let has_operation = |own: &Operation| other.operations.iter().any(|operation| own.covers(operation));
        // A stand-in need not have been in the case that was reduced.
        let mut features = self.features.iter().filter(|word| ![ANY_OPERATOR, PARENTHESES].contains(&word.as_str()));
        self.statements.is_subset(&other.statements)
            && self.operations.iter().all(has_operation)
            && features.all(|word| other.features.contains(word))
            && (other.has_constants || !self.has_constants)
    }

    pub(super) fn needs_a_statement(&self) -> bool {
        !self.statements.is_empty()
    }
}

/// The most particular clause that a case rests on. `None` if it has neither an operation nor a statement.
pub(super) fn clause(draft: &Draft) -> Option<&'static str> {
    let sites = draft.sites();
    let of_node = |is_meant: &dyn Fn(&Node) -> bool| {
        sites.iter().find(|site| is_meant(site.node)).map(|site| draft.expression(site.node).clause())
    };
    let of_statement = |is_meant: fn(&Statement) -> bool| {
        let statements = draft.case.program.main.body.iter().rev().flat_map(Statement::walk);
        statements.filter(|statement| is_meant(statement)).find_map(Statement::clause)
    };
    of_node(&|node| node.is_array_function() && stand_in_at(node).is_none())
        .or_else(|| of_node(&Node::is_array_function))
        .or_else(|| of_statement(|statement| matches!(statement, Statement::Where(..))))
        .or_else(|| of_statement(|statement| matches!(statement, Statement::Forall(..))))
        .or_else(|| of_statement(|_| true))
        .or_else(|| of_node(&|node| matches!(node.op, Op::Intrinsic(_))))
        .or_else(|| of_node(&|node| matches!(node.op, Op::Constructor(_))))
        .or_else(|| of_node(&|node| matches!(node.op, Op::Section(..))))
        .or_else(|| of_node(&|node| draft.expression(node).op() != &node.op || !node.operands.is_empty()))
}
