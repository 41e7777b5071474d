//! Joins the units of a file into a program, and checks what they share: global names (18.1.1) and common blocks.

use super::common::Blocks;
use super::link;
use super::names::{Names, Size, tolerate};
use super::procedures::function_elsewhere;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::syntax::Liberties;
use crate::tree::{self, Expr, Op, Program, Role, Symbol, SymbolId, Unit, UnitKind};

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// A unit, with the places of its global names, which the tree does not keep.
#[derive(Default)]
pub(super) struct ReadUnit {
    unit: Unit,
    /// Its first statement.
    span: Span,
    blocks: Blocks,
    saves_all: bool,
    externals: Vec<(String, Span)>,
    /// The procedures that it refers to with no interface.
    implicit: Vec<(String, Span)>,
    /// It is a module or a BLOCK DATA.
    has_no_statements: bool,
}

impl ReadUnit {
    /// The unit that has been read, and those that were made to stand in for its intrinsics.
    pub(super) fn all_of(mut names: Names, span: Span) -> Vec<ReadUnit> {
        let bare = |unit: Unit| ReadUnit { unit, span, ..ReadUnit::default() };
        let mut units: Vec<ReadUnit> = names.association.wrappers.drain(..).map(bare).collect();
        names.unit.name = names.qualified_name();
        let externals =
            names.attributes.into_iter().filter(|(_, attributes)| attributes.is_external && !attributes.is_dummy);
        let externals = externals.map(|(name, attributes)| (name, attributes.span)).collect();
        let Names { unit, blocks, saves_all, has_no_statements, association, .. } = names;
        units.push(ReadUnit {
            blocks,
            saves_all,
            externals,
            implicit: association.implicit,
            has_no_statements,
            ..bare(unit)
        });
        units
    }
}

pub(super) fn join(units: Vec<ReadUnit>, dialect: Dialect, liberties: &mut Liberties) -> Result<Program> {
    check_functions_are_defined(&units, liberties)?;
    check_names(&units, dialect, liberties)?;
    if units.iter().all(|read| read.unit.kind != UnitKind::Main) {
        return Err(Diagnostic::unsupported("there is no main program"));
    }
    check_blocks(&units, dialect, liberties)?;
    note_unsaved_blocks(&units, liberties);
    check_interfaces_are_known(&units)?;
    let mut program = Program::new(dialect);
    let spans: BTreeMap<String, Span> =
        units.iter().flat_map(|read| &read.blocks.list).map(|block| (block.name.clone(), block.span)).collect();
    for ReadUnit { unit, has_no_statements, .. } in units {
        match unit.kind {
            UnitKind::Main => program.main = unit,
            _ if has_no_statements => program.modules.push(Arc::new(unit)),
            UnitKind::Function(_) | UnitKind::Subroutine => program.subprograms.push(Arc::new(unit)),
        }
    }
    check_overlays(&program, &spans, liberties)?;
    link::check(&program)?;
    note_output_within_output(&program, liberties);
    Ok(program)
}

fn check_interfaces_are_known(units: &[ReadUnit]) -> Result<()> {
    let demanding: BTreeSet<&str> =
        units.iter().filter(|read| read.unit.needs_interface()).map(|read| read.unit.name.as_str()).collect();
    match units.iter().flat_map(|read| &read.implicit).find(|(name, _)| demanding.contains(name.as_str())) {
        Some((name, span)) => {
            Err(Diagnostic::new("F2018 15.4.2.2", format!("{name} needs an explicit interface")).at(*span))
        }
        None => Ok(()),
    }
}

/// An overlaid block takes a cell for each byte. And a compiler may pad one so as to align a number, or refuse it.
fn check_overlays(program: &Program, spans: &BTreeMap<String, Span>, liberties: &mut Liberties) -> Result<()> {
    let (overlaid, mut size) = (tree::overlaid_blocks(program), Size::default());
    for unit in program.all_units() {
        let is_misaligned = |(id, start): (SymbolId, usize)| !start.is_multiple_of(unit.symbols[id.0].ty.kind().into());
        for (name, members) in unit.commons.iter().filter(|block| overlaid.contains(block.0.as_str())) {
            let mut start = 0;
            for &id in members {
                if is_misaligned((id, start)) {
                    liberties.note_ambiguity(MISALIGNED, spans[name]);
                }
                start += unit.symbols[id.0].bytes();
            }
            size.add_bytes(start).map_err(|error| error.at(spans[name]))?;
        }
        if unit.equivalences.iter().flatten().copied().any(is_misaligned) {
            liberties.note_ambiguity(MISALIGNED, Span::default());
        }
    }
    Ok(())
}

const MISALIGNED: &str = "shared storage puts a number at an address that is no multiple of its size";

/// The functions that statement functions refer to. Those in other statements were looked for when they were read.
fn check_functions_are_defined(units: &[ReadUnit], liberties: &mut Liberties) -> Result<()> {
    let defined: BTreeSet<&str> = units.iter().map(|read| read.unit.name.as_str()).collect();
    for ReadUnit { unit, span, .. } in units {
        let is_dummy = |symbol: &Symbol| {
            symbol.traits.home.is_some() || unit.dummies.iter().any(|id| unit.symbols[id.0].name == symbol.name)
        };
        let is_absent =
            |symbol: &Symbol| symbol.role == Role::External && !defined.contains(symbol.callee()) && !is_dummy(symbol);
        if !unit.symbols.iter().any(is_absent) {
            continue;
        }
        for node in unit.expressions().into_iter().flat_map(Expr::nodes) {
            if let Some(symbol) = node.symbol().map(|id| &unit.symbols[id.0]).filter(|symbol| is_absent(symbol)) {
                return Err(function_elsewhere(&symbol.name).at(node.span()));
            }
        }
        liberties.note_extension("an unused statement function refers to a function that is not in the file", *span);
    }
    Ok(())
}

fn check_names(units: &[ReadUnit], dialect: Dialect, liberties: &mut Liberties) -> Result<()> {
    let mut defined = BTreeSet::new();
    for ReadUnit { unit, span, .. } in units {
        let is_main = unit.kind == UnitKind::Main;
        if !defined.insert((!is_main).then_some(unit.name.as_str())) {
            let message = if is_main {
                "a second main program starts here".into()
            } else {
                format!("{} is defined twice", unit.name)
            };
            return Err(Diagnostic::new("2.4.2", message).at(*span));
        }
    }
    let mains = units.iter().filter(|read| read.unit.kind == UnitKind::Main && !read.unit.name.is_empty());
    let mains = mains.map(|read| (read.unit.name.as_str(), read.span, "the main program"));
    let subprograms = units.iter().filter(|read| read.unit.kind != UnitKind::Main && !read.unit.name.is_empty());
    let subprograms = subprograms.map(|read| (read.unit.name.as_str(), read.span, "a procedure"));
    let blocks =
        units.iter().flat_map(|read| &read.blocks.list).map(|block| (&*block.name, block.span, "a common block"));
    let mut classes = BTreeMap::new();
    for (name, span, class) in mains.chain(subprograms).chain(blocks) {
        let first = *classes.entry(name).or_insert(class);
        if first != class {
            return Err(Diagnostic::new("18.1.1", format!("{name} cannot name both {first} and {class}")).at(span));
        }
    }
    // A procedure that is declared and never referred to reaches no linker, so compilers let it pass.
    for (name, span) in units.iter().flat_map(|read| &read.externals) {
        if classes.get(name.as_str()).is_some_and(|&class| class != "a procedure") {
            tolerate(dialect, liberties, "18.1.1", "EXTERNAL may not name the main program or a common block", *span)?;
        }
    }
    Ok(())
}

/// What the units so far have said of one common block.
#[derive(Default)]
struct Storage {
    /// In bytes.
    size: Option<usize>,
    initialised: BTreeSet<usize>,
}

fn check_blocks(units: &[ReadUnit], dialect: Dialect, liberties: &mut Liberties) -> Result<()> {
    let mut storages: BTreeMap<&str, Storage> = BTreeMap::new();
    for ReadUnit { unit, blocks, .. } in units {
        for ((name, members), block) in unit.commons.iter().zip(&blocks.list) {
            let members: Vec<&Symbol> = members.iter().map(|member| &unit.symbols[member.0]).collect();
            let (size, known) = (members.iter().map(|symbol| symbol.bytes()).sum(), storages.entry(name).or_default());
            if !name.is_empty() && known.size.replace(size).is_some_and(|earlier| earlier != size) {
                let what = "a named common block must have the same size in every unit";
                tolerate(dialect, liberties, "8.3.3", what, block.span)?;
            }

            known.initialise(&members, liberties, block.span)?;
        }
    }
    Ok(())
}

impl Storage {
    /// Records the initial values that one unit gives the block.
    fn initialise(&mut self, members: &[&Symbol], liberties: &mut Liberties, span: Span) -> Result<()> {
        let (mut start, earlier) = (0, self.initialised.len());
        for member in members {
            let length = member.length.unwrap_or(1) * member.ty.bytes();
            if let Role::Variable { initial, .. } = &member.role {
                let mut cells = initial
                    .iter()
                    .flat_map(|(element, _)| (element * length..(element + 1) * length).step_by(member.ty.bytes()));
                if !cells.all(|cell| self.initialised.insert(start + cell)) {
                    let message =
                        format!("{} is in common, and an earlier unit gives it an initial value", member.name);
                    return Err(Diagnostic::new("9.2", message).at(span));
                }
            }
            start += member.bytes();
        }
        // A compiler makes one object of a block, and may keep the values of one unit alone.
        if earlier > 0 && self.initialised.len() > earlier {
            liberties.note_ambiguity("two units give initial values to one common block", span);
        }
        Ok(())
    }
}

/// A block that one subprogram saves must be saved in all that have it (8.9). Later standards drop the rule.
fn note_unsaved_blocks(units: &[ReadUnit], liberties: &mut Liberties) {
    let subprograms = || units.iter().filter(|read| read.unit.kind != UnitKind::Main && !read.has_no_statements);
    let saved: BTreeSet<&String> = subprograms().flat_map(|read| read.blocks.saved.keys()).collect();
    for ReadUnit { blocks, .. } in subprograms().filter(|read| !read.saves_all) {
        for block in &blocks.list {
            if saved.contains(&block.name) && !blocks.saved.contains_key(&block.name) {
                liberties.note_later("a common block is saved in one subprogram and not in another", block.span);
            }
        }
    }
}

/// A function in an output list may not itself do output (12.11), and a program in which one does may hang. Only a
/// run can tell whether it does, so one that might is noted.
fn note_output_within_output(program: &Program, liberties: &mut Liberties) {
    let mut callers: BTreeMap<String, Vec<&str>> = BTreeMap::new();
    for unit in &program.subprograms {
        unit.callees().iter().for_each(|callee| callers.entry(callee.to_string()).or_default().push(&unit.name));
    }
    let prints = |unit: &&Arc<Unit>| unit.parts().any(|parts| parts.printed.is_some());
    let mut pending: Vec<&str> = program.subprograms.iter().filter(prints).map(|unit| unit.name.as_str()).collect();
    let mut printing = BTreeSet::new();
    while let Some(name) = pending.pop() {
        if printing.insert(name) {
            pending.extend(callers.get(name).into_iter().flatten());
        }
    }
    for unit in program.units().filter(|_| !printing.is_empty()) {
        // A statement function comes after the symbols that it uses.
        let mut does_output = Vec::new();
        let calls_one = |expression: &Expr, does_output: &[bool]| {
            expression.nodes().any(|node| matches!(node.op(), Op::Call(id) if does_output.get(id.0) == Some(&true)))
        };
        for symbol in &unit.symbols {
            does_output.push(match &symbol.role {
                Role::StatementFunction { body, .. } => calls_one(body, &does_output),
                role => *role == Role::External && printing.contains(symbol.callee()),
            });
        }
        if let Some(item) =
            unit.parts().filter_map(|parts| parts.printed).flatten().find(|item| calls_one(item, &does_output))
        {
            liberties.note_ambiguity("a function in an output list may itself do output", item.span());
        }
    }
}
