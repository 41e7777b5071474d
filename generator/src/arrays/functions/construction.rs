//! The functions that make an array from the elements, or the bytes, of another.

use super::Call;
use crate::arrays::builder::{Builder, Built};
use crate::arrays::data::Data;
use crate::arrays::want::{Binding, Want};
use crate::choices::Percent;
use fortsmith_engine::{Array, Type, Value};

/// How often an argument has more elements than are used.
const SURPLUS: Percent = 35;
/// How often a count that stands for no copies is negative, and not zero.
const NEGATIVE_COPIES: Percent = 40;
/// How often TRANSFER is between types that do not store a datum alike on every processor.
const ANY_REPRESENTATION: Percent = 15;

impl Builder<'_, '_> {
    pub(super) fn reshape(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let size = if call.has("PAD") { self.choices.below(want.size() + 2) } else { want.size() + self.surplus() };
        let rank = self.main_rank(call);
        let shape = self.shape_of_size(size, rank);
        let source = self.main_argument(call, &want.shaped(&shape).loose_if(call.has("PAD")))?;
        call.add("SHAPE", self.shape_argument(&want.shape, call.binding_of("SHAPE"))?);
        if call.has("PAD") {
            let (size, rank) = (1 + self.choices.below(4), 1 + self.choices.below(2));
            let shape = self.shape_of_size(size, rank);
            self.argument(call, "PAD", Want::like(&source.value).shaped(&shape))?;
        }
        if call.has("ORDER") {
            let mut order: Vec<i64> = (1..=want.rank() as i64).collect();
            self.choices.shuffle(&mut order);
            call.add("ORDER", self.controls(&order, Data::Shuffled, call.binding_of("ORDER"))?);
        }
        Some(())
    }

    /// The SHAPE of RESHAPE.
    pub(in crate::arrays) fn shape_argument(&mut self, shape: &[usize], binding: Option<Binding>) -> Option<Built> {
        let extents: Vec<i64> = shape.iter().map(|&extent| extent as i64).collect();
        self.controls(&extents, Data::Shuffled, binding)
    }

    pub(super) fn transpose(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let [rows, columns] = want.shape[..] else { return None };
        self.main_argument(call, &want.shaped(&[columns, rows]).loose_if(want.is_loose)).map(drop)
    }

    pub(super) fn spread(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let dimension = self.choices.below(want.rank());
        let mut shape = want.shape.clone();
        let copies = *shape.get(dimension)? as i64;
        shape.remove(dimension);
        self.main_argument(call, &want.shaped(&shape).loose_if(want.is_loose))?;
        self.dim_argument(call, dimension, want.rank())?;
        let is_negative = copies == 0 && self.choices.percent(NEGATIVE_COPIES);
        let copies = if is_negative { self.choices.between(-3, -1) } else { copies };
        self.control_argument(call, "NCOPIES", copies, Data::Within(-1, 4))
    }

    pub(super) fn pack(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        let [size] = want.shape[..] else { return None };
        let (rank, mask) = (self.main_rank(call), call.form.argument("MASK")?);
        // Any mask will do if the size of the result is free, or if VECTOR gives it and has room for every element.
        let takes_any_mask = want.is_loose || (call.has("VECTOR") && self.choices.toss());
        let shape = if want.is_loose {
            self.shape(rank)
        } else if takes_any_mask || mask.is_scalar {
            let fewer = if call.has("VECTOR") { self.choices.below(size.min(2) + 1) } else { 0 };
            self.shape_of_size(size - fewer, rank)
        } else {
            let more = self.choices.below(4);
            self.shape_of_size(size + more, rank)
        };
        let array = self.main_argument(call, &want.shaped(&shape).loose_if(want.is_loose))?;
        if takes_any_mask {
            self.logical_argument(call, "MASK", array.shape())?;
        } else if mask.is_scalar {
            call.add("MASK", self.mask_with(&[], 1, mask.binding)?);
        } else {
            let trues = if call.has("VECTOR") { self.choices.below(size + 1) } else { size };
            call.add("MASK", self.mask_with(array.shape(), trues, mask.binding)?);
        }
        let size = if want.is_loose { array.size() + self.surplus() } else { size };
        self.argument(call, "VECTOR", Want::like(&array.value).shaped(&[size]))
    }

    pub(super) fn unpack(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        // Any mask will do if the vector has an element for every place.
        let takes_any_mask = self.choices.toss();
        let trues = if takes_any_mask { want.size() } else { self.choices.below(want.size() + 1) };
        let size = trues + self.surplus();
        let vector = self.main_argument(call, &want.shaped(&[size]))?;
        if takes_any_mask {
            self.logical_argument(call, "MASK", &want.shape)?;
        } else {
            call.add("MASK", self.mask_with(&want.shape, trues, call.binding_of("MASK"))?);
        }
        self.argument(call, "FIELD", Want::like(&vector.value).shaped(&want.shape))
    }

    /// The source has just the bytes that the result needs, or more where those are not used. With fewer, the rest of
    /// the result would be the processor's choice.
    pub(super) fn transfer(&mut self, call: &mut Call<'_>, want: &Want) -> Option<()> {
        // The result is an array if MOLD is one or SIZE is given, and the form that was drawn gives way to that.
        let mut form = call.form.clone();
        form.given.retain(|given| given.keyword != "SIZE" || want.rank() > 0);
        let has_size = form.argument("SIZE").is_some();
        let mold = form.given.iter_mut().find(|given| given.keyword == "MOLD")?;
        mold.is_scalar = want.rank() == 0 || (has_size && mold.is_scalar);
        let own = &mut Call { form: &form, arguments: Vec::new(), operations: call.operations };

        let from = call.form.element.or_else(|| self.type_to_transfer(want.ty))?;
        let bytes_of = |ty: Type, length: usize| if ty == Type::Character { length } else { ty.bytes() };
        let length = self.length(want.length);
        let bytes = want.size() * bytes_of(want.ty, length);
        let from_length = if bytes == 0 { self.length(None) } else { self.divisor(bytes) };
        let surplus = if has_size || want.rank() == 0 { self.surplus() } else { 0 };
        let size = bytes.div_ceil(bytes_of(from, from_length).max(1)) + surplus;
        let rank = self.main_rank(call);
        let is_scalar = size == 1 && want.rank() > 0 && call.form.rank.is_none();
        let shape = if is_scalar { Vec::new() } else { self.shape_of_size(size, rank) };
        self.main_argument(own, &Want::new(from, &shape).with_length(Some(from_length)))?;
        let mold = Want::new(want.ty, &self.shape(1)).with_length(Some(length)).loose();
        self.argument(own, "MOLD", mold)?;
        self.control_argument(own, "SIZE", want.size() as i64, Data::Within(0, want.size() as i64))?;
        call.arguments = std::mem::take(&mut own.arguments);
        Some(())
    }

    /// Mostly a type whose numbers are as large as those of this one, so that the order of their bytes cancels. Small
    /// integers would be subnormal as reals, and few bytes are a character or a truth value, so those come from their like.
    fn type_to_transfer(&mut self, to: Type) -> Option<Type> {
        let unit = |ty: Type| ty.precision().map_or(ty, Type::Real).bytes();
        let takes_any = self.choices.percent(ANY_REPRESENTATION);
        self.type_that(|from| match to {
            Type::Integer(_) => takes_any || (from.is_arithmetic() && unit(from) == unit(to)),
            Type::Real(_) | Type::Complex(_) => from.precision() == to.precision(),
            Type::Logical(_) | Type::Character => from == to,
        })
    }

    /// A mask of any kind with just so many true elements, on every set.
    fn mask_with(&mut self, shape: &[usize], trues: usize, binding: Option<Binding>) -> Option<Built> {
        let ty = self.perhaps_other_kind(self.catalogue.dialect.logical());
        let size = shape.iter().product();
        let mut elements: Vec<Value> = (0..size).map(|place| Value::whole(ty, (place < trues).into())).collect();
        self.choices.shuffle(&mut elements);
        let binding = self.binding(&Want::new(ty, shape).with_binding(binding));
        self.holding(&Array::new(ty, 1, shape.to_vec(), elements)?, Data::Shuffled, binding)
    }

    fn surplus(&mut self) -> usize {
        if self.choices.percent(SURPLUS) { 1 + self.choices.below(2) } else { 0 }
    }
}
