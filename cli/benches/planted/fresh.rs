//! Twenty faults for `f2018`, ten in scalar operations and ten in arrays, which can all be planted together. They were
//! written without sight of the code that names and joins findings, and must not be fitted to it.

use std::path::{Path, PathBuf};

pub struct FreshFault {
    pub name: &'static str,
    means: Means,
    /// Statements that print something else under the fault, or are refused, or crash.
    pub witness: &'static str,
}

enum Means {
    /// An intrinsic, the keywords of its arguments in order, and Perl that gives the text to put for a reference to it.
    ///
    /// `%a` holds the arguments by keyword, and `$list` as written. A false result leaves the reference alone. So does
    /// a text that reads no variable, since a wrong constant could make a valid program invalid.
    Source(&'static str, &'static str, &'static str),
    /// A rewriting like `Source` that the compiler is meant to refuse, and so is made in constant expressions too.
    Refusal(&'static str, &'static str, &'static str),
    /// Routines of the run-time library, each with names for its parameters, and the C that stands for them all.
    ///
    /// In a routine's name `{a,b}` is each of its choices. `@` calls the real routine with the parameters as they then
    /// stand. Every parameter is passed as a word.
    Library(&'static [(&'static str, &'static str)], &'static str),
    /// Functions by their full names, each with the one C type of its result and parameters; names for the parameters;
    /// and the C that stands for them all, with `@` as in `Library`.
    Function(&'static [(&'static str, &'static str)], &'static str, &'static str),
}

use Means::{Function, Library, Refusal, Source};

use crate::arrays::choices;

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

/// Perl that joins continued lines, in either form, and defines `plant`, which rewrites the references to an intrinsic.
const REWRITER: &str = r#"
our (%a, $list, %is_constant);
my $string = qr/'[^'\n]*+'|"[^"\n]*+"/;
my $group = qr/([(\[](?:[^()\[\]'"\n]++|$string|(?-1))*+[)\]])/;
my $item = qr/(?:[^,()\[\]'"\n]++|$string|$group)++/;
my $inquiry = qr/KIND|LEN|SIZE|SHAPE|[LU]BOUND|RANK|HUGE|TINY|EPSILON|DIGITS|PRECISION|RANGE|RADIX
    |M(?:IN|AX)EXPONENT|BIT_SIZE|STORAGE_SIZE|NEW_LINE/xi;

# Empty lines stand for those that are joined, so that messages keep their line numbers.
s{^(?:.*(?:\n {5}(?=&)|&\n))+.*}{
    my $statement = $&;
    my $joined = $statement =~ s/&\n *&?|\n {5}&//g;
    $statement . "\n" x $joined
}gme;

sub items { my ($text, @items) = @_; push @items, $& while $text =~ /$item/g; @items }

# Named constants, and the indices of implied DOs.
for my $line (split /\n/) {
    if ($line =~ /^\s*PARAMETER\s*\((.*)\)/i or $line =~ /,\s*PARAMETER\b.*?::(.*)/i) {
        /(\w+)/ and $is_constant{uc $1} = 1 for items($1);
    }
    $is_constant{uc $1} = 1 while $line =~ /(?:,|::)\s*(\w+)\s*=(?=$item,(?!\s*\w+\s*=[^=])$item(?:,$item)?\))/g;
}

# A variable has one or two letters and perhaps a number, or is one of the harness's, with ZZ in its name.
sub reads_variable {
    my ($text) = @_;
    $text =~ s/$string|\b$inquiry\s*$group|\.[A-Z]+\.|%\w+|\w+\s*=(?!=)/ /gi;
    grep { !$is_constant{uc $_} } $text =~ /(?<![\w.])(?:[A-Z]{1,2}\d*|[A-Z]ZZ\w+)\b/gi
}

sub plant {
    my ($text, $name, $keywords, $is_refusal, $rewrite) = @_;
    $text =~ s{(?:$string|!.*)(*SKIP)(*FAIL)|\b($name)\s*$group}{
        my ($written, $inside) = ($1, substr($2, 1, -1));
        local $list = plant($inside, $name, $keywords, $is_refusal, $rewrite);
        my @keywords = split ' ', $keywords;
        local %a = map { /^\s*(\w+)\s*=(?!=)(.*)/ ? (uc $1, $2) : (shift @keywords, $_) } items($list);
        my $new = $rewrite->();
        $new && ($is_refusal || reads_variable($new)) ? $new : "$written($list)"
    }gier
}
"#;

/// Writes a command that is gfortran with these faults.
pub fn wrapper<'a>(folder: &Path, faults: impl IntoIterator<Item = &'a FreshFault>) -> PathBuf {
    let (mut perl, mut wraps) = (REWRITER.to_owned(), String::new());
    let mut c = concat!(include_str!("arrays.h"), include_str!("fresh.h")).to_owned();
    let mut wrap = |name: &str, result: &str, each: &str, parameters: &str, body: &str| {
        let signature = format!("({each} {})", parameters.replace(", ", &format!(", {each} ")));
        let body = body.replace('@', &format!("__real_{name}({parameters})"));
        c += &format!("{result} __real_{name}{signature};\n{result} __wrap_{name}{signature} {{ {body} }}\n");
        wraps += &format!(" -Wl,--wrap={name}");
    };
    for fault in faults {
        match fault.means {
            Source(name, keywords, text) | Refusal(name, keywords, text) => {
                let is_refusal = u8::from(matches!(fault.means, Refusal(..)));
                perl += &format!("$_ = plant($_, '{name}', '{keywords}', {is_refusal}, sub {{ {text} }});\n");
            }
            Library(routines, body) => {
                for (pattern, parameters) in routines {
                    for name in choices(&format!("_gfortran_{pattern}")) {
                        wrap(&name, "void", "void *", parameters, body);
                    }
                }
            }
            Function(functions, parameters, body) => {
                for (name, of_all) in functions {
                    wrap(name, of_all, of_all, parameters, body);
                }
            }
        }
    }
    crate::planted::gfortran_with(folder, &perl, &c, &wraps)
}
