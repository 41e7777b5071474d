//! Cases and programs as whole source files.

use super::Case;
use crate::tree::{Expr, Op, Program, Role};

impl Program {
    /// The program as source that a compiler, and the engine, takes as it is.
    ///
    /// It is in fixed form. If the dialect holds Fortran 2018, it is valid in free form too. A
    /// [whole](Program::is_whole) program gives the text that it was read from.
    pub fn source(&self) -> String {
        Case::new(self.clone()).source(0)
    }
}

impl Case {
    /// The program as [`Program::source`] writes it, with statements that give the operands one set of values.
    pub fn source(&self, set: usize) -> String {
        if let Some(text) = &self.program.text {
            return text.to_string();
        }
        let subprograms = self.program.subprograms.iter().map(|unit| unit.source(self.program.dialect));
        std::iter::once(self.main_source(set)).chain(subprograms).collect()
    }

    /// Cases as the pieces of one program, in which each is a subroutine that runs its first set.
    /// Subprograms with one name must be the same.
    pub fn joined(mut cases: impl Iterator<Item = Case>) -> impl Iterator<Item = String> {
        let (mut count, mut written, mut has_ended) = (0, std::collections::BTreeSet::new(), false);
        std::iter::from_fn(move || {
            let Some(case) = cases.next() else {
                let calls: String = (1..=count).map(|number| format!("      CALL T{number}\n")).collect();
                return (!std::mem::replace(&mut has_ended, true))
                    .then(|| format!("\n      PROGRAM CASES\n{calls}      END\n"));
            };
            count += 1;
            let new = case
                .program
                .subprograms
                .iter()
                .filter(|unit| written.insert(unit.name.clone()))
                .map(|unit| unit.source(case.program.dialect));
            Some(format!("\n      SUBROUTINE T{count}\n{}{}", case.main_source(0), new.collect::<String>()))
        })
    }

    fn main_source(&self, set: usize) -> String {
        let Program { dialect, main, .. } = &self.program;
        let used = main.used();
        let mut main = std::borrow::Cow::Borrowed(main);
        let mut assignments = Vec::new();
        for (id, array) in self.operand_values(set).into_iter().filter(|(id, _)| used[id.0]) {
            // DATA needs no constructor and no RESHAPE, either of which may be what is being tested. Only BLOCK DATA may
            // give a common block its values.
            let is_common = main.commons.iter().any(|block| block.1.contains(&id));
            let name = dialect.own_name(&main.symbols[id.0].name).into_owned();
            if array.rank() == 0 {
                assignments.push(format!("{name} = {}", dialect.spell(&array.elements()[0])));
            } else if is_common && let Some(literal) = self.program.scope().array_literal(&array) {
                assignments.push(format!("{name} = {}", self.program.scope().spell(&literal)));
            } else if let Role::Variable { initial, .. } = &mut main.to_mut().symbols[id.0].role {
                *initial = array.elements().iter().cloned().enumerate().collect();
            }
        }
        let mut text = main.text(*dialect);
        text.body.splice(0..0, assignments);
        main.source_with(*dialect, &text)
    }

    /// What the case computes, in one line: its printed item, after the statements that lead to it.
    pub fn summary(&self) -> String {
        if let Some(text) = &self.program.text {
            return format!("a program of {} lines", text.lines().count());
        }
        let (dialect, main) = (self.program.dialect, &self.program.main);
        let text = main.text(dialect);
        let uses_definitions =
            main.expressions().into_iter().flat_map(Expr::nodes).any(|node| matches!(node.op(), Op::Call(_)));
        let functions = text.definitions.iter().filter(|line| uses_definitions && !line.starts_with("DATA "));
        // The name of a constant that is computed from arrays would say nothing by itself.
        let is_computed = |node: &Expr| match node.symbol().map(|id| &main.symbols[id.0].role) {
            Some(Role::Constant { definition, .. } | Role::ArrayConstant { definition, .. }) => {
                !definition.operands().is_empty()
            }
            _ => false,
        };
        let mut items = main.parts().filter_map(|parts| parts.printed).flatten();
        let is_folded = main.body.len() == 1 && items.all(|item| item.operands().is_empty() && is_computed(item));
        let shows_constants = is_folded && self.program.has_arrays();
        let constants = text.specifications.iter().filter(|line| shows_constants && line.starts_with("PARAMETER"));
        constants
            .chain(functions)
            .chain(&text.body)
            .map(|line| line.trim_start_matches("PRINT *, "))
            .collect::<Vec<_>>()
            .join("; ")
    }
}
