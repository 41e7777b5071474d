//! The rules on arrays: one row at least for each way in which shapes, subscripts or arguments can be wrong.
//!
//! A hole above one is from 2 to 5, so it lies outside an array of one element, and is no dimension of a vector.

use super::rules::{Operands, Rule, rule};

pub(super) const RULES: &[Rule] = &[
    // Shapes that must conform.
    rule("ranks-do-not-conform", "PRINT *, [{ir+},{=+}]+RESHAPE([1,2],[1,2])"),
    rule("extents-do-not-conform", "INTEGER::A(5)=1;PRINT *, A(1:{i+})+A(1:1)"),
    rule("extents-do-not-conform", "INTEGER::A(5)=1;PRINT *, MAX(A(1:1),A(1:{i+}))"),
    rule("assigned-shape-does-not-conform", "INTEGER::A(5)=1,B(1);B = A(1:{i+})"),
    rule("array-assigned-to-scalar", "K = [{i+},{i+}]"),
    rule("mask-does-not-conform", "INTEGER::A(5)=1;PRINT *, SUM(A(1:{i+}),MASK=[{l+}])"),
    rule("mask-does-not-conform", "INTEGER::A(5)=1;PRINT *, PACK(A(1:{i+}),[{l+}])"),
    rule("where-does-not-conform", "INTEGER::A(5)=1;WHERE ([{l+}]) A(1:{i+}) = 2"),
    rule("where-mask-is-scalar", "INTEGER::A(5)=1;WHERE ({l+}) A = 2"),
    rule("product-of-unlike-extents", "INTEGER::A(5)=1;PRINT *, DOT_PRODUCT(A(1:{i+}),A(1:1))"),
    rule("product-of-unlike-extents", "INTEGER::A(5,5)=1;PRINT *, MATMUL(A(:,1:{i+}),A(1:1,:))"),
    rule("shifts-do-not-conform", "INTEGER::A(5,5)=1;PRINT *, CSHIFT(A(:,1:{i+}),[1])"),
    rule("boundaries-do-not-conform", "INTEGER::A(5,5)=1;PRINT *, EOSHIFT(A(:,1:{i+}),1,[1])"),
    // Subscripts.
    rule("section-out-of-bounds", "INTEGER::A(1)=1;PRINT *, A(1:{i+})"),
    rule("section-out-of-bounds", "INTEGER::A(1)=1;PRINT *, A(1:{i-}:-1)"),
    rule("section-out-of-bounds", "INTEGER::A(1)=1;A(1:{i+}) = 2"),
    rule("vector-subscript-out-of-bounds", "INTEGER::A(1)=1;PRINT *, A([1,{i+}])"),
    rule("zero-stride", "INTEGER::A(5)=1;PRINT *, A(1:5:{i0})"),
    rule("repeated-vector-subscript", "INTEGER::A(0:1)=1;A([0,{i0}]) = [2,3]"),
    rule("substring-of-section-out-of-range", "CHARACTER::S(2)='A';PRINT *, S(:)(1:{i+})"),
    // Constructors and loops.
    rule("constructor-of-unlike-types", "PRINT *, [{i+},{rdz+}]"),
    rule("constructor-of-unlike-lengths", "PRINT *, [{c+},'ABC']"),
    rule("zero-step", "PRINT *, [(I,I=1,2,{i0})]"),
    rule("zero-step", "INTEGER::A(2)=1;FORALL (I=1:2:{i0}) A(I) = 2"),
    rule("element-assigned-twice", "INTEGER::A(2)=1;FORALL (I=1:{i+}) A(1+I/9) = I"),
    rule("unallocated-operand", "INTEGER,ALLOCATABLE::A(:);PRINT *, A+{i+}").only(Operands::Variables),
    rule("scalar-assigned-to-unallocated", "INTEGER,ALLOCATABLE::A(:);A = {i+}"),
    // DIM.
    rule("dim-out-of-range", "PRINT *, SUM([1,2],{i+})"),
    rule("dim-out-of-range", "PRINT *, MAXVAL([1,2],{i0})"),
    rule("dim-out-of-range", "PRINT *, COUNT([{l+}],{i-})"),
    rule("dim-out-of-range", "PRINT *, MINLOC([1,2],{i+})"),
    rule("dim-out-of-range", "PRINT *, CSHIFT([1,2],1,{i+})"),
    rule("dim-out-of-range", "PRINT *, SPREAD(1,{i+},2)"),
    rule("dim-out-of-range", "PRINT *, SIZE([1,2],{i+})"),
    rule("dim-out-of-range", "PRINT *, UBOUND([1,2],{i+})"),
    // The other arguments.
    rule("too-few-elements", "PRINT *, RESHAPE([1],[{i+}])"),
    rule("too-few-elements", "PRINT *, PACK(SPREAD(1,1,{i+}),.TRUE.,[1])"),
    rule("too-few-elements", "PRINT *, UNPACK([1],SPREAD(.TRUE.,1,{i+}),0)"),
    rule("negative-extent", "PRINT *, RESHAPE([1],[{i-}])"),
    rule("order-not-a-permutation", "PRINT *, RESHAPE([1],[1,1],ORDER=[1,{i0}+1])"),
    rule("transpose-of-a-vector", "PRINT *, TRANSPOSE([{ir+}])"),
    rule("reduction-of-a-scalar", "PRINT *, SUM({irdz+})"),
];
