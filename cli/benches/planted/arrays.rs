//! Ten faults in gfortran's arrays. They were written before the array generator's output had been seen, and must not
//! be fitted to it: a miss is news about the generator.

use std::path::{Path, PathBuf};

pub struct ArrayFault {
    pub name: &'static str,
    means: Means,
    /// Statements that print something else under the fault, which shows that it has been planted.
    pub witness: &'static str,
}

enum Means {
    /// A Perl substitution on the source, in either form.
    Source(&'static str),
    /// Routines of the run-time library, each with names for its parameters, and the C that stands for them all.
    ///
    /// In a routine's name `{a,b}` is each of its choices. `#` is each integer kind, there and in the C. `@` calls the
    /// real routine with the parameters as they then stand. Every parameter is passed as a word, so a list may end
    /// with lengths that only the routines for strings have.
    Library(&'static [(&'static str, &'static str)], &'static str),
}

use Means::{Library, Source};

#[rustfmt::skip]
pub const FAULTS: [ArrayFault; 10] = [
    ArrayFault {
        name: "back-keeps-first-tie",
        means: Library(&[
            ("{max,min}loc0_{4,8}_{i1,i2,i4,i8,r4,r8,r16,s1}", "result, a, back, length"),
            ("{m,s}{max,min}loc0_{4,8}_{i1,i2,i4,i8,r4,r8,r16,s1}", "result, a, mask, back, length"),
            ("{max,min}loc1_{4,8}_{i1,i2,i4,i8,r4,r8,r16,s1}", "result, a, dim, back, length"),
            ("{m,s}{max,min}loc1_{4,8}_{i1,i2,i4,i8,r4,r8,r16,s1}", "result, a, dim, mask, back, length"),
            ("findloc0_{i1,i2,i4,i8,s1}", "result, a, value, back, length, other"),
            ("{m,s}findloc0_{i1,i2,i4,i8,s1}", "result, a, value, mask, back, length, other"),
            ("findloc1_{i1,i2,i4,i8,s1}", "result, a, value, dim, back, length, other"),
            ("{m,s}findloc1_{i1,i2,i4,i8,s1}", "result, a, value, dim, mask, back, length, other"),
        ], "back = 0; @;"),
        witness: "integer :: a(2,2) = 7; print *, maxloc(a, dim=1, back=.true.)",
    },
    ArrayFault {
        name: "mask-of-kind-2-or-8-misread",
        means: Library(&[
            ("{pack,unpack0,unpack1}", "result, a, mask, other"),
            ("{pack,unpack0,unpack1}_char", "result, length, a, mask, other, first, second"),
            ("m{sum,product,maxval,minval}_{i1,i2,i4,i8,r4,r8,r16}", "result, a, dim, mask"),
            ("m{iall,iany,iparity}_i#", "result, a, dim, mask"),
            ("m{max,min}loc0_{4,8}_{i1,i2,i4,i8,r4,r8,r16,s1}", "result, a, mask, back, length"),
            ("m{max,min}loc1_{4,8}_{i1,i2,i4,i8,r4,r8,r16,s1}", "result, a, dim, mask, back, length"),
            ("{count_#_l,all_l#,any_l#}", "result, mask, dim"),
        ], "if (bytes(mask) == 2 || bytes(mask) == 8) mask = half_as_wide(mask); @;"),
        witness: "logical(8) :: m(3) = .true.; integer :: a(3) = [1,2,3]; print *, pack(a, m)",
    },
    ArrayFault {
        name: "negative-cshift-one-too-far",
        means: Library(&[
            ("cshift0_#", "result, a, shift, dim"),
            ("cshift0_#_char", "result, length, a, shift, dim, first"),
        ], "long farther = integer(shift, #) - 1; if (farther < -1) shift = &farther; @;"),
        witness: "integer :: a(3) = [1,2,3]; print *, cshift(a, -1)",
    },
    ArrayFault {
        name: "source-stride-ignored",
        means: Library(&[
            ("spread", "result, a, dim, copies"),
            ("spread_char", "result, length, a, dim, copies, first"),
            ("matmul_{i1,i2,i4,i8,r4,r8,r16,c4,c8,c16,l4,l8}", "result, a, b, tries_blas, limit, gemm"),
            ("reshape{,_4,_8,_r4,_r8,_r16,_c4,_c8,_c16}", "result, a, shape, pad, order"),
        ], "a = without_stride(a); @;"),
        witness: "integer :: a(3) = [1,2,3]; print *, spread(a(1:3:2), 1, 2)",
    },
    ArrayFault {
        name: "empty-pack-has-one-element",
        means: Library(&[
            ("pack{,_s}", "result, a, mask, vector"),
            ("pack{,_s}_char", "result, length, a, mask, vector, first, second"),
        ], "int is_new = !has_storage(result); @; if (is_new && size(result) == 0) one_element(result);"),
        witness: "integer :: a(3) = [1,2,3]; print *, size(pack(a, a > 5))",
    },
    ArrayFault {
        name: "eoshift-leaves-last-unwritten",
        means: Library(&[
            ("eoshift{0,2}_#", "result, a, shift, boundary, dim"),
            ("eoshift{0,2}_#_char", "result, length, a, shift, boundary, dim, first, second"),
        ], "if (integer(shift, #) <= 0 || size(a) == 0 || bytes(a) == 0) { @; return; }
            if (!has_storage(result)) { @; move_all_but_last(result); return; }
            char before[bytes(a)]; memcpy(before, last(result), bytes(a)); @; memcpy(last(result), before, bytes(a));"),
        witness: "integer :: a(3) = [1,2,3], b(3) = 9; b = eoshift(a, 1); print *, b",
    },
    ArrayFault {
        name: "odd-result-stored-in-pairs",
        means: Library(&[
            ("{unpack0,unpack1,spread,spread_scalar,cshift0_#,cshift1_{4,8}}", "result, a, second, third"),
            ("reshape{,_4,_8,_r4,_r8,_r16,_c4,_c8,_c16}", "result, a, shape, pad, order"),
        ], "int is_given = has_storage(result); @; if (is_given && size(result) % 2) store_past_last(result);"),
        witness: "integer :: a(3) = [1,2,3], b(4) = 9; b(1:3) = cshift(a, 1); print *, b",
    },
    ArrayFault {
        name: "reshape-ignores-order",
        means: Library(&[
            ("reshape{,_4,_8,_r4,_r8,_r16,_c4,_c8,_c16}", "result, a, shape, pad, order"),
            ("reshape_char", "result, length, a, shape, pad, order, first, second"),
        ], "order = 0; @;"),
        witness: "integer :: a(4) = [1,2,3,4]; print *, reshape(a, [2,2], order=[2,1])",
    },
    ArrayFault {
        name: "last-string-ends-blank",
        means: Library(&[
            ("{pack,unpack0,unpack1,spread,reshape}_char", "result, length, a, b, c, d, e, f"),
        ], "@; if (size(result) > 0 && bytes(result) > 1) last(result)[bytes(result) - 1] = ' ';"),
        witness: "character(2) :: s(2) = ['ab','cd']; print *, spread(s, 1, 2)",
    },
    ArrayFault {
        name: "lower-bound-loses-sign",
        means: Source(r"s/\bLBOUND(\((?:[^()']++|'[^']*+'|(?1))*+\))/ABS(LBOUND$1)/gi"),
        witness: "integer :: a(-2:1) = 0; print *, lbound(a)",
    },
];

impl ArrayFault {
    /// Writes a command that is gfortran with this fault.
    pub fn wrapper(&self, folder: &Path) -> PathBuf {
        let (mut c, mut wraps) = (include_str!("arrays.h").to_owned(), String::new());
        let (substitution, routines, body) = match self.means {
            Source(substitution) => (substitution, &[][..], ""),
            Library(routines, body) => ("", routines, body),
        };
        let mut wrapped = std::collections::BTreeSet::new();
        for (pattern, parameters) in routines {
            let signature = format!("(void *{})", parameters.replace(", ", ", void *"));
            for kind in ["1", "2", "4", "8"] {
                for name in choices(&format!("_gfortran_{}", pattern.replace('#', kind))) {
                    if wrapped.insert(name.clone()) {
                        let body = body.replace('#', kind).replace('@', &format!("__real_{name}({parameters})"));
                        c += &format!("void __real_{name}{signature};\nvoid __wrap_{name}{signature} {{ {body} }}\n");
                        wraps += &format!(" -Wl,--wrap={name}");
                    }
                }
            }
        }
        crate::planted::gfortran_with(folder, substitution, &c, &wraps)
    }
}

/// Every name that a pattern stands for. The innermost braces are opened first, so a name may come twice.
pub fn choices(pattern: &str) -> Vec<String> {
    let Some((before, rest)) = pattern.rsplit_once('{') else { return vec![pattern.to_owned()] };
    let (inside, after) = rest.split_once('}').expect("each brace is closed");
    inside.split(',').flat_map(|choice| choices(&format!("{before}{choice}{after}"))).collect()
}
