//! Twenty faults for `f2018` that can be planted together, and which the rules that join findings have been tried on.

use crate::many::FreshFault;
use crate::many::Means::{Function, Library, Refusal, Source};

#[rustfmt::skip]
pub const SCALAR: [FreshFault; 10] = [
    // SCAN searches from the left whatever BACK is.
    FreshFault {
        name: "scan-ignores-back",
        means: Function(&[("_gfortran_string_scan", "long")], "length, string, count, set, back",
            "back = 0; return @;"),
        witness: "character(3) :: s = 'aba'; print *, scan(s, 'a', .true.)",
    },
    // ADJUSTR moves a string by one place at most, however many blanks end it.
    FreshFault {
        name: "adjustr-moves-one-place",
        means: Library(&[("adjustr", "result, length, string")],
            "long n = (long)length; char *s = string;
            if (n == 0 || s[n - 1] != ' ') { @; return; }
            memmove((char *)result + 1, s, n - 1); *(char *)result = ' ';"),
        witness: "character(3) :: s = 'a'; print *, adjustr(s)",
    },
    // ISHFTC with SIZE clears the bits to the left of those that it rotates.
    FreshFault {
        name: "ishftc-clears-outer-bits",
        means: Function(&[("_gfortran_ishftc4", "int"), ("_gfortran_ishftc8", "long")], "i, shift, width",
            "return (int)width < 64 ? @ & ((1UL << (int)width) - 1) : @;"),
        witness: "integer :: i = 17; print *, ishftc(i, 1, 3)",
    },
    // HYPOT with one zero argument gives the other, and forgets to take off its sign.
    FreshFault {
        name: "hypot-beside-zero-keeps-sign",
        means: Function(&[("hypotf", "float"), ("hypot", "double"), ("hypotq", "__float128")], "x, y",
            "return (x == 0) != (y == 0) ? x + y : @;"),
        witness: "real :: x = -3, y = 0; print *, hypot(x, y)",
    },
    // ERFC of a negative number is that of its magnitude, which is not then taken from two.
    FreshFault {
        name: "erfc-not-reflected",
        means: Function(&[("erfcf", "float"), ("erfc", "double"), ("erfcq", "__float128")], "x",
            "if (x < 0) x = -x; return @;"),
        witness: "real(8) :: d = -1; print *, erfc(d)",
    },
    // MODULO takes the sign of its first argument, as MOD does.
    FreshFault {
        name: "modulo-truncates",
        means: Source("MODULO", "A P", r#""MOD($a{A},$a{P})""#),
        witness: "integer :: i = -7; print *, modulo(p=3, a=i)",
    },
    // SHIFTA shifts in zeros, and not copies of the sign.
    FreshFault {
        name: "shifta-fills-with-zeros",
        means: Source("SHIFTA", "I SHIFT", r#""SHIFTR($a{I},$a{SHIFT})""#),
        witness: "integer :: i = -8; print *, shifta(i, 1)",
    },
    // CEILING is FLOOR and one more, even of a whole number.
    FreshFault {
        name: "ceiling-of-whole-goes-up",
        means: Source("CEILING", "A KIND", r#""(FLOOR($a{A}" . (exists $a{KIND} ? ",$a{KIND}" : "") . ")+1_1)""#),
        witness: "real :: x = 2; print *, ceiling(x), ceiling(x, kind=2)",
    },
    // POPCNT extends the sign of a narrow integer to 64 bits before it counts.
    FreshFault {
        name: "popcnt-extends-sign",
        means: Source("POPCNT", "I", r#""POPCNT(INT($a{I},8))""#),
        witness: "integer(2) :: i = -1; print *, popcnt(i)",
    },
    // MASKR with KIND is refused, as having too many arguments.
    FreshFault {
        name: "maskr-refuses-kind",
        means: Refusal("MASKR", "I KIND", r#"exists $a{KIND} && "MASKR($a{I},$a{KIND},0)""#),
        witness: "integer :: i = 3; print *, maskr(i, 8)",
    },
];

/// gfortran calls its library for MAXVAL and COUNT only with DIM, on an array of rank two or more.
#[rustfmt::skip]
pub const ARRAYS: [FreshFault; 10] = [
    // SUM with both DIM and MASK adds every element.
    FreshFault {
        name: "sum-along-dim-drops-mask",
        means: Source("SUM", "ARRAY DIM MASK", r#"exists $a{DIM} && exists $a{MASK} && "SUM($a{ARRAY},$a{DIM})""#),
        witness: "integer :: a(2,2) = 1; print *, sum(a, 1, a > 1)",
    },
    // NORM2 gives the sum of the squares, without its root.
    FreshFault {
        name: "norm2-omits-root",
        means: Source("NORM2", "X DIM", r#""(NORM2($list)**2)""#),
        witness: "real :: x(2) = [3,4]; print *, norm2(x)",
    },
    // IPARITY joins its elements by inclusive or.
    FreshFault {
        name: "iparity-is-inclusive",
        means: Source("IPARITY", "ARRAY DIM MASK", r#""IANY($list)""#),
        witness: "integer :: a(2) = [3,1]; print *, iparity(a)",
    },
    // MAXVAL of numbers along a dimension starts from zero, and so is never negative.
    FreshFault {
        name: "maxval-along-dim-starts-at-zero",
        means: Library(&[("{,m,s}maxval_{i1,i2,i4,i8,r4,r8,r16}", "result, a, dim, mask")],
            "@; zero_negatives(result);"),
        witness: "integer :: a(2,2) = -1; print *, maxval(a, 1)",
    },
    // COUNT along a dimension stops one element short.
    FreshFault {
        name: "count-along-dim-skips-last",
        means: Library(&[("count_{1,2,4,8}_l", "result, mask, dim")],
            "array own; int d = integer(dim, 8) - 1; if (extent(mask, d) > 0) mask = one_shorter(&own, mask, d); @;"),
        witness: "logical :: m(2,2) = .true.; print *, count(m, 1)",
    },
    // MATMUL takes its terms in pairs, and loses the one left over from an odd number of three or more.
    FreshFault {
        name: "matmul-loses-odd-term",
        means: Library(&[("matmul_{i1,i2,i4,i8,r4,r8,r16,c4,c8,c16,l4,l8}", "result, a, b, tries_blas, limit, gemm")],
            "array left, right; long terms = extent(b, 0);
            if (terms > 1 && terms % 2) {
                a = one_shorter(&left, a, ((array *)a)->rank - 1); b = one_shorter(&right, b, 0);
            }
            @;"),
        witness: "integer :: a(2,3) = 1, b(3) = 1; print *, matmul(a, b)",
    },
    // EOSHIFT fills with zeros or blanks even when BOUNDARY is given.
    FreshFault {
        name: "eoshift-ignores-boundary",
        means: Library(&[
            ("eoshift{0,1,2,3}_{4,8}", "result, a, shift, boundary, dim"),
            ("eoshift{0,1,2,3}_{4,8}_char", "result, length, a, shift, boundary, dim, first, second"),
            ("eoshift{0,2}_{1,2}", "result, a, shift, boundary, dim"),
            ("eoshift{0,2}_{1,2}_char", "result, length, a, shift, boundary, dim, first, second"),
        ], "boundary = 0; @;"),
        witness: "integer :: a(3) = [1,2,3]; print *, eoshift(a, 1, 9)",
    },
    // CSHIFT by an array of shifts moves every line by the first of them.
    FreshFault {
        name: "cshift-repeats-first-shift",
        means: Library(&[
            ("cshift1_{4,8}", "result, a, shift, dim"),
            ("cshift1_{4,8}_char", "result, length, a, shift, dim, first"),
        ], "array own; long same[size(shift) + 1];
            if (size(shift) > 1) shift = all_as_first(&own, shift, (char *)same); @;"),
        witness: "integer :: a(2,2) = reshape([1,2,3,4], [2,2]); print *, cshift(a, [0,1])",
    },
    // PACK under an array mask fills the rest of its result from the start of VECTOR, and not from the same places.
    FreshFault {
        name: "pack-pads-from-vector-start",
        means: Library(&[
            ("pack", "result, a, mask, vector"),
            ("pack_char", "result, length, a, mask, vector, first, second"),
        ], "array own; if (vector) vector = starting_after(&own, vector, mask); @;"),
        witness: "integer :: a(2) = [1,2]; print *, pack(a, a > 1, [7,8,9])",
    },
    // SPREAD of an array aborts when it is to make no copies.
    FreshFault {
        name: "spread-of-no-copies-aborts",
        means: Library(&[
            ("spread", "result, a, dim, copies"),
            ("spread_char", "result, length, a, dim, copies, first"),
        ], "if (integer(copies, 8) <= 0) abort(); @;"),
        witness: "integer :: a(2) = 1, n = 0; print *, spread(a, 1, n)",
    },
];
