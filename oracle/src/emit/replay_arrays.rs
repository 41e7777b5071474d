//! What a [`Replay`] of entries with arrays needs besides: operands that are built in, and a check of each shape.

use super::arrays::{self, Needs};
use super::batch::Entry;
use super::input::loaded_operands;
use super::replay::{COUNTS, Replay, write_unit};
use super::support::{Support, tag, write};
use crate::cases::Context;
use fortsmith_engine::{PrintedArray, Type};

/// How many arrays have been printed.
const ARRAYS: &str = "COMMON /ZZC/ NARRAY";

impl Replay<'_> {
    /// Appends the routines for arrays. The main program calls ZZBEG before the entry, and ZZEND after it.
    pub(super) fn write_array_routines(&self, support: &Support, needs: &Needs, source: &mut String) {
        let entry = &self.entries[self.faulty];
        let set = entry.sets.start + self.run;
        let entry = Entry { sets: set..set + 1, ..entry.clone() };
        needs.loaded.iter().for_each(|&ty| write_unit(source, support, &loader(support, &entry, ty)));
        // A wrong shape must not end a program that is to show another fault.
        let is_about_shapes = self.wrong.is_none() && self.most_calls.is_none();
        let outcome = arrays::outcomes(&entry).next().filter(|_| is_about_shapes);
        let (mut each, mut last) = (String::new(), String::new());
        if let Some(outcome) = outcome {
            let record = "JS = 0\nJS(1:4) = [NOUT,KT,L,NR]\nJS(5:4+NR) = NS(1:NR)";
            each = format!("IF (NR.EQ.0) RETURN\nNARRAY = NARRAY+1\nPRINT *, NS(1:NR)\n{record}\n");
            for (number, array) in (1..).zip(&outcome.arrays) {
                each +=
                    &format!("IF (NARRAY.EQ.{number}.AND.ANY(JS.NE.{})) {}\n", record_of(&entry, array), self.failure);
            }
            last = format!("IF (NARRAY.NE.{}) {}\n", outcome.arrays.len(), self.failure);
        }
        write(source, &support.walker(&format!("{COUNTS}\n{ARRAYS}\nDIMENSION JS(11)\n"), &(each + "RETURN")));
        (1..=needs.highest_rank).for_each(|rank| write(source, &support.observers(rank)));
        if needs.reads_back {
            write(source, &support.readers_back());
        }
        write(source, &format!("SUBROUTINE ZZBEG\n{ARRAYS}\nNARRAY = 0\nEND\nSUBROUTINE ZZEND\n{ARRAYS}\n{last}END"));
    }
}

/// What ZZSHAP should be told of an array, as a constructor: the values before it, its type, length, rank and extents.
fn record_of(entry: &Entry<'_>, array: &PrintedArray<'_>) -> String {
    let is_read_back = array.unit == 0
        && Context::of(entry.case).written_length(entry.case, &entry.case.program.main, array.expression).is_some();
    let shape = if is_read_back { vec![array.elements.len()] } else { array.shape.clone() };
    let mut record =
        [vec![array.elements.start, tag(array.expression.ty()), array.length, shape.len()], shape].concat();
    record.resize(11, 0);
    format!("[{}]", record.iter().map(usize::to_string).collect::<Vec<String>>().join(","))
}

/// The routine that gives the entry's array operands of one type their values, one operand at each call.
fn loader(support: &Support, entry: &Entry<'_>, ty: Type) -> String {
    let (case, values) = (entry.case, &entry.case.sets[entry.sets.start]);
    let mut text = format!("{}\nDATA NCALL /0/\nNCALL = NCALL+1\n", support.loader_heading(ty));
    let operands = loaded_operands(case).into_iter().filter(|(id, _)| case.program.main.symbols[id.0].ty == ty);
    for (call, (_, places)) in (1..).zip(operands) {
        for (element, value) in (1..).zip(&values[places]) {
            text += &format!("IF (NCALL.EQ.{call}) X({element}) = {}\n", support.dialect.spell(value));
        }
    }
    text + "END"
}
