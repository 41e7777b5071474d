//! What a source file with arrays needs besides the support routines of a scalar batch.
//!
//! The generic name ZZOUT has a routine for each type and rank, so the compiler itself tells what an item is, and a
//! wrong type or rank is seen and not refused. Each routine writes the shape, and hands one element at a time to the
//! routine for a scalar. They are compiled apart in [`Part`]s, each when a run first needs it: all of them would take
//! gfortran -O2 over a second.

use super::batch::Entry;
use super::input::{CODE_WIDTH, WORD_WIDTH};
use super::support::{ARRAY, ITEM_READ_BACK, Support, tag, words, write};
use crate::cases::{Context, arrays};
use fortsmith_engine::{Case, Expr, Outcome, Runner, Type, Unit, Width};
use std::collections::BTreeSet;

const HIGHEST_RANK: usize = 7;
/// The subscripts of the next element, the extents, and how many elements are to be written.
pub(super) const WALK: &str = "COMMON /ZZW/ K(7), NE(7), N";

/// Routines that are compiled once in a run, and only if it needs them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    /// Those that write scalars, for a user's own program.
    Writers,
    /// Those that load operands, write a shape and fill the stack.
    Arrays,
    /// Those that observe arrays of this rank.
    Rank(usize),
    /// Those that read an output item back.
    ReadBack,
}

/// What the entries of one source file need.
#[derive(Clone, Debug)]
pub(crate) struct Needs {
    /// One more than any expression has, so that a rank too high is seen too.
    pub(super) highest_rank: usize,
    /// The types of the array operands.
    pub(super) loaded: BTreeSet<Type>,
    pub(super) reads_back: bool,
    /// An array with more elements or characters is not read, since its shape or its length is garbage.
    most_cells: usize,
}

impl Needs {
    /// `None` if no entry has an array.
    pub(crate) fn of(entries: &[Entry<'_>]) -> Option<Needs> {
        let cases = || entries.iter().map(|entry| entry.case);
        cases().any(arrays::has_arrays).then_some(())?;
        let array_types = |case: &Case| {
            let ids = arrays::operands(case).map(|operand| operand.0).filter(|&id| arrays::is_array(case, id));
            ids.map(|id| case.program.main.symbols[id.0].ty).collect::<Vec<Type>>()
        };
        let largest = entries.iter().flat_map(outcomes).map(|outcome| largest_item(&outcome)).max().unwrap_or(0);
        Some(Needs {
            highest_rank: (cases().map(highest_rank).max().unwrap_or(0) + 1).min(HIGHEST_RANK),
            loaded: cases().flat_map(array_types).collect(),
            reads_back: cases().any(|case| Context::of(case) == Context::OutputItem),
            // There is room for a shape that is merely wrong, whose elements help to tell why.
            most_cells: 2 * largest + 256,
        })
    }

    /// What the file has to be linked with.
    pub(crate) fn parts(&self) -> Vec<Part> {
        let ranks = (1..=self.highest_rank).map(Part::Rank);
        [Part::Arrays].into_iter().chain(ranks).chain(self.reads_back.then_some(Part::ReadBack)).collect()
    }

    /// The module with the generic name and the loaders, and the routine that gives the limit on an array.
    ///
    /// No line is continued, so the text is as good in free form as in fixed.
    pub(super) fn interface(&self, support: &Support, source: &mut String) {
        let mut text = "MODULE ZZM\nINTERFACE ZZOUT\n".to_owned();
        for (&ty, rank) in support.outputs.iter().flat_map(|ty| (0..=self.highest_rank).map(move |rank| (ty, rank))) {
            text += &format!("{}\nEND SUBROUTINE\n", support.observer_heading(ty, rank));
        }
        text += "END INTERFACE\nINTERFACE\n";
        self.loaded.iter().for_each(|&ty| text += &format!("{}\nEND SUBROUTINE\n", support.loader_heading(ty)));
        text += &format!("END INTERFACE\nEND MODULE\nSUBROUTINE ZZMOST(N)\nN = {}\nEND", self.most_cells);
        write(source, &text);
    }
}

/// The highest rank of any expression of a case.
pub(crate) fn highest_rank(case: &Case) -> usize {
    case.program.units().flat_map(Unit::expressions).flat_map(Expr::nodes).map(Expr::rank).max().unwrap_or(0)
}

/// The strict outcome of each of an entry's sets that has one.
pub(super) fn outcomes<'e>(entry: &'e Entry<'_>) -> impl Iterator<Item = Outcome<'e>> {
    let (case, mut runner) = (entry.case, Runner::new(&entry.case.program));
    case.sets[entry.sets.clone()].iter().filter_map(move |values| runner.run(&case.operands, values).ok())
}

/// About how many bytes of records one run of an entry writes, at most.
pub(crate) fn output_bytes(entry: &Entry<'_>) -> usize {
    let bytes = |outcome: Outcome<'_>| {
        outcome.printed.iter().map(|item| 12 * (2 + words(item.value.ty())) + item.value.length()).sum::<usize>()
    };
    outcomes(entry).map(bytes).max().unwrap_or(0)
}

/// The elements or characters of the largest item.
fn largest_item(outcome: &Outcome<'_>) -> usize {
    let arrays = outcome.arrays.iter().map(|array| array.elements.len() * array.length.max(1));
    arrays.chain(outcome.printed.iter().map(|item| item.value.length())).max().unwrap_or(0)
}

/// The routine that runs an entry on a stack that holds no zeros.
///
/// The entry is called through ZZVIA, which is compiled apart. Otherwise an optimiser could give it a place in the
/// frame of ZZRUN, above the part of the stack that is filled.
pub(super) fn dispatcher(subroutines: usize, source: &mut String) {
    let each = |line: fn(usize) -> String| (1..=subroutines).map(line).collect::<String>();
    let names = each(|number| format!("EXTERNAL ZZS{number}\n"));
    let calls = each(|number| format!("IF (KS.EQ.{number}) CALL ZZVIA(ZZS{number})\n"));
    write(source, &format!("SUBROUTINE ZZRUN(KS,KE)\n{names}CALL ZZFILL\n{calls}END"));
}

impl Part {
    /// The name of its file.
    pub(crate) fn stem(self) -> String {
        match self {
            Part::Writers => "writers".to_owned(),
            Part::Arrays => "arrays".to_owned(),
            Part::Rank(rank) => format!("rank{rank}"),
            Part::ReadBack => "readback".to_owned(),
        }
    }
}

impl Support {
    pub(crate) fn part(&self, part: Part) -> String {
        let statements = match part {
            Part::Writers => return self.writers(),
            Part::Arrays => {
                let loaders: String = self.inputs.iter().map(|&ty| self.loader(ty)).collect();
                loaders + &self.walker("", "WRITE (6,'(12I12)') KR, KT, L, N, (NS(I), I=1,NR)")
            }
            Part::Rank(rank) => self.observers(rank),
            Part::ReadBack => self.readers_back(),
        };
        let mut source = String::new();
        write(&mut source, &statements);
        source
    }

    /// The first statements of the routine that gives an array operand its N values.
    pub(super) fn loader_heading(&self, ty: Type) -> String {
        let declaration = if ty == Type::Character { self.exactly(ty) } else { self.operand_declaration(ty) };
        format!("SUBROUTINE ZZL{}(X,N)\n{declaration} X(*)", tag(ty))
    }

    /// The values follow the rest of their job in the input, one to a line. A string comes as its characters' codes.
    fn loader(&self, ty: Type) -> String {
        let (count, width) =
            if ty == Type::Character { (Case::OPERAND_LENGTH, CODE_WIDTH) } else { (words(ty), WORD_WIDTH) };
        let copy = match ty {
            Type::Character => "DO J = 1, LEN(X)\nX(I)(J:J) = CHAR(W(J))\nEND DO",
            Type::Logical(_) => "X(I) = W(1).NE.0",
            Type::Integer(_) if ty.bytes() <= 4 => "X(I) = W(1)",
            _ => "X(I) = TRANSFER(W,Y)",
        };
        let mould = if ty == Type::Character { String::new() } else { format!("{} Y\n", self.exactly(ty)) };
        let buffer = format!("{} W({count})", self.exactly(Type::Integer(Width::Four)));
        let each = format!("READ (5,'({count}I{width})') W\n{copy}");
        format!("{}\n{mould}{buffer}\nDO I = 1, N\n{each}\nEND DO\nEND\n", self.loader_heading(ty))
    }

    /// The routines that every file with arrays needs, but for the loaders.
    ///
    /// ZZSHAP takes a record's code, the type, the length and the shape. It starts a walk over the elements, which is
    /// empty if they are too many, and then does `report`. ZZSTEP goes on to the next element. ZZFILL writes over the
    /// unused stack with a pattern that is a large number in every type, and no address.
    pub(super) fn walker(&self, declarations: &str, report: &str) -> String {
        // The product of garbage extents may overflow any integer.
        let count = "SIZES = 1\nDO I = 1, NR\nK(I) = 1\nNE(I) = NS(I)\nSIZES = SIZES*MAX(NS(I),0)\nEND DO";
        let limit = "CALL ZZMOST(MOST)\nN = 0\nIF (L.GE.0.AND.SIZES*MAX(L,1).LE.MOST) N = SIZES";
        let step = "DO I = 1, 7\nK(I) = K(I)+1\nIF (K(I).LE.NE(I)) RETURN\nK(I) = 1\nEND DO";
        let pattern = format!("{}, VOLATILE :: W(8192)\nW = 1515870810", self.exactly(Type::Integer(Width::Four)));
        [
            format!(
                "SUBROUTINE ZZSHAP(KR,KT,L,NR,NS)\nDIMENSION NS(*)\nDOUBLE PRECISION SIZES\n{WALK}\n{declarations}"
            ),
            format!("{count}\n{limit}\n{report}\nEND\n"),
            format!("SUBROUTINE ZZSTEP\n{WALK}\n{step}\nEND\n"),
            format!("RECURSIVE SUBROUTINE ZZFILL\n{pattern}\nEND\n"),
            "SUBROUTINE ZZVIA(ZZS)\nEXTERNAL ZZS\nCALL ZZS(1)\nEND\n".to_owned(),
            if self.outputs.contains(&Type::Character) { self.observer(Type::Character, 0) } else { String::new() },
        ]
        .concat()
    }

    /// A scalar goes straight to its own routine, unless it has a length, which may be garbage.
    fn observer_heading(&self, ty: Type, rank: usize) -> String {
        let suffix = if rank > 0 || ty == Type::Character { format!("R{rank}") } else { String::new() };
        format!("SUBROUTINE ZZO{}{suffix}(X)\n{} X{}", tag(ty), self.exactly(ty), listed(vec![":".to_owned(); rank]))
    }

    pub(super) fn observers(&self, rank: usize) -> String {
        self.outputs.iter().map(|&ty| self.observer(ty, rank)).collect()
    }

    fn observer(&self, ty: Type, rank: usize) -> String {
        let (k, length) = (tag(ty), if ty == Type::Character { "LEN(X)" } else { "1" });
        let extents: String = (1..=rank).map(|dimension| format!("NS({dimension}) = SIZE(X,{dimension})\n")).collect();
        let subscripts = listed((1..=rank).map(|dimension| format!("K({dimension})")).collect());
        let shape = format!("DIMENSION NS(7)\n{WALK}\n{extents}CALL ZZSHAP({ARRAY},{k},{length},{rank},NS)");
        let elements = format!("DO I = 1, N\nCALL ZZO{k}(X{subscripts})\nCALL ZZSTEP\nEND DO");
        format!("{}\n{shape}\n{elements}\nEND\n", self.observer_heading(ty, rank))
    }

    /// ZZOPEN opens the file for an output item, and a routine for each type reads it back as elements of length L.
    /// If the file holds no whole number of them, its extent is given as -1.
    pub(super) fn readers_back(&self) -> String {
        let reader = |&ty: &Type| {
            let k = tag(ty);
            let declaration = if ty == Type::Character { "CHARACTER(L)".to_owned() } else { self.exactly(ty) };
            let sizes = "INQUIRE (7,POS=NEXT)\nINQUIRE (IOLENGTH=M) X";
            let count = "NS(1) = (NEXT-1)/M\nIF (NS(1)*M.NE.NEXT-1) NS(1) = -1";
            let shape = format!("DIMENSION NS(7)\n{WALK}\n{sizes}\n{count}\nCALL ZZSHAP({ITEM_READ_BACK},{k},L,1,NS)");
            let elements = format!("REWIND 7\nDO I = 1, N\nREAD (7) X\nCALL ZZO{k}(X)\nEND DO\nCLOSE (7)");
            format!("SUBROUTINE ZZBK{k}(L)\n{declaration} X\n{shape}\n{elements}\nEND\n")
        };
        let open = "SUBROUTINE ZZOPEN\nOPEN (7,STATUS='SCRATCH',ACCESS='STREAM',FORM='UNFORMATTED')\nEND\n";
        open.to_owned() + &self.outputs.iter().map(reader).collect::<String>()
    }
}

/// Items in parentheses, or nothing if there are none.
fn listed(items: Vec<String>) -> String {
    if items.is_empty() { String::new() } else { format!("({})", items.join(",")) }
}
