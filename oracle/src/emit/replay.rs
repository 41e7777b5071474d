//! A batch as a program that stands alone: it runs one pass, with its operands built in, and checks one result.
//!
//! The entries are laid out as in the batch, chains and all, since the fault may depend on just that.

use super::batch::{self, Entry};
use super::input::pooled;
use super::layout::Packing;
use super::support::{Support, tag, write};
use fortsmith_engine::{Case, Real, Type, Value};
use std::collections::BTreeSet;

/// The outputs so far, and the calls of functions that the faulty entry has made.
pub(super) const COUNTS: &str = "COMMON /ZZN/ NOUT, NCALLS";

pub(crate) struct Replay<'a> {
    pub(crate) entries: &'a [Entry<'a>],
    pub(crate) packing: Packing,
    /// The place of the entry whose chain is run.
    pub(crate) faulty: usize,
    /// The place of the set among each entry's sets.
    pub(crate) run: usize,
    /// The program fails if this item of that entry has this value.
    pub(crate) wrong: Option<(usize, &'a Value)>,
    /// It fails if that entry calls functions more often.
    pub(crate) most_calls: Option<u32>,
    /// The statement that ends a program with a status other than zero.
    pub(crate) failure: &'a str,
}

impl Replay<'_> {
    /// Without `has_generics`, it uses nothing that FORTRAN 77 lacks.
    pub(crate) fn source(&self, support: &Support, has_generics: bool) -> String {
        let items = self.entries.iter().flat_map(|entry| entry.case.program.units()).flat_map(|unit| unit.parts());
        let printed = items.filter_map(|parts| parts.printed).flatten().map(|item| item.ty());
        let outputs: BTreeSet<Type> = printed.chain(self.wrong.map(|wrong| wrong.1.ty())).collect();
        let support = support.for_replay(
            self.entries[self.faulty].case.program.dialect,
            has_generics,
            outputs.into_iter().collect(),
        );
        let batch = batch::batch(&support, self.entries, self.packing);
        let chain = batch.chains.iter().find(|chain| chain.contains(&self.faulty)).cloned().unwrap_or_default();
        // Each entry of a chain prints one item, so this many come before those of the faulty one.
        let (before, is_chained) = (self.faulty - chain.start, chain.len() > 1);
        let (subroutine, label) = batch.placements[self.faulty].address;
        let mut source = batch.source;
        let job = format!("CHARACTER*12 JOB\nJOB = '{subroutine:6}{label:6}'\nREAD (JOB,'(2I6)') KS, KE");
        let (begin, end) = if batch.needs.is_some() { ("CALL ZZBEG\n", "\nCALL ZZEND") } else { ("", "") };
        let start = format!("NOUT = 0\nNCALLS = 0\n{begin}CALL ZZGET\nCALL ZZRUN(KS,KE){end}");
        write(&mut source, &format!("PROGRAM ZZMAIN\n{COUNTS}\n{job}\n{start}\nEND"));
        write_unit(&mut source, &support, &self.giver(&support, &self.entries[chain]));
        for &ty in &support.outputs {
            let test = self.test(&support, ty, before).unwrap_or_default();
            let next = "NOUT = NOUT+1\nCALL ZZGET";
            let declaration = support.exactly(ty);
            write_unit(
                &mut source,
                &support,
                &format!("SUBROUTINE ZZO{}(X)\n{declaration} X\n{COUNTS}\nPRINT *, X\n{test}{next}\nEND", tag(ty)),
            );
        }
        if let Some(needs) = &batch.needs {
            self.write_array_routines(&support, needs, &mut source);
        }
        if source.contains("ZZCNT") {
            // An entry that has a chain to itself may print many items.
            let is_own = if is_chained { format!("NOUT.EQ.{before}") } else { "NOUT.GE.0".to_owned() };
            let test = |most| format!("IF ({is_own}) NCALLS = NCALLS+1\nIF (NCALLS.GT.{most}) {}\n", self.failure);
            let test = self.most_calls.map(test).unwrap_or_default();
            write(&mut source, &format!("SUBROUTINE ZZCNT(K)\n{COUNTS}\n{test}END"));
        }
        support.dialect.laid_out(source)
    }

    /// The routine that gives the next entry of the chain its operands.
    fn giver(&self, support: &Support, chain: &[Entry<'_>]) -> String {
        let scalars = |entry: &Entry<'_>| {
            Some(pooled(entry.case, entry.case.sets.get(entry.sets.start + self.run)?).cloned().collect())
        };
        let sets: Vec<Vec<Value>> = chain.iter().filter_map(scalars).collect();
        let types: BTreeSet<Type> = sets.iter().flatten().map(Value::ty).collect();
        let bounds = format!("({})", Case::OPERANDS_PER_TYPE);
        let pools = types.into_iter().flat_map(|ty| support.pool(ty, &format!("P{}", tag(ty)), &bounds));
        let mut lines: Vec<String> =
            ["SUBROUTINE ZZGET".to_owned(), COUNTS.to_owned()].into_iter().chain(pools).collect();
        for (outputs, values) in sets.iter().enumerate() {
            for (index, value) in values.iter().enumerate() {
                let place = values[..=index].iter().filter(|other| other.ty() == value.ty()).count();
                let constant = support.dialect.spell(value);
                lines.push(format!("IF (NOUT.EQ.{outputs}) P{}({place}) = {constant}", tag(value.ty())));
            }
        }
        lines.join("\n") + "\nEND"
    }

    /// The lines that fail on the wrong value, if it has this type.
    fn test(&self, support: &Support, ty: Type, before: usize) -> Option<String> {
        let (item, wrong) = self.wrong.filter(|wrong| wrong.1.ty() == ty)?;
        let is_wrong = match wrong {
            _ if !wrong.parts().all(Real::is_finite) => ".NOT.(X-X.EQ.0)".to_owned(),
            Value::Logical(..) => format!("(X.EQV.{})", support.dialect.spell(wrong)),
            Value::Character(text) => format!("LEN(X).EQ.{}.AND.X.EQ.{}", text.len(), support.dialect.spell(wrong)),
            _ => format!("X.EQ.({})", support.dialect.spell(wrong)),
        };
        Some(format!("IF (NOUT.EQ.{}.AND.{is_wrong}) {}\n", before + item, self.failure))
    }
}

/// Appends a subprogram, with the USE statement that its constants need.
pub(super) fn write_unit(source: &mut String, support: &Support, statements: &str) {
    let import = support.dialect.kind_import(&[statements]).map(|import| import + "\n").unwrap_or_default();
    write(source, &statements.replacen('\n', &format!("\n{import}"), 1));
}
