//! Many cases as one source file.
//!
//! A computed GO TO picks one chain of a subroutine. Entries share no variable but the operands, which are
//! read anew for each, so that one cannot disturb the values of another.

use super::arrays::{self, Needs};
use super::input::{loaded_operands, pooled};
use super::layout::{self, Packing};
use super::support::{self, Support};
use crate::cases::arrays::is_array;
use crate::cases::{Context, is_counted};
use fortsmith_engine::{Case, Expr, LineIndex, Role, SymbolId, Type, Unit, UnitKind, UnitText, Value, fixed_form};
use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

/// The most elements or characters of a variable that may lie on the stack.
const STACK_CELLS: usize = 256;

/// The pool of character operands. They are only copied, so an array does as well as names, and LFortran cannot read a
/// scalar string in a common block.
const STRINGS: &str = "CZZO";

/// A case to compile, and the sets to run it on.
///
/// All that its form needs is in the case: constants are in its program, and [`Context::of`] tells how its arrays are
/// observed. So `Entry::whole` of a hit's case is emitted as the hit's entry was.
#[derive(Clone)]
pub(crate) struct Entry<'a> {
    pub(crate) case: &'a Case,
    pub(crate) sets: Range<usize>,
    /// It gets a subroutine to itself, under its own names.
    pub(crate) keeps_names: bool,
}

impl<'a> Entry<'a> {
    pub(crate) fn whole(case: &'a Case) -> Entry<'a> {
        Entry { case, sets: 0..case.sets.len(), keeps_names: false }
    }
}

pub(crate) struct Batch {
    pub(crate) source: String,
    pub(crate) placements: Vec<Placement>,
    pub(super) chains: Vec<Range<usize>>,
    /// `None` unless an entry has arrays.
    pub(crate) needs: Option<Needs>,
    /// Where each line starts, found only if the compiler complains.
    lines: OnceCell<LineIndex>,
}

/// Where an entry is in the source.
#[derive(Clone, Default)]
pub(crate) struct Placement {
    /// The number of its subroutine, and that of its chain within that.
    pub(crate) address: (usize, usize),
    /// Ranges of bytes that belong to it.
    bytes: Vec<Range<usize>>,
    /// The number by which each of its subprograms reports a call.
    pub(crate) subprograms: Vec<usize>,
}

struct Emitter<'a> {
    support: &'a Support,
    batch: Batch,
    /// The numbers of subprograms that have no state, which entries can share.
    shared: HashMap<*const Unit, usize>,
    subprograms: usize,
    /// The local names so far. No two units share one, so that a compiler that confuses their scopes, as LFortran does,
    /// cannot make one entry fail for another's sake.
    locals: usize,
}

pub(crate) fn batch(support: &Support, entries: &[Entry<'_>], packing: Packing) -> Batch {
    let needs = Needs::of(entries);
    let groups = layout::subroutines(entries, if needs.is_some() { Packing::Apart } else { packing });
    let placements = vec![Placement::default(); entries.len()];
    let batch = Batch { source: String::new(), placements, chains: groups.concat(), needs, lines: OnceCell::new() };
    let mut emitter = Emitter { support, batch, shared: HashMap::new(), subprograms: 0, locals: 0 };
    match &emitter.batch.needs {
        Some(needs) => needs.interface(support, &mut emitter.batch.source),
        None => support.interface(&mut emitter.batch.source),
    }
    groups.iter().enumerate().for_each(|(index, chains)| emitter.subroutine(index + 1, chains, entries));
    let dispatcher = if emitter.batch.needs.is_some() { arrays::dispatcher } else { dispatcher };
    dispatcher(groups.len(), &mut emitter.batch.source);
    emitter.batch
}

/// The routine that calls one of this many subroutines.
fn dispatcher(subroutines: usize, source: &mut String) {
    fixed_form(source, None, "SUBROUTINE ZZRUN(KS,KE)");
    for first in (1..=subroutines).step_by(100) {
        let labels = (first..=subroutines.min(first + 99)).map(|label| label.to_string()).collect::<Vec<_>>().join(",");
        fixed_form(
            source,
            None,
            &if first == 1 { format!("GO TO ({labels}), KS") } else { format!("GO TO ({labels}), KS-{}", first - 1) },
        );
    }
    for number in 1..=subroutines {
        fixed_form(source, Some(number), &format!("CALL ZZS{number}(KE)"));
        fixed_form(source, None, "RETURN");
    }
    fixed_form(source, None, "END");
}

impl Emitter<'_> {
    fn subroutine(&mut self, number: usize, chains: &[Range<usize>], entries: &[Entry<'_>]) {
        let group = chains[0].start..chains[chains.len() - 1].end;
        let texts: Vec<UnitText> = group.clone().map(|index| self.entry(index, &entries[index])).collect();
        let mut head = vec![format!("SUBROUTINE ZZS{number}(KZZ)")];
        let statements: Vec<&String> = texts.iter().flat_map(lines_of).collect();
        head.extend(entries[group.start].case.program.dialect.kind_import(&statements));
        head.extend(self.support.prelude().map(str::to_owned));
        let pools: BTreeSet<Type> = entries[group.clone()]
            .iter()
            .flat_map(|entry| pooled(entry.case, &entry.case.sets[0]))
            .map(Value::ty)
            .collect();
        for ty in pools {
            let members = (0..Case::OPERANDS_PER_TYPE).map(|place| self.pool_name(ty, place));
            head.extend(match ty {
                Type::Character => self.support.pool(ty, STRINGS, &format!("({})", Case::OPERANDS_PER_TYPE)),
                _ => self.support.pool(ty, &members.collect::<Vec<String>>().join(","), ""),
            });
        }
        head.iter().for_each(|line| fixed_form(&mut self.batch.source, None, line));
        // A compiler's parser pays by the statement, so the entries' names of one type are declared together.
        self.write(group.clone(), None, UnitText::type_statements(texts.iter().flat_map(|text| &text.types)));
        // Entries that share a function declare it with the same statement.
        let mut declared: HashSet<&str> = HashSet::new();
        for (index, text) in group.clone().zip(&texts) {
            let new = text.specifications.iter().filter(|line| !line.starts_with("EXTERNAL ") || declared.insert(line));
            self.write(index..index + 1, None, new);
        }
        group.clone().zip(&texts).for_each(|(index, text)| self.write(index..index + 1, None, &text.definitions));
        let labels: Vec<String> = (1..=chains.len()).map(|label| label.to_string()).collect();
        fixed_form(&mut self.batch.source, None, &format!("GO TO ({}), KZZ", labels.join(",")));
        for (label, chain) in (1..).zip(chains) {
            for index in chain.clone() {
                self.batch.placements[index].address = (number, label);
                let body = texts[index - group.start].body.iter().map(String::as_str);
                let end = (index + 1 == chain.end).then_some("RETURN");
                self.write(index..index + 1, (index == chain.start).then_some(label), body.chain(end));
            }
        }
        fixed_form(&mut self.batch.source, None, "END");
    }

    /// Appends statements that belong to these entries.
    fn write(
        &mut self,
        owners: Range<usize>,
        mut label: Option<usize>,
        statements: impl IntoIterator<Item = impl AsRef<str>>,
    ) {
        let Batch { source, placements, .. } = &mut self.batch;
        let start = source.len();
        statements.into_iter().for_each(|statement| fixed_form(source, label.take(), statement.as_ref()));
        placements[owners].iter_mut().for_each(|placement| placement.bytes.push(start..source.len()));
    }

    fn pool_name(&self, ty: Type, place: usize) -> String {
        if ty == Type::Character {
            return format!("{STRINGS}({})", place + 1);
        }
        format!("{}ZZ{}{}", self.support.dialect.letter(ty), char::from(b'A' + support::tag(ty) as u8), place + 1)
    }

    /// Writes the entry's subprograms, and gives the text of its main program.
    fn entry(&mut self, index: usize, entry: &Entry<'_>) -> UnitText {
        let Case { program, operands, .. } = entry.case;
        let (dialect, main) = (program.dialect, &program.main);
        let (numbers, new): (Vec<usize>, Vec<bool>) = program.subprograms.iter().map(|unit| self.number(unit)).unzip();
        let blocks: Vec<&str> = program.units().flat_map(|unit| &unit.commons).map(|block| block.0.as_str()).collect();
        let global = |name: &str| match program.subprograms.iter().position(|unit| unit.name == name) {
            Some(position) if let UnitKind::Function(result) = program.subprograms[position].kind => {
                format!("{}ZZ{}", dialect.letter(program.subprograms[position].symbols[result.0].ty), numbers[position])
            }
            Some(position) => format!("ZZU{}", numbers[position]),
            None => format!("ZZB{index}X{}", blocks.iter().position(|block| *block == name).unwrap_or(0)),
        };
        for ((unit, number), _) in program.subprograms.iter().zip(&numbers).zip(new).filter(|(_, is_new)| *is_new) {
            let names = local_names(unit, dialect, &global, entry.keeps_names, &mut self.locals);
            let name = |id: SymbolId| Cow::from(&names[id.0]);
            let mut text = self.text(unit, entry.case, &unit.used(), &name, &global);
            text.body.splice(0..0, is_counted(unit).then(|| format!("CALL ZZCNT({number})")));
            let prints = text.body.iter().any(|line| line.contains("CALL ZZOUT") || line.contains("CALL ZZREC"));
            let statements: Vec<String> = text.statements().collect();
            let prelude = self.support.prelude().filter(|_| prints).map(str::to_owned);
            let head = [Some(unit.heading(&name, &global)), dialect.kind_import(&statements), prelude];
            self.write(index..index + 1, None, head.into_iter().flatten().chain(statements).chain(["END".into()]));
        }
        let mut names = local_names(main, dialect, &global, entry.keeps_names, &mut self.locals);
        let mut wanted = main.used();
        let operands: Vec<&SymbolId> = operands.iter().filter(|&&id| !is_array(entry.case, id)).collect();
        let load = |(id, places): (SymbolId, Range<usize>)| {
            format!("CALL ZZL{}({},{})", support::tag(main.symbols[id.0].ty), names[id.0], places.len())
        };
        let mut copies: Vec<String> = loaded_operands(entry.case).into_iter().map(load).collect();
        // Reading the operands has left zeros on the stack again.
        copies.extend((!copies.is_empty()).then(|| "CALL ZZFILL".to_owned()));
        for (position, id) in operands.iter().enumerate().filter(|(_, id)| wanted[id.0]).collect::<Vec<_>>() {
            let ty = main.symbols[id.0].ty;
            let pooled = self
                .pool_name(ty, operands[..position].iter().filter(|earlier| main.symbols[earlier.0].ty == ty).count());
            // A string has its own length, so it is copied; a number is used where it is.
            if ty == Type::Character {
                copies.push(format!("{} = {pooled}", names[id.0]));
            } else {
                (names[id.0], wanted[id.0]) = (pooled, false);
            }
        }
        let name = |id: SymbolId| Cow::from(&names[id.0]);
        let externals: Vec<usize> = (0..wanted.len())
            .filter(|&id| main.symbols[id].role == Role::External && !main.symbols[id].has_interface())
            .filter(|&id| std::mem::take(&mut wanted[id]))
            .collect();
        let mut text = self.text(main, entry.case, &wanted, &name, &global);
        for (symbol, name) in externals.into_iter().map(|id| (&main.symbols[id], &names[id])) {
            let declaration = if symbol.ty == Type::Character {
                dialect.string_declaration(symbol.length.or(Some(1)))
            } else {
                dialect.declaration(symbol.ty)
            };
            text.types.push((declaration, name.clone()));
            text.specifications.push(format!("EXTERNAL {name}"));
        }
        // The variables of a main program are not on the stack, and large ones would not fit there.
        let is_large = |&id: &usize| {
            let symbol = &main.symbols[id];
            wanted[id]
                && symbol.cells() > STACK_CELLS
                && !main.commons.iter().any(|block| block.1.contains(&SymbolId(id)))
                && matches!(symbol.role, Role::Variable { .. })
        };
        text.specifications.extend((0..wanted.len()).filter(is_large).map(|id| format!("SAVE {}", names[id])));
        text.body.splice(0..0, copies);
        self.batch.placements[index].subprograms = numbers;
        text
    }

    /// A subprogram's number, and whether it has yet to be written.
    fn number(&mut self, unit: &Arc<Unit>) -> (usize, bool) {
        if let Some(&number) = self.shared.get(&Arc::as_ptr(unit)) {
            return (number, false);
        }
        self.subprograms += 1;
        let has_state = unit.symbols.iter().any(
            |symbol| matches!(&symbol.role, Role::Variable { initial, saved, .. } if *saved || !initial.is_empty()),
        );
        // Callers may declare a result of assumed length differently, and cannot then share a subroutine.
        let has_assumed_result =
            matches!(unit.kind, UnitKind::Function(result) if unit.symbols[result.0].length.is_none());
        if !has_state
            && !has_assumed_result
            && !unit.needs_interface()
            && unit.commons.is_empty()
            && unit.callees().is_empty()
        {
            self.shared.insert(Arc::as_ptr(unit), self.subprograms);
        }
        (self.subprograms, true)
    }

    fn text<'n>(
        &self,
        unit: &Unit,
        case: &Case,
        wanted: &[bool],
        names: &'n dyn Fn(SymbolId) -> Cow<'n, str>,
        global: &dyn Fn(&str) -> String,
    ) -> UnitText {
        let dialect = case.program.dialect;
        let print = |item: &Expr| {
            let text = item.spelled(dialect, names);
            if let Some(length) = Context::of(case).written_length(case, unit, item) {
                let read_back = format!("CALL ZZBK{}({length})", support::tag(item.ty()));
                vec!["CALL ZZOPEN".to_owned(), format!("WRITE (7) {text}"), read_back]
            } else if self.support.has_generics {
                vec![format!("CALL ZZOUT({text})")]
            } else if self.support.is_replay || item.ty() == Type::Character || unit.calls_external(item) {
                // The two writes below would call a function twice, and from within a WRITE.
                vec![format!("CALL ZZO{}({text})", support::tag(item.ty()))]
            } else {
                vec![format!("WRITE (7) {text}"), format!("WRITE (CZZ,*) {text}"), "CALL ZZREC(CZZ)".to_owned()]
            }
        };
        let mut text = unit.declarations(dialect, wanted, names, global);
        text.body = unit
            .body
            .iter()
            .flat_map(|statement| {
                statement.text(dialect, names, global, "RETURN", &|items| items.iter().flat_map(print).collect())
            })
            .collect();
        text
    }
}

/// Every piece of a unit's text, in no order.
fn lines_of(text: &UnitText) -> impl Iterator<Item = &String> {
    let declared = text.types.iter().flat_map(|(keyword, entry)| [keyword, entry]);
    declared.chain(&text.specifications).chain(&text.definitions).chain(&text.body)
}

/// A name for each symbol. The harness's own names all hold `ZZ`.
fn local_names(
    unit: &Unit,
    dialect: fortsmith_engine::Dialect,
    global: &dyn Fn(&str) -> String,
    keeps_names: bool,
    count: &mut usize,
) -> Vec<String> {
    let name = |(index, symbol): (usize, &fortsmith_engine::Symbol)| match symbol.role {
        _ if unit.kind == UnitKind::Function(SymbolId(index)) => global(&unit.name),
        Role::External => global(&symbol.name),
        _ if keeps_names && !symbol.name.contains("ZZ") => dialect.own_name(&symbol.name).into_owned(),
        _ => {
            *count += 1;
            format!("{}{}{count}", dialect.letter(symbol.ty), if keeps_names { "ZZV" } else { "" })
        }
    };
    unit.symbols.iter().enumerate().map(name).collect()
}

impl Batch {
    /// The entries whose subroutines a linker's messages name.
    pub(crate) fn named_by_linker(&self, messages: &str) -> BTreeSet<usize> {
        let number = |rest: &str| rest.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok();
        let named: HashSet<usize> = messages.split("zzs").skip(1).filter_map(number).collect();
        (0..self.placements.len()).filter(|&entry| named.contains(&self.placements[entry].address.0)).collect()
    }

    /// The entries that own any of these lines.
    pub(crate) fn owners(&self, lines: &[usize]) -> BTreeSet<usize> {
        let index = self.lines.get_or_init(|| LineIndex::new(&self.source));
        let offsets: BTreeSet<usize> = lines.iter().filter_map(|&line| index.start_of(line)).collect();
        (0..self.placements.len())
            .filter(|&entry| {
                self.placements[entry].bytes.iter().any(|bytes| offsets.range(bytes.clone()).next().is_some())
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cases::form;
    use fortsmith_engine::{Dialect, Program, SourceForm};

    fn emitted(has_generics: bool) -> String {
        let lifted = |source: &str| {
            Case::lifted(Program::parse(&source.replace(';', "\n"), SourceForm::Free, Dialect::F77).unwrap())
        };
        let cases = [
            lifted("i = -7; x = 0.1; print *, i/2*x; end"),
            lifted("character*2 s; s = 'A'''; print *, s(1:n(2))//'B'; end; function n(k); n = k; end"),
        ];
        let forms: Vec<_> = cases.iter().flat_map(|case| form::forms(case, false)).collect();
        let packing = if has_generics { Packing::Chained } else { Packing::Shared };
        let plainest =
            Support::candidates(Dialect::F77).into_iter().rfind(|support| support.has_generics == has_generics);
        let types = Dialect::F77.types();
        let support = types.iter().fold(plainest.unwrap().reading(&types), |support, &ty| support.writing(ty));
        batch(&support, &forms.iter().map(|formed| Entry::whole(&formed.case)).collect::<Vec<_>>(), packing).source
            + &support.source()
    }

    #[test]
    fn a_batch_in_fortran_90() {
        insta::assert_snapshot!(emitted(true));
    }

    #[test]
    fn a_batch_in_fortran_77() {
        insta::assert_snapshot!(emitted(false));
    }
}
