//! Finds out how precisely a compiler computes, by observing small cases.
//!
//! Excess precision and flushed subnormal numbers widen the permitted results. Assuming them would blunt the judge
//! for every compiler, and ignoring them would accuse some falsely, so each command is asked.

use super::{Observation, Ran, observe};
use crate::common::Result;
use crate::compiler::{Command, Compiler, Facilities, Patience, Stop};
use crate::emit::Entry;
use fortsmith_engine::{Case, Dialect, Environment, Precision, Processor, Real, Type, Value};

impl Compiler {
    /// Identifies the compiler, builds the support routines with it, and probes it.
    ///
    /// `dialect` must have every type that the cases will use.
    pub fn probe(command: Command, dialect: Dialect, stop: &Stop) -> Result<Compiler> {
        let mut compiler = Compiler::start(command, dialect, stop)?;
        compiler.probe_arithmetic(dialect)?;
        if dialect.holds_fortran_2018() {
            compiler.probe_facilities(dialect)?;
        }
        compiler.describe_facilities();
        compiler.describe_other_formats(dialect)?;
        Ok(compiler)
    }

    fn describe_facilities(&mut self) {
        let claimed =
            [Dialect::F77, Dialect::F2018, Dialect::GNU, Dialect::SUN].into_iter().filter(|&own| self.claims(own));
        self.identity.dialects = claimed.map(|dialect| dialect.name().to_owned()).collect();
        self.identity.notes.extend(self.is_big_endian().then(|| "Its target is big-endian.".to_owned()));
        let kinds = [
            (self.facilities.lacks_kind_names, Facilities::KIND_NAMES),
            (self.facilities.has_other_kind_numbers, Facilities::KIND_NUMBERS),
            (self.facilities.narrows_logical_kinds, Facilities::WIDER_LOGICAL),
        ];
        let kinds = kinds.into_iter().filter_map(|(is_lacking, words)| is_lacking.then_some(words));
        self.identity.lacks =
            kinds.chain(self.facilities.unknown_intrinsics.iter().copied()).map(str::to_owned).collect();
    }

    /// Notes each real type of the dialect that the compiler has by its size, but not in the format that the engine has.
    ///
    /// ppc64le's REAL(16) is a pair of doubles, with 106 digits. It was asked for as a kind with those of binary128, and
    /// so is missing already. This only says why.
    fn describe_other_formats(&mut self, dialect: Dialect) -> Result<()> {
        for ty in dialect.types().into_iter().filter(|ty| !self.support.outputs.contains(ty)) {
            let Type::Real(precision) = ty else { continue };
            let printed = self.numbers_printed_by(&[format!("{ty} X"), "PRINT *, DIGITS(X)".to_owned()])?;
            let note = match printed[..] {
                [digits] if digits != precision.digits() as usize => {
                    format!("Its {ty} has {digits} binary digits, not the {} of IEEE 754", precision.digits())
                }
                [_] => format!("It declares {ty}, but cannot select it by its precision or hand its bits back"),
                _ => continue,
            };
            self.identity.notes.push(format!("{note}, so cases that hold it are unsupported."));
        }
        Ok(())
    }

    /// Whether SIGN tells a negative zero from a positive one, which Fortran 2018 leaves to the processor.
    fn signs_zero(&self, dialect: Dialect) -> Result<bool> {
        let cases =
            [probe_case(dialect, "SIGN(X,Y)", &["X=1.0", "Y=-0.0"]), probe_case(dialect, "SIGN(1.0,-0.0)", &[])];
        let observations = observe(self, &cases.iter().map(Entry::whole).collect::<Vec<_>>(), Patience::Full)?;
        let is_negative =
            |observation| only_value(observation).is_some_and(|sign| sign.parts().any(Real::has_minus_sign));
        Ok(observations.iter().all(is_negative) && !self.ignores_sign_of_zero())
    }

    fn probe_arithmetic(&mut self, dialect: Dialect) -> Result<()> {
        let precision = dialect.real().precision().unwrap_or(Precision::Single);
        let tiny =
            format!("X={}", dialect.spell(&Value::Real(Real::power_of_two(precision, precision.min_exponent()))));
        let arithmetic: [(&str, &[&str]); 7] = [
            ("DBLE(X*X)", &["X=4097.0"]),
            ("DBLE(SQRT(X))", &["X=2.0"]),
            ("DBLE(4097.0*4097.0)", &[]),
            ("DBLE(0.1)", &[]),
            ("X*Y", &[&tiny, "Y=0.25"]),
            ("DBLE(REAL((4097.0,0.0)*(4097.0,0.0)-(16785408.0,0.0)))", &[]),
            ("DBLE(REAL((16777216.0,0.0)+(1.0,0.0)-(16777216.0,0.0)))", &[]),
        ];
        let sizes = [
            ("INTEGER", "I=1"),
            ("REAL", "X=1.0"),
            ("DOUBLE PRECISION", "D=1D0"),
            ("COMPLEX", "Z=(1.0,1.0)"),
            ("LOGICAL", "L=.TRUE."),
        ];
        let cases: Vec<Case> = arithmetic
            .iter()
            .map(|(text, bindings)| probe_case(dialect, text, bindings))
            .chain(sizes.iter().map(|(_, binding)| probe_case(dialect, &binding[..1], &[binding])))
            .collect();
        let observations = observe(self, &cases.iter().map(Entry::whole).collect::<Vec<_>>(), Patience::Short)?;
        let value = |index: usize| only_value(&observations[index]);
        // Only the very value that more digits would give counts, so that a fault cannot pass for a property.
        let is =
            |index: usize, wide: f64| precision == Precision::Single && value(index) == Some(Value::Real(wide.into()));
        let mut processor = Processor::default();
        processor.excess_in_arithmetic = is(0, 4097.0 * 4097.0) || self.declares_excess_precision();
        processor.excess_in_library = is(1, std::f64::consts::SQRT_2);
        // LFortran keeps more digits only while it folds complex numbers, and drops them in a conversion. Fusing could
        // explain the first of these values and regrouping the second, but neither explains both.
        let keeps_complex_digits = is(5, 1.0) && is(6, 1.0);
        processor.excess_in_constants = is(2, 4097.0 * 4097.0) || is(3, 0.1) || keeps_complex_digits;
        processor.flushes_subnormals = value(4).is_some_and(|product| product.is_zero());
        processor.signs_zero = !dialect.holds_fortran_2018() || self.signs_zero(dialect)?;
        self.processor = processor;
        self.identity.sizes = sizes
            .iter()
            .enumerate()
            .filter_map(|(index, (name, _))| Some((name.to_string(), value(arithmetic.len() + index)?.ty().bytes())))
            .collect();
        self.identity.types =
            self.support.outputs.iter().filter(|&&ty| ty != Type::Character).map(Type::to_string).collect();
        let properties = [
            (processor.excess_in_arithmetic, "excess precision in arithmetic"),
            (processor.excess_in_library, "excess precision in function results"),
            (processor.excess_in_constants, "excess precision in constants"),
            (processor.flushes_subnormals, "subnormal numbers flushed to zero"),
            (!processor.signs_zero, "a zero may have either sign"),
            (!self.support.has_generics, "FORTRAN 77 only; types observed by output"),
        ];
        self.identity.properties =
            properties.into_iter().filter(|property| property.0).map(|property| property.1.to_owned()).collect();
        Ok(())
    }
}

/// What a case with one set and one item printed.
fn only_value(observation: &Observation) -> Option<Value> {
    match observation {
        Observation::Ran(runs) if let [Ran::Output(output)] = runs.as_slice() => output.values.first().cloned(),
        _ => None,
    }
}

/// The case that prints an expression of some operands, each given as `NAME=CONSTANT`.
fn probe_case(dialect: Dialect, expression: &str, bindings: &[&str]) -> Case {
    // Fortran 2018 is written with declarations that an older compiler would refuse.
    let mut names = Environment::new(if dialect.names_kinds() { Dialect::F77.with_sizes_of(dialect) } else { dialect });
    let built = bindings
        .iter()
        .try_for_each(|binding| names.bind(binding))
        .and_then(|()| names.expression(expression))
        .and_then(|expression| names.case(expression));
    built.expect("the probes are valid in every dialect")
}
