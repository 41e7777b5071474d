//! CSHIFT and EOSHIFT.

use super::Call;
use crate::arrays::builder::Builder;
use crate::arrays::data::Data;
use crate::arrays::want::Want;
use crate::choices::Percent;

/// How often shifts reach twice round the array and further. The others stay within it.
const FAR_SHIFTS: Percent = 20;

impl Builder<'_, '_> {
    pub(super) fn shift(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let array = self.main_argument(call, want)?;
        let dimension = if call.has("DIM") { self.choices.below(want.rank()) } else { 0 };
        // An array of shifts, or of boundaries, has one for each line along that dimension.
        let mut lines = array.shape().to_vec();
        let extent = *lines.get(dimension)? as i64;
        lines.remove(dimension);
        let reach = if self.choices.percent(FAR_SHIFTS) { 2 * extent + 3 } else { (extent - 1).max(1) };
        let ty = self.perhaps_other_kind(self.catalogue.dialect.integer());
        self.argument(call, "SHIFT", Want::new(ty, &lines).with_data(Data::Within(-reach, reach)))?;
        self.argument(call, "BOUNDARY", Want::like(&array.value).shaped(&lines))?;
        self.dim_argument(call, dimension, want.rank())
    }
}
