//! The functions that combine or search the elements of an array, and the two products of arrays.

use super::Call;
use crate::arrays::builder::Builder;
use crate::arrays::data::Data;
use crate::arrays::shapes::MOST_DIMENSIONS;
use crate::arrays::want::Want;
use crate::choices::Percent;
use fortsmith_engine::Type;

/// How often the array that is searched has few values, so that the first of several, or the last, must be found.
const TIES: Percent = 75;

impl Builder<'_, '_> {
    /// SUM, MAXVAL, ALL, COUNT and the like.
    pub(super) fn reduction(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let signature = call.form.signature;
        let ty = if signature.gives_integer { self.element_type(call)? } else { want.ty };
        let (mut main, dimension) = self.reduced_array(call, ty, want)?;
        if signature.name == "PRODUCT" {
            main = main.with_data(Data::Few);
        }
        let array = self.main_argument(call, &main.with_length(want.length))?;
        self.dim_argument(call, dimension, array.value.rank())?;
        // The main argument of ALL and its like is itself called MASK, and they have no other.
        self.logical_argument(call, "MASK", array.shape())
    }

    /// MAXLOC, MINLOC and FINDLOC.
    pub(super) fn location(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let ty = self.element_type(call)?;
        let (mut main, dimension) = if call.has("DIM") {
            self.reduced_array(call, ty, want)?
        } else {
            let rank = self.rank_told_by(call, want).filter(|&rank| rank > 0)?;
            (Want::new(ty, &self.shape(rank)).loose(), 0)
        };
        if self.choices.percent(TIES) {
            main = main.with_data(Data::Few);
        }
        let array = self.main_argument(call, &main)?;
        let sought = Want::scalar(self.perhaps_convertible(ty)).with_data(Data::Few);
        let length = self.choices.toss().then_some(array.value.length());
        self.argument(call, "VALUE", sought.with_length(length))?;
        self.dim_argument(call, dimension, array.value.rank())?;
        self.logical_argument(call, "MASK", array.shape())?;
        self.logical_argument(call, "BACK", &[])
    }

    /// The rank of an array for which the wanted vector has one element for each dimension.
    pub(super) fn rank_told_by(&mut self, call: &Call<'_>, want: &Want) -> Option<usize> {
        match want.shape[..] {
            [_] if want.is_loose => Some(self.main_rank(call)),
            [rank] if rank <= MOST_DIMENSIONS => Some(rank),
            _ => None,
        }
    }

    /// An array that has the wanted shape once it is reduced, and the dimension along which that is, if DIM is given.
    fn reduced_array(&mut self, call: &Call<'_>, ty: Type, want: &Want) -> Option<(Want, usize)> {
        if !call.has("DIM") {
            let rank = self.main_rank(call);
            return (want.rank() == 0).then(|| (Want::new(ty, &self.shape(rank)).loose(), 0));
        }
        let dimension = self.choices.below(want.rank() + 1);
        let mut shape = want.shape.clone();
        shape.insert(dimension, self.extent_beside(&want.shape));
        Some((Want::new(ty, &shape).loose_if(want.is_loose || want.rank() == 0), dimension))
    }

    pub(super) fn dot_product(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let [first, second] = self.factor_types(call, want.ty);
        let shape = self.shape(1);
        let vector = self.main_argument(call, &Want::new(first, &shape).loose())?;
        self.argument(call, "VECTOR_B", Want::new(second, vector.shape()))
    }

    pub(super) fn matmul(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let [first, second] = self.factor_types(call, want.ty);
        let shared = self.extent_beside(&want.shape);
        let (left, right) = match want.shape[..] {
            [rows, columns] => (vec![rows, shared], vec![shared, columns]),
            [rows] if self.choices.toss() => (vec![rows, shared], vec![shared]),
            [columns] => (vec![shared], vec![shared, columns]),
            _ => return None,
        };
        self.main_argument(call, &Want::new(first, &left))?;
        self.argument(call, "MATRIX_B", Want::new(second, &right))
    }

    /// Two types whose product, or conjunction, has this one.
    fn factor_types(&mut self, call: &Call<'_>, ty: Type) -> [Type; 2] {
        let is_absorbed =
            |other: Type| other <= ty && other.precision() <= ty.precision() && other.is_logical() == ty.is_logical();
        let is_mixed = self.choices.perhaps(self.policy.mixed_types);
        let other = if is_mixed { self.type_that(is_absorbed).unwrap_or(ty) } else { ty };
        if call.form.element.is_some() || self.choices.toss() { [ty, other] } else { [other, ty] }
    }
}
