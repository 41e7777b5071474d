//! Inquiries into an array expression.
//!
//! A compiler answers these without computing the elements, by rules of its own for the shape and the length of each
//! operation. So they test other code than the printing of the same expression does.

use super::Call;
use crate::arrays::builder::Builder;
use crate::arrays::want::Want;

impl Builder<'_, '_> {
    /// SIZE, RANK and LEN.
    pub(super) fn property(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let rank = Some(self.main_rank(call)).filter(|_| want.rank() == 0)?;
        self.inquired(call, rank)
    }

    /// SHAPE, LBOUND and UBOUND.
    pub(super) fn bounds_inquiry(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let rank = if call.has("DIM") { self.main_rank(call) } else { self.rank_told_by(call, want)? };
        self.inquired(call, rank)
    }

    fn inquired(&mut self, call: &mut Call<'_>, rank: usize) -> Option<()> {
        let main = Want::new(self.element_type(call)?, &self.shape(rank)).loose();
        self.main_argument(call, &main)?;
        let dimension = self.choices.below(rank);
        self.dim_argument(call, dimension, rank)
    }
}
