//! Tests of the engine through its public interface.
//!
//! Expected values come from the standard, from Sun's and gfortran's manuals, or from arithmetic that
//! shares no code with the engine. None was copied from the engine's output.

mod budgets;
mod check;
mod judged;
mod random;

mod arguments;
mod array_intrinsics;
mod array_laws;
mod array_syntax;
mod array_verdicts;
mod association;
mod bit_model;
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
mod function_bounds;
mod gnu;
mod intrinsic_table;
mod intrinsics;
mod invalid_programs;
mod later_fortran;
mod later_intrinsics;
mod laws;
mod liberties_taken;
mod limits;
mod loop_verdicts;
mod operands;
mod procedures;
mod prohibitions;
mod range_edges;
mod rewrite_proofs;
mod rewrites;
mod runs;
mod section_6;
mod side_effects;
mod soundness;
mod source;
mod special_functions;
mod statements;
mod sun;
mod tables;
mod type_rules;
mod verdicts;
mod work;
