//! The support routines: the main program that reads jobs, and one routine to write each type.
//!
//! They use no operator, so a compiler that gets operators wrong still runs them right.

use fortsmith_engine::{Case, Dialect, Precision, Type, Width, fixed_form};

/// Which support routines a compiler gets.
#[derive(Clone, Debug)]
pub(crate) struct Support {
    pub(crate) dialect: Dialect,
    /// The compiler knows Fortran 90, so a generic name tells the type of each item.
    pub(crate) has_generics: bool,
    /// The types that operands may have.
    pub(crate) inputs: Vec<Type>,
    /// The types that can be written.
    pub(crate) outputs: Vec<Type>,
    /// The routines are those of a reproducer.
    pub(super) is_replay: bool,
}

/// What starts a record, besides a type's place in [`Type::ALL`].
pub(super) const END_OF_JOB: i32 = -1;
pub(super) const CALL: i32 = -2;
pub(super) const UNTYPED: i32 = -3;
/// The type, length and shape of an array, whose elements follow.
pub(super) const ARRAY: i32 = -4;
/// The same for an output item, which is read back with rank 1.
pub(super) const ITEM_READ_BACK: i32 = -5;

/// What a job says about the one after it, as the index of a computed GO TO.
pub(super) const LAST_OF_PASS: i32 = 1;
pub(super) const MORE_IN_PASS: i32 = 2;
const JOB: &str = "COMMON /ZZJ/ KS, KE, KM";

const WORD: Type = Type::Integer(Width::Four);
const COUNT: usize = Case::OPERANDS_PER_TYPE;

pub(super) fn tag(ty: Type) -> usize {
    Type::ALL.iter().position(|&known| known == ty).unwrap_or(0)
}

/// The four-byte words that carry one datum. Narrow integers and logicals travel by value in one.
pub(super) fn words(ty: Type) -> usize {
    if ty.is_logical() { 1 } else { ty.bytes().div_ceil(4) }
}

fn travels_as_bits(ty: Type) -> bool {
    !ty.is_logical() && ty.bytes() >= 4
}

impl Support {
    /// From the richest to the plainest.
    pub(crate) fn candidates(dialect: Dialect) -> Vec<Support> {
        let standard = Dialect::F77.with_sizes_of(dialect).types();
        let keep = |test: &dyn Fn(Type) -> bool| Type::ALL.into_iter().filter(|&ty| test(ty)).collect::<Vec<Type>>();
        let is_quad = |ty: Type| ty.precision() == Some(Precision::Quad);
        let support = |has_generics: bool, outputs: Vec<Type>| Support {
            dialect,
            has_generics,
            inputs: keep(&|ty| standard.contains(&ty) || (dialect.types().contains(&ty) && outputs.contains(&ty))),
            outputs,
            is_replay: false,
        };
        vec![
            support(true, keep(&|_| true)),
            support(true, keep(&|ty| !is_quad(ty))),
            support(true, standard.clone()),
            // For a compiler in which DOUBLE PRECISION is REAL by another name.
            support(true, keep(&|ty| standard.contains(&ty) && ty != dialect.double())),
            support(
                false,
                keep(&|ty| !is_quad(ty) && !matches!(ty, Type::Integer(Width::Eight) | Type::Logical(Width::Eight))),
            ),
            support(false, standard.clone()),
        ]
    }

    /// These routines, and those for one more type.
    pub(crate) fn with_type(&self, ty: Type) -> Support {
        let with = |types: &[Type]| Type::ALL.into_iter().filter(|own| *own == ty || types.contains(own)).collect();
        let inputs = if self.dialect.types().contains(&ty) { with(&self.inputs) } else { self.inputs.clone() };
        Support { inputs, outputs: with(&self.outputs), ..self.clone() }
    }

    /// Whether a keyword alone declares the type, as it does the six of FORTRAN 77.
    fn is_default(&self, ty: Type) -> bool {
        Dialect::F77.with_sizes_of(self.dialect).types().contains(&ty)
    }

    /// Whether a type's bits are copied by TRANSFER. Only the default types may share storage with an integer.
    fn transfers(&self, ty: Type) -> bool {
        self.has_generics && travels_as_bits(ty) && !self.is_default(ty)
    }

    /// A declaration whose size no flag changes.
    pub(super) fn exactly(&self, ty: Type) -> String {
        let by_digits = |precision: Precision| format!("SELECTED_REAL_KIND({})", (precision.digits() - 1) * 3 / 10);
        match ty {
            Type::Character => "CHARACTER*(*)".to_owned(),
            _ if !self.has_generics && self.is_replay => self.dialect.declaration(ty),
            _ if !self.has_generics => ty.to_string(),
            Type::Integer(width) | Type::Logical(width) => {
                format!("{}(SELECTED_INT_KIND({}))", ty.keyword(), width.largest().ilog10())
            }
            Type::Real(precision) | Type::Complex(precision) => format!("{}({})", ty.keyword(), by_digits(precision)),
        }
    }

    /// The type of an operand, as an entry has it.
    pub(super) fn operand_declaration(&self, ty: Type) -> String {
        if ty == Type::Character {
            format!("CHARACTER*{}", Case::OPERAND_LENGTH)
        } else if self.is_default(ty) {
            self.dialect.declaration(ty)
        } else {
            self.exactly(ty)
        }
    }

    /// The declaration of the common block that holds the operands of one type, with these members.
    pub(super) fn pool(&self, ty: Type, members: &str, bounds: &str) -> [String; 2] {
        let declaration = self.operand_declaration(ty);
        [format!("{declaration} {members}{bounds}"), format!("COMMON /ZZP{}/ {members}", tag(ty))]
    }

    /// What a unit that writes results must say first.
    pub(super) fn prelude(&self) -> Option<&'static str> {
        if self.has_generics { Some("USE ZZM") } else { (!self.is_replay).then_some("CHARACTER*100 CZZ") }
    }

    /// The module that gives the routines one generic name.
    pub(super) fn interface(&self, source: &mut String) {
        let routine = |&ty: &Type| {
            [format!("SUBROUTINE ZZO{}(X)", tag(ty)), format!("{} X", self.exactly(ty)), "END SUBROUTINE".to_owned()]
        };
        let lines = ["MODULE ZZM", "INTERFACE ZZOUT"]
            .map(String::from)
            .into_iter()
            .chain(self.outputs.iter().flat_map(routine))
            .chain(["END INTERFACE", "END MODULE"].map(String::from));
        lines.filter(|_| self.has_generics).for_each(|line| fixed_form(source, None, &line));
    }

    pub(crate) fn source(&self) -> String {
        let mut source = String::new();
        let end = format!("WRITE (6,'(I12)') {END_OF_JOB}");
        let run = "JS = KS\nJE = KE\nCALL ZZRUN(JS,JE)";
        write(&mut source, &format!("PROGRAM ZZMAIN\n{JOB}\n1 CALL ZZGET\n{run}\n{end}\nGO TO 1\nEND"));
        self.write_reader(&mut source);
        write(&mut source, &format!("SUBROUTINE ZZNEXT\n{JOB}\nGO TO (1,2), KM\n1 RETURN\n2 {end}\nCALL ZZGET\nEND"));
        self.write_routines(&mut source, |ty| self.writer(ty) + "\nCALL ZZNEXT");
        write(&mut source, &format!("SUBROUTINE ZZCNT(K)\nWRITE (6,'(2I12)') {CALL}, K\nEND"));
        if !self.has_generics {
            self.write_untyped(&mut source);
        }
        source
    }

    /// The routine that reads a job, and ends the program when there is none.
    fn write_reader(&self, source: &mut String) {
        let word = self.exactly(WORD);
        let (mut declarations, mut read, mut copies) = (String::new(), String::new(), String::new());
        for (ty, k) in self.inputs.iter().map(|&ty| (ty, tag(ty))) {
            declarations += &self.pool(ty, &format!("P{k}"), &format!("({COUNT})")).map(|line| line + "\n").concat();
            let each = words(ty);
            let copy = match ty {
                Type::Character => format!("READ (5,'(A)') P{k}(I)"),
                Type::Logical(_) => format!("P{k}(I) = TRUTH(W{k}(1,I))"),
                _ if self.transfers(ty) => format!("P{k}(I) = TRANSFER(W{k}(:,I),P{k}(I))"),
                _ if travels_as_bits(ty) => {
                    declarations += &format!("{} X{k}({COUNT})\nEQUIVALENCE (X{k},W{k})\n", self.exactly(ty));
                    format!("P{k}(I) = X{k}(I)")
                }
                _ => format!("P{k}(I) = W{k}(1,I)"),
            };
            read += &format!(", N{k}");
            if ty != Type::Character {
                declarations += &format!("{word} W{k}({each},{COUNT})\n");
                read += &format!(", ((W{k}(J,I), J=1,{each}), I=1,N{k})");
            }
            copies += &format!("DO 1{k:02} I = 1, N{k}\n{copy}\n1{k:02} CONTINUE\n");
        }
        // At the end of the input, gfortran still runs the implied DO lists, so the counts must have values.
        let counts = self.inputs.iter().map(|&ty| format!("N{}", tag(ty))).collect::<Vec<_>>().join(",");
        let counts = format!("DATA {counts} /{}*0/", self.inputs.len());
        let truth = "LOGICAL TRUTH(0:1)\nDATA TRUTH /.FALSE., .TRUE./";
        write(
            source,
            &format!(
                "SUBROUTINE ZZGET\n{JOB}\n{declarations}{truth}\n{counts}\nREAD (5,'(16I12)',END=2) KS, KE, KM{read}\n{copies}RETURN\n2 STOP\nEND"
            ),
        );
    }

    fn write_routines(&self, source: &mut String, body: impl Fn(Type) -> String) {
        self.outputs.iter().for_each(|&ty| {
            write(source, &format!("SUBROUTINE ZZO{}(X)\n{} X\n{}\nEND", tag(ty), self.exactly(ty), body(ty)))
        });
    }

    fn writer(&self, ty: Type) -> String {
        let (k, word) = (tag(ty), self.exactly(WORD));
        match ty {
            Type::Character => format!("WRITE (6,'(2I12/A)') {k}, LEN(X), X"),
            Type::Logical(_) => format!("N = 0\nIF (X) N = 1\nWRITE (6,'(2I12)') {k}, N"),
            _ if self.transfers(ty) => {
                format!("{word} W({})\nW = TRANSFER(X,W)\nWRITE (6,'(9I12)') {k}, W", words(ty))
            }
            _ if travels_as_bits(ty) => format!(
                "{} Y\n{word} W({})\nEQUIVALENCE (Y,W)\nY = X\nWRITE (6,'(9I12)') {k}, W",
                self.exactly(ty),
                words(ty)
            ),
            _ => format!("N = X\nWRITE (6,'(2I12)') {k}, N"),
        }
    }

    /// FORTRAN 77 has no generic names. An item is written unformatted to unit 7, whose record gives its
    /// size and its bits, and list-directed to `T`, whose text gives the rest of its type.
    fn write_untyped(&self, source: &mut String) {
        let sizes = "CHARACTER*(*) T\nCHARACTER B(32)\nDIMENSION NS(6)\nDATA NS /32,16,8,4,2,1/";
        let read = "DO 1 K = 1, 6\nREWIND 7\nREAD (7,ERR=1,END=1) (B(I), I=1,NS(K))\nGO TO 2\n1 CONTINUE";
        write(
            source,
            &format!(
                "SUBROUTINE ZZREC(T)\n{sizes}\n{read}\n2 WRITE (6,'(34I12)') {UNTYPED}, NS(K), (ICHAR(B(I)), I=1,NS(K))\nWRITE (6,'(A)') T\nREWIND 7\nCALL ZZNEXT\nEND"
            ),
        );
    }

    /// The routines of a reproducer, which writes only these types.
    pub(super) fn for_replay(&self, dialect: Dialect, has_generics: bool, outputs: Vec<Type>) -> Support {
        Support { is_replay: true, dialect, has_generics, outputs, ..self.clone() }
    }

    /// The routines that write results, and no main program. A user's own program is linked with them.
    pub(super) fn writers(&self) -> String {
        let mut source = String::new();
        self.write_routines(&mut source, |ty| self.writer(ty));
        source
    }
}

/// Appends statements, one to a line, each perhaps led by its label.
pub(super) fn write(source: &mut String, statements: &str) {
    for statement in statements.lines() {
        match statement.split_once(' ').and_then(|(label, rest)| Some((label.parse().ok()?, rest))) {
            Some((label, rest)) => fixed_form(source, Some(label), rest),
            None => fixed_form(source, None, statement),
        }
    }
}
