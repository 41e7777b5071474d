//! Where each node stands, and what it is used for there.
//!
//! The use decides which form is the plainer. Data are plainest as variables, since a compiler then has no special
//! case to take. A DIM or a bound is plainest as a constant, for the same reason and because it reads best.

use super::draft::Draft;
use super::sketch::{Form, Id, Line, Node, Sketch, Verb};
use fortsmith_engine::{Op, Role, Subscript, SymbolId};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Usage {
    /// It is printed as it is.
    Item,
    /// It is assigned to, or is the parent of what is.
    Target,
    /// It is the parent of a substring or of a complex part.
    Parent,
    /// It is a loop, or declares the variable of one.
    Loop,
    /// It says which elements are meant, and not what they hold. The word says how.
    Control(&'static str),
    Mask,
    Data,
}

#[derive(Clone, Copy)]
pub(super) struct Site<'s> {
    pub(super) node: &'s Node,
    pub(super) parent: Option<&'s Node>,
    pub(super) usage: Usage,
    pub(super) is_in_definition: bool,
}

/// The keywords of the array functions' arguments that are controls.
const CONTROLS: [&str; 5] = ["dim", "shape", "order", "ncopies", "size"];

impl Usage {
    pub(super) fn is_control(self) -> bool {
        matches!(self, Usage::Control(_))
    }

    /// Whether any expression with the same value could stand there.
    pub(super) fn is_value(self) -> bool {
        !matches!(self, Usage::Target | Usage::Loop)
    }
}

impl Sketch {
    /// Every node in use, parents first: those of the statements, and then those of the definitions.
    pub(super) fn sites(&self) -> Vec<Site<'_>> {
        let mut sites = Vec::new();
        for line in self.lines() {
            for (place, node) in line.nodes.iter().enumerate() {
                let usage = usage_in_line(line, place);
                add(Site { node, parent: None, usage, is_in_definition: false }, &mut sites);
            }
        }
        for (name, _) in self.names.iter().zip(self.used()).filter(|(_, is_used)| *is_used) {
            if let Form::Defined(node) = &name.form {
                add(Site { node, parent: None, usage: Usage::Data, is_in_definition: true }, &mut sites);
            }
        }
        sites
    }

    /// Which names the statements use, directly or through definitions.
    pub(super) fn used(&self) -> Vec<bool> {
        let named = |node: &Node| if let Op::Call(function) = node.op { Some(function) } else { node.symbol() };
        let mut pending: Vec<SymbolId> = self.body.iter().flat_map(Line::all_nodes).filter_map(named).collect();
        let mut used = vec![false; self.names.len()];
        while let Some(symbol) = pending.pop() {
            if std::mem::replace(&mut used[symbol.0], true) {
                continue;
            }
            match &self.names[symbol.0].form {
                Form::Defined(definition) => pending.extend(definition.walk().into_iter().filter_map(named)),
                Form::Fixed(symbol) => {
                    if let Role::Constant { definition, .. }
                    | Role::ArrayConstant { definition, .. }
                    | Role::StatementFunction { body: definition, .. } = &symbol.role
                    {
                        pending.extend(definition.nodes().filter_map(|node| node.symbol()));
                    }
                }
                _ => {}
            }
        }
        used
    }
}

impl Draft {
    pub(super) fn sites(&self) -> Vec<Site<'_>> {
        self.sketch.sites()
    }

    /// `None` if an edit has taken the node away.
    pub(super) fn site(&self, id: Id) -> Option<Site<'_>> {
        self.sites().into_iter().find(|site| site.node.id == id)
    }

    pub(super) fn line(&self, id: Id) -> Option<&Line> {
        self.sketch.lines().into_iter().find(|line| line.id == id)
    }

    /// The references to a name, whole or in part.
    pub(super) fn references(&self, symbol: SymbolId) -> Vec<Site<'_>> {
        self.sites().into_iter().filter(|site| site.node.symbol() == Some(symbol)).collect()
    }

    /// The names that are used, and never as a control, in the order of their first use.
    pub(super) fn data(&self) -> Vec<SymbolId> {
        let sites = self.sites();
        let mut data: Vec<SymbolId> = Vec::new();
        for symbol in sites.iter().filter_map(|site| site.node.symbol()) {
            let controls = |site: &Site<'_>| {
                site.node.symbol() == Some(symbol) && (site.usage.is_control() || site.usage == Usage::Loop)
            };
            if !data.contains(&symbol) && !sites.iter().any(controls) {
                data.push(symbol);
            }
        }
        data
    }
}

fn add<'s>(mut site: Site<'s>, sites: &mut Vec<Site<'s>>) {
    let inherited = site.usage;
    if site.node.index().is_some() {
        site.usage = Usage::Loop;
    }
    sites.push(site);
    for (place, node) in site.node.operands.iter().enumerate() {
        add(Site { node, parent: Some(site.node), usage: usage_in_node(site.node, inherited, place), ..site }, sites);
    }
}

fn usage_in_line(line: &Line, place: usize) -> Usage {
    match line.verb {
        Verb::Assign if place == 0 => Usage::Target,
        Verb::Print => Usage::Item,
        Verb::Where | Verb::Elsewhere | Verb::Forall => Usage::Mask,
        Verb::Assign | Verb::Call(_) | Verb::If | Verb::Do | Verb::Choice | Verb::Branch | Verb::Fixed(_) => {
            Usage::Data
        }
    }
}

/// The use of an operand, given that of its node.
fn usage_in_node(node: &Node, own: Usage, place: usize) -> Usage {
    match &node.op {
        _ if node.has_parent() && place == 0 && own == Usage::Target => Usage::Target,
        _ if node.has_parent() && place == 0 => Usage::Parent,
        Op::Substring { .. } => Usage::Control("bound"),
        Op::Element(_) => Usage::Control("subscript"),
        Op::Section(_, subscripts) => {
            let mut owners = subscripts.iter().flat_map(|own| std::iter::repeat_n(own, written(own)));
            Usage::Control(if matches!(owners.nth(place), Some(Subscript::Index)) { "subscript" } else { "bound" })
        }
        Op::ImpliedDo { .. } if place == 0 => Usage::Loop,
        Op::ImpliedDo { step } if place < 3 + usize::from(*step) => Usage::Control("bound"),
        Op::Intrinsic(intrinsic) => {
            let keyword = intrinsic.keyword_of(place).to_lowercase();
            match CONTROLS.into_iter().find(|control| *control == keyword) {
                Some(control) if intrinsic.takes_arrays() => Usage::Control(control),
                _ if keyword == "mask" => Usage::Mask,
                _ => Usage::Data,
            }
        }
        Op::Call(_) => Usage::Data,
        _ if own.is_control() => own,
        _ => Usage::Data,
    }
}

/// The number of operands that a subscript has.
pub(super) fn written(subscript: &Subscript) -> usize {
    match *subscript {
        Subscript::Triplet { first, last, stride } => usize::from(first) + usize::from(last) + usize::from(stride),
        _ => 1,
    }
}
