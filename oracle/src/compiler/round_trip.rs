//! Shows that values of each type travel to a compiled program and back.
//!
//! Bits that are only handed back would survive in any format and any byte order. So the support routines also write a
//! whole number that the compiler itself has converted to each type, and its bits must be the ones that the engine has.

use super::process::Finished;
use super::{Compiled, Compiler, Failure, PROGRAM, Patience, Text};
use crate::common::{Error, Result};
use crate::emit::{self, Batch, ByteOrder, Entry, Packing, Support};
use fortsmith_engine::{Case, Dialect, Program, Statement, Symbol, Type, Value};
use std::path::Path;
use tempfile::TempDir;

/// Why some support routines do not work.
pub(super) enum Flaw {
    NotBuilt(Failure, String),
    /// With how the program ended, and what it said.
    NotRun(String),
    /// The values of this type came back with other bits.
    Garbled(Type),
}

/// A program that hands back one operand of each type.
pub(super) struct Trip {
    cases: Vec<Case>,
    batch: Batch,
    folder: TempDir,
}

impl Compiler {
    /// Builds and runs the program, with the support routines and the byte order as they stand.
    pub(super) fn round_trip(&self) -> Result<Result<(), Flaw>> {
        match self.build_trip()? {
            Ok(trip) => self.take(&trip, &self.support),
            Err(flaw) => Ok(Err(flaw)),
        }
    }

    pub(super) fn build_trip(&self) -> Result<Result<Trip, Flaw>> {
        let cases: Vec<Case> = self.support.inputs.iter().map(|&ty| handing_back(self.support.dialect, ty)).collect();
        let batch = emit::batch(&self.support, &cases.iter().map(Entry::whole).collect::<Vec<_>>(), Packing::Chained);
        Ok(match self.compile(&batch.source, Text::Batch, Patience::Full)? {
            Compiled::Program(folder, _) => Ok(Trip { cases, batch, folder }),
            Compiled::Failed(failure, messages) => Err(Flaw::NotBuilt(failure, messages)),
        })
    }

    /// The byte order in which every value comes back, or else what is wrong in the order that has been assumed.
    pub(super) fn byte_order_of(&self, trip: &Trip) -> Result<Result<ByteOrder, Flaw>> {
        let reversed = self.support.with_other_byte_order();
        Ok(match self.take(trip, &self.support)? {
            Ok(()) => Ok(self.support.byte_order),
            Err(Flaw::Garbled(_)) if self.take(trip, &reversed)?.is_ok() => Ok(reversed.byte_order),
            Err(flaw) => Err(flaw),
        })
    }

    fn take(&self, Trip { cases, batch, folder }: &Trip, support: &Support) -> Result<Result<(), Flaw>> {
        let entries: Vec<Entry<'_>> = cases.iter().map(Entry::whole).collect();
        let input = [support.request_for_samples(), batch.input(support, &entries, &batch.passes(&entries))].concat();
        let finished: Finished = self.run(folder.path(), &input, entries.len(), Patience::Full)?;
        let outputs = emit::read_output(&finished.stdout, support.byte_order);
        let Some((samples, echoes)) = outputs.split_first().filter(|parts| parts.1.len() == cases.len()) else {
            return Ok(Err(Flaw::NotRun(finished.last_words())));
        };
        let wrong_sample =
            support.samples().enumerate().find(|(place, right)| samples.values.get(*place) != Some(right));
        let wrong_echo = cases.iter().map(|case| &case.sets[0][0]).zip(echoes).find(|(sent, echo)| {
            // A default type that has another size than was declared comes back as another type. That is a fault
            // for the cases to show, and no flaw in the support routines.
            echo.values.first().is_none_or(|back| back.ty() == sent.ty() && back != *sent)
        });
        let garbled = wrong_sample.map(|wrong| wrong.1.ty()).or(wrong_echo.map(|wrong| wrong.0.ty()));
        Ok(garbled.map_or(Ok(()), |ty| Err(Flaw::Garbled(ty))))
    }
}

impl Trip {
    /// Whether the program starts a sanitizer, as by `__asan_init`. The command may be a wrapper that hides the flag.
    pub(super) fn is_sanitized(&self) -> Result<bool> {
        has_a_sanitizer(self.folder.path())
    }
}

pub(super) fn has_a_sanitizer(folder: &Path) -> Result<bool> {
    const SIGN: &[u8] = b"san_init";
    let path = folder.join(PROGRAM);
    Ok(std::fs::read(&path).map_err(Error::io(&path))?.windows(SIGN.len()).any(|window| window == SIGN))
}

/// The case that prints its one operand, whose bytes all differ.
fn handing_back(dialect: Dialect, ty: Type) -> Case {
    // In any part of any type, these are the bytes of a finite negative number.
    let bytes: Vec<u8> = (0xC1..).take(ty.bytes()).collect();
    let value =
        if ty == Type::Character { Value::Character(b"A z".as_slice().into()) } else { Value::from_bytes(ty, &bytes) };
    // Fortran 2018 is written with declarations that an older compiler would refuse.
    let mut case = Case::new(Program::new(Dialect::F77.with_sizes_of(dialect)));
    let id = case.program.main.declare(Symbol::variable("V", ty, value.length()));
    let item = case.program.scope().name(id).expect("a variable is an expression");
    (case.operands, case.sets, case.program.main.body) =
        (vec![id], vec![vec![value]], vec![Statement::Print(vec![item])]);
    case
}

impl std::fmt::Display for Flaw {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Flaw::NotBuilt(_, messages) => write!(formatter, "it cannot compile the support code:\n{messages}"),
            Flaw::NotRun(words) => write!(formatter, "the support code does not hand its input back: {words}"),
            Flaw::Garbled(ty) => write!(
                formatter,
                "the bits of {ty} are not those of ASCII, two's complement or IEEE 754, in either byte order"
            ),
        }
    }
}
