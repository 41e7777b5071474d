//! FORALL, as a statement and as a construct (F2018 10.2.4).
//!
//! Every right side is evaluated before any store. Each target has one subscript for each index, so that no element is
//! assigned twice, and the right sides are free to read the target at other values of the indices.

use super::builder::{Builder, Built};
use super::data::Data;
use super::indices::Loop;
use super::policy::Selection;
use super::sections::{Pick, Side};
use super::want::Want;
use crate::choices::{Odds, Percent};
use fortsmith_engine::Statement;

const INDICES: [(usize, Odds); 3] = [(1, 6), (2, 4), (3, 1)];
/// A nest has no more indices than this, since its targets have a dimension for each.
const MOST_INDICES: usize = 3;

/// What a statement of the body is.
#[derive(Clone, Copy)]
enum Inner {
    IntoElement,
    IntoSection,
    Where,
    Forall,
}

const INNER: [(Inner, Odds); 4] =
    [(Inner::IntoElement, 9), (Inner::IntoSection, 6), (Inner::Where, 3), (Inner::Forall, 2)];

const MASKED: Percent = 40;
const SECOND_STATEMENT: Percent = 25;
/// How often a second statement assigns to the first one's variable.
const SAME_VARIABLE: Percent = 50;

impl Builder<'_, '_> {
    /// A FORALL whose first target has the wanted type. If that is a section, it has about the wanted shape.
    pub(super) fn forall(&mut self, want: &Want, operations: usize) -> Option<Statement> {
        let count = self.choices.by_odds(&INDICES).min(MOST_INDICES - self.indices.len());
        let trips = self.shape(count);
        let loops: Vec<Loop> = trips.iter().map(|&trips| self.new_loop(trips, true)).collect::<Option<_>>()?;
        let (mask, body) = self.inside(&loops, |builder| {
            let mut body = vec![builder.statement_of_forall(want, operations, false)?];
            if builder.choices.percent(SECOND_STATEMENT) {
                let is_same = builder.choices.percent(SAME_VARIABLE);
                body.push(builder.statement_of_forall(want, 1, is_same)?);
            }
            // The mask is built last, so that it can be about the targets.
            let mask = if builder.choices.percent(MASKED) { Some(builder.mask(&[])?) } else { None };
            Some((mask, body))
        })?;
        let controls = loops.into_iter().map(|head| self.implied_do(head, Vec::new())).collect::<Option<_>>()?;
        Statement::forall(self.scope(), controls, mask, body).ok()
    }

    fn statement_of_forall(&mut self, want: &Want, operations: usize, reuses_target: bool) -> Option<Statement> {
        if reuses_target && let Some(target) = self.attempt(Builder::old_indexed_target) {
            return self.assignment(target, operations);
        }
        match self.choices.by_odds(&INNER) {
            Inner::Forall if self.indices.len() < MOST_INDICES => self.forall(want, operations),
            Inner::IntoElement | Inner::Forall => {
                let target = self.indexed_target(&want.shaped(&[]))?;
                self.assignment(target, operations)
            }
            inner @ (Inner::IntoSection | Inner::Where) => {
                // The trips multiply the elements, so a section is a short vector unless there is only one index.
                let rank = if self.indices.len() == 1 { want.rank().min(2) } else { 1 };
                let shape: Vec<usize> = want.shape[..rank].iter().map(|&extent| extent.min(4)).collect();
                let target = self.indexed_target(&want.shaped(&shape))?;
                if matches!(inner, Inner::Where) {
                    self.masked_into(target, operations.max(1), 1)
                } else {
                    self.assignment(target, operations)
                }
            }
        }
    }

    /// A selection from a new array that differs for each value of each index.
    fn indexed_target(&mut self, want: &Want) -> Option<Built> {
        let picks = self.with_every_index(want.shape.iter().map(|&extent| Pick::Several(extent)).collect());
        let is_part = self.choices.by_odds(&self.policy.selections) == Selection::Part;
        let selection = if is_part { Selection::Part } else { Selection::Section };
        self.new_selection(&want.clone().with_data(Data::Small), selection, &picks, Side::Written)
    }

    /// An element of the last target. The indices may stand in another order than before.
    fn old_indexed_target(&mut self) -> Option<Built> {
        let variable = self.targets.last()?.clone();
        let others = variable.bounds.len().checked_sub(self.indices.len())?;
        let picks = self.with_every_index(vec![Pick::One; others]);
        self.section(&variable, &picks, Side::Written)
    }

    fn with_every_index(&mut self, mut picks: Vec<Pick>) -> Vec<Pick> {
        for depth in 0..self.indices.len() {
            picks.insert(self.choices.below(picks.len() + 1), Pick::ByIndex(depth));
        }
        picks
    }
}
