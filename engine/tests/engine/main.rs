//! Tests of the engine through its public interface.
//!
//! Expected values come from the standard, from Sun's and gfortran's manuals, or from arithmetic that
//! shares no code with the engine. None was copied from the engine's output.

mod budgets;
mod check;
mod random;

mod arguments;
mod array_intrinsics;
mod array_laws;
mod array_syntax;
mod array_verdicts;
mod bounds;
mod control;
mod diagnostics;
mod doubts;
mod edges;
mod elementary;
mod f2018_constants;
mod f2018_declarations;
mod f2018_designators;
mod f2018_kinds;
mod f2018_tools;
mod forms;
mod gnu;
mod intrinsics;
mod invalid_programs;
mod later_fortran;
mod later_intrinsics;
mod laws;
mod liberties_taken;
mod limits;
mod operands;
mod procedures;
mod prohibitions;
mod rewrites;
mod section_6;
mod side_effects;
mod soundness;
mod source;
mod special_functions;
mod sun;
mod tables;
mod verdicts;

mod statements;
