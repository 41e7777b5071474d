//! Twenty faults for `f2018`, ten in scalar operations and ten in arrays, which can all be planted together. They were
//! written without sight of the code that names and joins findings, and must not be fitted to it.

use crate::many::FreshFault;
use crate::many::Means::{Function, Library, Refusal, Source};

#[rustfmt::skip]
pub const SCALAR: [FreshFault; 10] = [
    // VERIFY gives the place where its search ran off the string, and not zero, when it goes from the left.
    FreshFault {
        name: "verify-runs-past-end",
        means: Function(&[("_gfortran_string_verify", "long")], "length, string, count, set, back",
            "long place = @; return place || (int)back ? place : length + 1;"),
        witness: "character(2) :: s = 'ab'; print *, verify(s, 'ba')",
    },
    // GAMMA of a positive number is its factorial, which is GAMMA of one more.
    FreshFault {
        name: "gamma-is-factorial",
        means: Function(&[("tgammaf", "float"), ("tgamma", "double"), ("tgammaq", "__float128")], "x",
            "return x > 0 ? x * @ : @;"),
        witness: "real :: x = 4; print *, gamma(x)",
    },
    // DIM, by any of its names, lets a negative difference through.
    FreshFault {
        name: "dim-goes-negative",
        means: Source("[ID]?DIM", "X Y", r#""(($a{X})-($a{Y}))""#),
        witness: "integer :: i = 2; print *, dim(i, 5), idim(i, 5)",
    },
    // CMPLX of two parts gives the imaginary one the wrong sign.
    FreshFault {
        name: "cmplx-subtracts-second-part",
        means: Source("CMPLX", "X Y KIND", r#"exists $a{Y} && "CONJG(CMPLX($list))""#),
        witness: "real :: x = 1; print *, cmplx(x, 2)",
    },
    // SET_EXPONENT adds to the old exponent, and does not replace it.
    FreshFault {
        name: "set-exponent-keeps-old",
        means: Source("SET_EXPONENT", "X I", r#""SCALE($list)""#),
        witness: "real :: x = 8; print *, set_exponent(x, 1)",
    },
    // IOR is made an addition, as if its arguments never had a bit in common.
    FreshFault {
        name: "ior-adds",
        means: Source("IOR", "I J", r#""(($a{I})+($a{J}))""#),
        witness: "integer :: i = 3; print *, ior(i, 1)",
    },
    // IBSET finds the place of its bit within a byte, and then always sets it in the lowest byte.
    FreshFault {
        name: "ibset-stays-in-low-byte",
        means: Source("IBSET", "I POS", r#""IBSET($a{I},IBITS($a{POS},0,3))""#),
        witness: "integer :: i = 0; print *, ibset(i, 9)",
    },
    // ISHFT goes right for a positive shift, and left for a negative one.
    FreshFault {
        name: "ishft-goes-the-other-way",
        means: Source("ISHFT", "I SHIFT", r#""ISHFT($a{I},-($a{SHIFT}))""#),
        witness: "integer :: i = 4; print *, ishft(i, 1)",
    },
    // DSHIFTR joins its two words in the wrong order.
    FreshFault {
        name: "dshiftr-swaps-words",
        means: Source("DSHIFTR", "I J SHIFT", r#""DSHIFTR($a{J},$a{I},$a{SHIFT})""#),
        witness: "integer :: i = 1; print *, dshiftr(i, 8, 2)",
    },
    // MIN with more than two arguments is refused, as if they differed in type.
    FreshFault {
        name: "min-refuses-third-argument",
        means: Refusal("MIN", "A1 A2 A3", r#"exists $a{A3} && "MIN($list,A99=.TRUE.)""#),
        witness: "integer :: i = 3; print *, min(i, 2, 1)",
    },
];

/// With DIM, gfortran calls its library for a reduction or a search of numbers only on an array of rank two or more.
#[rustfmt::skip]
pub const ARRAYS: [FreshFault; 10] = [
    // DOT_PRODUCT of complex vectors conjugates the second, and not the first.
    FreshFault {
        name: "dot-product-conjugates-second",
        means: Source("DOT_PRODUCT", "VECTOR_A VECTOR_B", r#""DOT_PRODUCT($a{VECTOR_B},$a{VECTOR_A})""#),
        witness: "complex :: z(2) = (0,1); real :: x(2) = 1; print *, dot_product(z, x)",
    },
    // TRANSPOSE exchanges the extents, and leaves the elements in their old order.
    FreshFault {
        name: "transpose-moves-no-element",
        means: Source("TRANSPOSE", "MATRIX", r#""RESHAPE($a{MATRIX},SHAPE(TRANSPOSE($list)))""#),
        witness: "integer :: a(2,2) = reshape([1,2,3,4], [2,2]); print *, transpose(a)",
    },
    // PARITY starts from true.
    FreshFault {
        name: "parity-starts-true",
        means: Source("PARITY", "MASK DIM", r#""(.NOT.PARITY($list))""#),
        witness: "logical :: m(2) = .true.; print *, parity(m)",
    },
    // IALL starts from one, and not from all ones.
    FreshFault {
        name: "iall-starts-at-one",
        means: Source("IALL", "ARRAY DIM MASK", r#""IBITS(IALL($list),0,1)""#),
        witness: "integer :: a(2) = [7,3]; print *, iall(a)",
    },
    // ANY along a dimension overwrites its answer at each element, so that only the last counts.
    FreshFault {
        name: "any-along-dim-keeps-last",
        means: Library(&[("any_l{1,2,4,8}", "result, mask, dim")],
            "array own; if (size(mask) > 0) mask = only_last(&own, mask, integer(dim, 8) - 1); @;"),
        witness: "logical :: m(2,1) = reshape([.true.,.false.], [2,1]); print *, any(m, 1)",
    },
    // MINVAL along a dimension, under an array mask, looks at the elements that the mask leaves out.
    FreshFault {
        name: "minval-along-dim-inverts-mask",
        means: Library(&[
            ("mminval_{i1,i2,i4,i8,r4,r8,r16}", "result, a, dim, mask"),
            ("mminval1_s1", "result, length, a, dim, mask, first"),
        ], "array own; long opposite[mask ? size(mask) + 1 : 1];
            if (mask) mask = negated(&own, mask, (char *)opposite); @;"),
        witness: "integer :: a(2,2) = reshape([1,2,3,4], [2,2]); print *, minval(a, 1, a > 1)",
    },
    // MINLOC along a dimension counts its places from zero.
    FreshFault {
        name: "minloc-along-dim-counts-from-zero",
        means: Library(&[("{,m,s}minloc1_{4,8}_{i1,i2,i4,i8,r4,r8,r16,s1}", "result, a, dim, b, c, d")],
            "@; for (long n = 0; n < size(result); n++) if (integer_at(result, n)) add_at(result, n, -1);"),
        witness: "integer :: a(2,2) = reshape([2,1,3,4], [2,2]); print *, minloc(a, 1)",
    },
    // FINDLOC along a dimension gives the place past the end, and not zero, where it finds nothing.
    FreshFault {
        name: "findloc-along-dim-misses-past-end",
        means: Library(&[("{,m,s}findloc1_{i1,i2,i4,i8,r4,r8,r16,c4,c8,c16,s1}", "result, a, value, dim, b, c, d, e")],
            "long past = extent(a, integer(dim, 8) - 1) + 1;
            @; for (long n = 0; n < size(result); n++) if (!integer_at(result, n)) add_at(result, n, past);"),
        witness: "integer :: a(2,2) = 1; print *, findloc(a, 5, 1)",
    },
    // UNPACK never steps along VECTOR, and so puts its first element in every place that the mask selects.
    FreshFault {
        name: "unpack-never-advances",
        means: Library(&[
            ("unpack{0,1}", "result, vector, mask, field"),
            ("unpack{0,1}_char", "result, length, vector, mask, field, first, second"),
        ], "array own; long double same[size(vector) * bytes(vector) / sizeof(long double) + 1];
            if (size(vector) > 1) vector = all_as_first(&own, vector, (char *)same); @;"),
        witness: "integer :: a(2) = [1,2]; print *, unpack(a, [.true.,.false.,.true.], 0)",
    },
    // PRODUCT dies of a segmentation fault when DIM is not a constant, and is more than one.
    FreshFault {
        name: "product-along-later-dim-crashes",
        means: Library(&[("{,m,s}product_{i1,i2,i4,i8,r4,r8,r16,c4,c8,c16}", "result, a, dim, mask")],
            "if (integer(dim, 8) > 1) *(volatile char *)0 = 0; @;"),
        witness: "integer :: a(2,2) = 2, d = 2; print *, product(a, d)",
    },
];
