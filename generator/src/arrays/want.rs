//! What an expression is asked to be, before it is built.

use super::data::Data;
use fortsmith_engine::{Array, Type};

/// The type and shape that an expression must have, and wishes about its operands.
#[derive(Clone)]
pub(super) struct Want {
    pub(super) ty: Type,
    /// The length of a string, if it matters.
    pub(super) length: Option<usize>,
    /// Empty for a scalar.
    pub(super) shape: Vec<usize>,
    /// A *loose* want fixes the rank, and only suggests the extents. It lets in what has a size that depends on data,
    /// such as `PACK(A,A>0)`.
    pub(super) is_loose: bool,
    /// The values of a new operand. `None` leaves them to the policy.
    pub(super) data: Option<Data>,
    /// `None` leaves it to the policy.
    pub(super) binding: Option<Binding>,
}

/// Whether a compiler can see an operand's value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Binding {
    Variable,
    Constant,
}

impl Want {
    pub(super) fn new(ty: Type, shape: &[usize]) -> Want {
        Want { ty, length: None, shape: shape.to_vec(), is_loose: false, data: None, binding: None }
    }

    pub(super) fn scalar(ty: Type) -> Want {
        Want::new(ty, &[])
    }

    /// The type, the length and the shape of this value.
    pub(super) fn like(value: &Array) -> Want {
        Want::new(value.ty(), value.shape()).with_length(Some(value.length()))
    }

    /// The same elements, in exactly this shape.
    pub(super) fn shaped(&self, shape: &[usize]) -> Want {
        Want { shape: shape.to_vec(), is_loose: false, ..self.clone() }
    }

    pub(super) fn loose(self) -> Want {
        self.loose_if(true)
    }

    pub(super) fn loose_if(self, is_loose: bool) -> Want {
        Want { is_loose, ..self }
    }

    /// A type other than CHARACTER ignores the length.
    pub(super) fn with_length(self, length: Option<usize>) -> Want {
        Want { length: length.filter(|_| self.ty == Type::Character), ..self }
    }

    pub(super) fn with_data(self, data: Data) -> Want {
        Want { data: Some(data), ..self }
    }

    pub(super) fn with_binding(self, binding: Option<Binding>) -> Want {
        Want { binding, ..self }
    }

    pub(super) fn rank(&self) -> usize {
        self.shape.len()
    }

    pub(super) fn size(&self) -> usize {
        self.shape.iter().product()
    }

    pub(super) fn accepts(&self, value: &Array) -> bool {
        let has_shape = if self.is_loose { value.rank() == self.rank() } else { value.shape() == self.shape };
        has_shape && value.ty() == self.ty && self.length.is_none_or(|length| length == value.length())
    }
}
