//! The functions of bits, against the model of F2018 16.3 written out as a list of bits; and the functions that ask about
//! the models of 16.4, against the figures of IEEE 754.

use crate::check::{expressions_in, integers};

/// The bits of an integer of 16, with bit 0 first.
fn bits(number: i16) -> Vec<bool> {
    (0..16).map(|position| i32::from(number).rem_euclid(65536) / 2_i32.pow(position) % 2 == 1).collect()
}

/// The integer of 16 bits whose bit at each position is given.
fn integer(bit: impl Fn(usize) -> bool) -> String {
    let weight = |position: usize| if position == 15 { -32768 } else { 2_i32.pow(position as u32) };
    format!("INTEGER*2 {}", (0..16).filter(|&position| bit(position)).map(weight).sum::<i32>())
}

fn truth(holds: bool) -> String {
    format!("LOGICAL*4 .{}.", if holds { "TRUE" } else { "FALSE" })
}

fn count(number: usize) -> String {
    format!("INTEGER*4 {number}")
}

#[test]
fn each_function_of_bits_follows_the_model() {
    let mut table = String::new();
    for (first, second) in [(0x1A6C, 0x0F35), (-0x2B4B, 0x7001), (0x0051, -2), (7, 7), (0, 1)] {
        let (i, j) = (bits(first), bits(second));
        let at = |position: i32| usize::try_from(position).ok().and_then(|own| i.get(own)) == Some(&true);
        let both: Vec<bool> = [j.clone(), i.clone()].concat();
        let order = i.iter().rev().cmp(j.iter().rev());
        let ones = i.iter().filter(|&&bit| bit).count();
        for (expression, expected) in [
            ("NOT(I)", integer(|k| !i[k])),
            ("IAND(I,J)", integer(|k| i[k] && j[k])),
            ("IOR(I,J)", integer(|k| i[k] || j[k])),
            ("IEOR(I,J)", integer(|k| i[k] != j[k])),
            ("IANY([I,J])", integer(|k| i[k] || j[k])),
            ("MERGE_BITS(I,J,255_2)", integer(|k| if k < 8 { i[k] } else { j[k] })),
            ("ISHFT(I,3)", integer(|k| at(k as i32 - 3))),
            ("ISHFT(I,-5)", integer(|k| at(k as i32 + 5))),
            ("SHIFTL(I,7)", integer(|k| at(k as i32 - 7))),
            ("SHIFTR(I,2)", integer(|k| at(k as i32 + 2))),
            ("SHIFTA(I,4)", integer(|k| i[(k + 4).min(15)])),
            ("DSHIFTL(I,J,5)", integer(|k| both[k + 11])),
            ("DSHIFTR(I,J,5)", integer(|k| both[k + 5])),
            ("ISHFTC(I,5)", integer(|k| i[(k + 11) % 16])),
            ("ISHFTC(I,-3)", integer(|k| i[(k + 3) % 16])),
            ("ISHFTC(I,2,7)", integer(|k| if k < 7 { i[(k + 5) % 7] } else { i[k] })),
            ("IBSET(I,2)", integer(|k| i[k] || k == 2)),
            ("IBCLR(I,4)", integer(|k| i[k] && k != 4)),
            ("IBITS(I,3,6)", integer(|k| k < 6 && i[k + 3])),
            ("BTEST(I,2)", truth(i[2])),
            ("BGE(I,J)", truth(order.is_ge())),
            ("BGT(I,J)", truth(order.is_gt())),
            ("BLE(I,J)", truth(order.is_le())),
            ("BLT(I,J)", truth(order.is_lt())),
            ("POPCNT(I)", count(ones)),
            ("POPPAR(I)", count(ones % 2)),
            ("LEADZ(I)", count(i.iter().rev().take_while(|&&bit| !bit).count())),
            ("TRAILZ(I)", count(i.iter().take_while(|&&bit| !bit).count())),
        ] {
            table += &format!("{expression}; I={first}_2; J={second}_2 => {expected}\n");
        }
    }
    expressions_in("f2018", &table);
    integers("k = 255; call mvbits(20,2,3,k,4); print *, k => 223");
}

#[test]
fn the_inquiries_give_the_figures_of_each_format() {
    let mut table = String::new();
    // Digits, the least and the greatest exponent, the decimal precision and range, and bits.
    for (x, figures) in [
        ("1.0", [24, -125, 128, 6, 37, 32]),
        ("1D0", [53, -1021, 1024, 15, 307, 64]),
        ("1.0_16", [113, -16381, 16384, 33, 4931, 128]),
    ] {
        let names = ["DIGITS", "MINEXPONENT", "MAXEXPONENT", "PRECISION", "RANGE", "STORAGE_SIZE"];
        table.extend(names.iter().zip(figures).map(|(name, figure)| format!("{name}({x}) => INTEGER*4 {figure}\n")));
        table += &format!("EXPONENT(EPSILON({x})) => INTEGER*4 {}\n", 2 - figures[0]);
    }
    for (kind, digits, range) in [(1, 7, 2), (2, 15, 4), (4, 31, 9), (8, 63, 18)] {
        table += &format!("DIGITS(1_{kind}) => INTEGER*4 {digits}\nRANGE(1_{kind}) => INTEGER*4 {range}\n");
    }
    expressions_in("f2018", &table);
}

#[test]
fn the_other_exact_functions_of_fortran_2018() {
    expressions_in(
        "f2018",
        "
        ADJUSTL('  a b ')                       => CHARACTER*6 'a b   '
        SCAN('abcabc','cb')                     => INTEGER*4 2
        SCAN('abcabd','cb',.TRUE.)              => INTEGER*4 5
        VERIFY('abcab','ab')                    => INTEGER*4 3
        VERIFY('ab','ba')                       => INTEGER*4 0
        SELECTED_CHAR_KIND('default ')          => INTEGER*4 1
        SELECTED_CHAR_KIND('NONE')              => INTEGER*4 -1
        SELECTED_REAL_KIND(6,RADIX=2)           => INTEGER*4 4
        SELECTED_REAL_KIND(6,RADIX=3)           => INTEGER*4 -5
        MODULO(-7,3)                            => INTEGER*4 2
        MODULO(-8,-5)                           => INTEGER*4 -3
        MODULO(-17,5)                           => INTEGER*4 3
        MODULO(7.5,-2.)                         => REAL*4 -0.5
        MODULO(7.5,2.)                          => REAL*4 1.5
        MODULO(4.,-2.)                          => REAL*4 0
        OUT_OF_RANGE(127.6,1_1)                 => LOGICAL*4 .FALSE.
        OUT_OF_RANGE(127.6,1_1,.TRUE.)          => LOGICAL*4 .TRUE.
        MAXVAL([REAL::])                        => REAL*4 -3.4028235E38
        ",
    );
    integers(
        "print *, reshape([1,2],[7],pad=[7,8,9]) => 1 2 7 8 9 7 8
        integer :: v(2,2,2)=reshape([1,2,3,4,5,6,7,8],[2,2,2]); print *, cshift(v,reshape([0,1,1,0],[2,2]),2) => 1 4 3 2 7 6 5 8
        integer, parameter :: c(0:1,2)=reshape([1,2,3,4],[2,2]); integer v(c(1,2)); print *, size(v) => 4",
    );
}
