//! The support routines: the main program that reads jobs, and one routine to write each type.
//!
//! They use no operator, so a compiler that gets operators wrong still runs them right.

use super::byte_order::ByteOrder;
use fortsmith_engine::{Case, Dialect, Precision, Type, Value, Width, fixed_form};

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
    pub(crate) byte_order: ByteOrder,
    /// A string is written as the codes of its characters, since its own output would end at a null character.
    pub(crate) writes_codes: bool,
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
/// The length of a string, whose codes follow, one to a line.
pub(super) const CODES: i32 = -6;

/// What a job says about the one after it, as the index of a computed GO TO.
pub(super) const LAST_OF_PASS: i32 = 1;
pub(super) const MORE_IN_PASS: i32 = 2;
/// In place of those two: the job is to write a sample of each type.
pub(super) const SAMPLES: i32 = 3;
/// The whole number that is the sample of each numeric type.
const SAMPLE: i8 = 101;
/// The columns of each number in the first line of a job: of the two that say where to go, and of the others.
pub(super) const ADDRESS_WIDTH: usize = 6;
pub(super) const COUNT_WIDTH: usize = 2;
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
        let keep = |test: &dyn Fn(Type) -> bool| Type::ALL.into_iter().filter(|&ty| test(ty)).collect::<Vec<Type>>();
        let is_quad = |ty: Type| ty.precision() == Some(Precision::Quad);
        let support = |has_generics: bool, outputs: Vec<Type>| Support {
            dialect,
            has_generics,
            inputs: keep(&|ty| dialect.types().contains(&ty) && outputs.contains(&ty)),
            outputs,
            byte_order: ByteOrder::Little,
            writes_codes: false,
            is_replay: false,
        };
        let is_long = |ty: Type| matches!(ty, Type::Integer(Width::Eight) | Type::Logical(Width::Eight));
        vec![
            support(true, keep(&|_| true)),
            support(true, keep(&|ty| !is_quad(ty))),
            support(true, vec![dialect.integer()]),
            support(false, keep(&|ty| !is_quad(ty) && !is_long(ty))),
            support(false, vec![dialect.integer()]),
        ]
    }

    /// These routines, and one to write another type.
    pub(crate) fn writing(&self, ty: Type) -> Support {
        Support { outputs: joined(&self.outputs, &[ty]), ..self.clone() }
    }

    /// These routines, with operands of more types.
    pub(crate) fn reading(&self, types: &[Type]) -> Support {
        Support { inputs: joined(&self.inputs, types), ..self.clone() }
    }

    /// These routines with another way to write a string, if there is one left to try.
    pub(crate) fn with_codes(&self) -> Option<Support> {
        (!self.writes_codes && self.outputs.contains(&Type::Character))
            .then(|| Support { writes_codes: true, ..self.clone() })
    }

    pub(crate) fn with_other_byte_order(&self) -> Support {
        let byte_order = if self.byte_order == ByteOrder::Little { ByteOrder::Big } else { ByteOrder::Little };
        Support { byte_order, ..self.clone() }
    }

    /// What the job [`SAMPLES`] writes, if the compiler stores each type as the engine does.
    pub(crate) fn samples(&self) -> impl Iterator<Item = Value> {
        let string = || Value::Character(if self.writes_codes { b"A z" } else { b"A\0z" }.as_slice().into());
        self.sampled().map(move |ty| if ty == Type::Character { string() } else { Value::whole(ty, SAMPLE) })
    }

    /// The parts of a complex number are real, so a sample of one would tell nothing new, and could only meet a fault.
    fn sampled(&self) -> impl Iterator<Item = Type> {
        self.outputs.iter().copied().filter(|ty| !matches!(ty, Type::Complex(_)))
    }

    /// Whether a keyword alone declares the type, as it does the six of FORTRAN 77.
    pub(crate) fn is_default(&self, ty: Type) -> bool {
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
        let run = "GO TO (2,2,3), KM\n2 JS = KS\nJE = KE\nCALL ZZRUN(JS,JE)\nGO TO 4\n3 CALL ZZSAMP";
        write(&mut source, &format!("PROGRAM ZZMAIN\n{JOB}\n1 CALL ZZGET\n{run}\n4 {end}\nGO TO 1\nEND"));
        self.write_sampler(&mut source);
        self.write_reader(&mut source);
        write(&mut source, &format!("SUBROUTINE ZZNEXT\n{JOB}\nGO TO (1,2,1), KM\n1 RETURN\n2 {end}\nCALL ZZGET\nEND"));
        self.write_routines(&mut source, |ty| self.writer(ty) + "\nCALL ZZNEXT");
        write(&mut source, &format!("SUBROUTINE ZZCNT(K)\nWRITE (6,'(2I12)') {CALL}, K\nEND"));
        if !self.has_generics {
            self.write_untyped(&mut source);
        }
        source
    }

    fn write_sampler(&self, source: &mut String) {
        let (mut declarations, mut statements) = (String::new(), String::new());
        for (ty, k) in self.sampled().map(|ty| (ty, tag(ty))) {
            let (declaration, definition) = match ty {
                Type::Character if self.writes_codes => ("CHARACTER*3".to_owned(), "'A z'".to_owned()),
                Type::Character => ("CHARACTER*3".to_owned(), format!("'A z'\nY{k}(2:2) = CHAR(0)")),
                Type::Logical(_) => (self.exactly(ty), ".TRUE.".to_owned()),
                _ => (self.exactly(ty), SAMPLE.to_string()),
            };
            declarations += &format!("{declaration} Y{k}\n");
            statements += &format!("Y{k} = {definition}\nCALL ZZO{k}(Y{k})\n");
        }
        write(source, &format!("SUBROUTINE ZZSAMP\n{declarations}{statements}END"));
    }

    /// The routine that reads a job, and ends the program when there is none.
    ///
    /// The first line of a job says how many operands of each type follow, each on a line of its own. One READ with
    /// implied DO lists would do, but LFortran gets such a list wrong when it is empty.
    fn write_reader(&self, source: &mut String) {
        let word = self.exactly(WORD);
        let (mut declarations, mut counts, mut loops) = (String::new(), String::new(), String::new());
        for (ty, k) in self.inputs.iter().map(|&ty| (ty, tag(ty))) {
            declarations += &self.pool(ty, &format!("P{k}"), &format!("({COUNT})")).map(|line| line + "\n").concat();
            let read = format!("READ (5,'({}I12)') W{k}", words(ty));
            let statements = match ty {
                Type::Character => format!("READ (5,'(A)') P{k}(I)"),
                Type::Logical(_) => format!("{read}\nP{k}(I) = TRUTH(W{k}(1))"),
                _ if self.transfers(ty) => format!("{read}\nP{k}(I) = TRANSFER(W{k},P{k}(I))"),
                _ if travels_as_bits(ty) => {
                    declarations += &format!("{} X{k}\nEQUIVALENCE (X{k},W{k})\n", self.exactly(ty));
                    format!("{read}\nP{k}(I) = X{k}")
                }
                _ => format!("{read}\nP{k}(I) = W{k}(1)"),
            };
            if ty != Type::Character {
                declarations.insert_str(0, &format!("{word} W{k}({})\n", words(ty)));
            }
            counts += &format!(", N{k}");
            loops += &format!("DO 1{k:02} I = 1, N{k}\n{statements}\n1{k:02} CONTINUE\n");
        }
        let truth = "LOGICAL TRUTH(0:1)\nDATA TRUTH /.FALSE., .TRUE./";
        let heading = format!("READ (5,'(2I{ADDRESS_WIDTH},16I{COUNT_WIDTH})',END=2) KS, KE, KM{counts}");
        write(
            source,
            &format!("SUBROUTINE ZZGET\n{JOB}\n{declarations}{truth}\n{heading}\n{loops}RETURN\n2 STOP\nEND"),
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
            Type::Character if self.writes_codes => {
                let each = "DO 1 I = 1, LEN(X)\nWRITE (6,'(I4)') ICHAR(X(I:I))\n1 CONTINUE";
                format!("WRITE (6,'(2I12)') {CODES}, LEN(X)\n{each}")
            }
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

/// The types of two lists, in the order of [`Type::ALL`].
fn joined(types: &[Type], more: &[Type]) -> Vec<Type> {
    Type::ALL.into_iter().filter(|ty| types.contains(ty) || more.contains(ty)).collect()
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
