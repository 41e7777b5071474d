//! Compilers that cannot be installed here, played by wrappers around gfortran that speak as they do.

use crate::Sandbox;
use serde_json::Value;

const IFX: &str = "ifx (IFX) 2024.2.0 20240602";
const NVFORTRAN: &str = "nvfortran 24.3-0 64-bit target on x86-64 Linux -tp haswell";
const NAGFOR: &str = "NAG Fortran Compiler Release 7.2(Shin-Urayasu) Build 7212";

/// A command `./vendor` with this banner. It does `first` to each source `$f`, drops the flags that gfortran lacks, and
/// gives gfortran's errors in the form `wording`, in which \1 is the file, \2 the line and \3 the text.
fn vendor(sandbox: &Sandbox, banner: &str, first: &str, wording: &str) {
    let body = format!(
        r#"[ "$1" = --version ] && echo '{banner}' && exit
echo >> '{calls}'
for f do
  shift
  case $f in -standard-semantics|-fp-model=*|-Kieee|-Mbackslash|-ieee=*|-kind=*) is_standard=yes; continue;; *.f|*.f90) {first};; esac
  set -- "$@" "$f"
done
gfortran -w -fno-diagnostics-show-caret $more "$@" 2>said; status=$?
sed -E 's/^([^:]*):([0-9]+):[0-9]+: Error: (.*)/{wording}/' said >&2
exit $status"#,
        calls = sandbox.path("calls").display()
    );
    sandbox.script("vendor", &body);
}

fn causes(sandbox: &Sandbox, folder: &str) -> Vec<Value> {
    sandbox.violations(folder).iter().map(|finding| finding["cause"].clone()).collect()
}

#[test]
fn a_default_that_ignores_parentheses_is_waived_and_the_flags_to_judge_with_are_told() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "A = 1E10; B = 1.; PRINT *, (A+B)-A; END");
    vendor(
        &sandbox,
        IFX,
        r#"[ -n "$is_standard" ] || more='-O2 -ffast-math -fno-protect-parens'"#,
        r"\1(\2): error: \3",
    );
    let lax = sandbox.line("check case.f --compiler ./vendor --out lax").exits(1);
    let lax = lax.says("Waived").says("Judge it with -standard-semantics").says("`ifx` is untried");
    assert!(!lax.out.contains("Violations"), "{}", lax.out);
    assert_eq!(sandbox.summary("lax")["compilers"][0]["waiver"], "-assume noprotect_parens");
    assert!(sandbox.read("lax/index.html").contains("is untried"));
    sandbox.run(&["check", "case.f", "--compiler", "./vendor -standard-semantics", "--out", "strict"]).exits(0);
    assert_eq!(sandbox.summary("strict")["compilers"][0]["waiver"], Value::Null);
}

#[test]
fn a_line_is_found_however_the_vendor_writes_it() {
    let refusal = r#"sed -i 's/MOD(/MOD(1,/' "$f""#;
    let run = |(banner, wording): (&str, &str)| {
        let sandbox = Sandbox::new();
        vendor(&sandbox, banner, refusal, wording);
        let items: String = (1..=12).map(|number| format!("PRINT *, I+{number}; ")).collect();
        sandbox.program("case.f", &format!("I = 7; J = 2; {items}PRINT *, MOD(I,J); END"));
        sandbox.line("check case.f --compiler ./vendor --out out").exits(1);
        let refusals = causes(&sandbox, "out").into_iter().filter(|cause| cause.to_string().contains("rejects-valid"));
        (refusals.collect::<Vec<Value>>(), sandbox.read("calls").len())
    };
    let usual = run(("Acme Fortran 1.0", r"\1:\2: error: \3"));
    assert!(!usual.0.is_empty());
    for manner in [
        (IFX, r"\1(\2): error #6404: \3"),
        (NVFORTRAN, r"NVFORTRAN-S-0074-\3 (\1: \2)"),
        (NAGFOR, r"Error: \1, line \2: \3"),
    ] {
        assert_eq!(run(manner), usual, "{}", manner.0);
    }
    let (_, calls_without_lines) = run(("Acme Fortran 1.0", r"error: \3"));
    assert!(calls_without_lines > usual.1, "{calls_without_lines} and {}", usual.1);
}

#[test]
fn words_that_every_crash_has_do_not_merge_two_crashes() {
    let scalars = "I = 7; J = 2; PRINT *, MOD(I,J); PRINT *, I**J; END";
    let arrays = "INTEGER A(2); A = [7,2]; PRINT *, MOD(A,2); PRINT *, A**2; END";
    let intel =
        "$f(7): error #5633: **Internal compiler error: segmentation violation signal raised** Please report it";
    for (banner, words, program) in [
        (IFX, intel, scalars),
        (IFX, intel, arrays),
        (NVFORTRAN, "NVFORTRAN-F-0000-Internal compiler error. Errors in Lowering 1 ($f: 7)", scalars),
        ("GNU Fortran 16.1.0", "$f:7:1: internal compiler error: Segmentation fault", scalars),
        ("Acme Fortran 1.0", "$f:7:1: error: the compiler has met a condition that it never expected", scalars),
    ] {
        let sandbox = Sandbox::new();
        sandbox.program("case.f", program);
        sandbox.write(
            "fortsmith.toml",
            "[profiles.acme]\nbanners = ['Acme']\ncrashes = ['never expected']\nboilerplate = ['never expected']\n",
        );
        vendor(&sandbox, banner, &format!(r#"grep -qi 'MOD(\|\*\*' "$f" && echo "{words}" >&2 && exit 1"#), "&");
        sandbox.line("check case.f --compiler ./vendor --out out").exits(1);
        let causes = causes(&sandbox, "out");
        let has = |operation: &str| causes.iter().any(|cause| cause.to_string().contains(operation));
        assert!(has("compiler-crash-mod") && has("compiler-crash-power"), "{banner}: {causes:?}");
    }
}

#[test]
fn a_family_of_complaints_is_one_finding() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "I = 7; J = 2; PRINT *, MOD(I,J); PRINT *, DIM(I,J); END");
    let refusal = r#"name=$(grep -o 'MOD(\|DIM(' "$f" | head -1); [ -z "$name" ] || { echo "$f:1: error: nothing at all is known of $name" >&2; exit 1; }"#;
    vendor(&sandbox, "Acme Fortran 1.0", refusal, "&");
    sandbox.line("check case.f --compiler ./vendor --out apart").exits(1);
    sandbox.write("fortsmith.toml", "[profiles.acme]\nbanners = ['Acme']\nfamilies = ['is known of']\n");
    sandbox.line("check case.f --compiler ./vendor --out joined").exits(1);
    assert_eq!((causes(&sandbox, "apart").len(), causes(&sandbox, "joined").len()), (2, 1));
}

#[test]
fn a_compiler_claims_only_what_its_profile_says() {
    let sandbox = Sandbox::new();
    let identity = |banner: &str| {
        vendor(&sandbox, banner, ":", "&");
        sandbox.line("compilers --json --compiler ./vendor").exits(0).objects().remove(0)
    };
    assert_eq!(identity(NVFORTRAN)["dialects"], serde_json::json!(["f77"]));
    assert_eq!(identity(&NAGFOR.replace("7.2", "7.1"))["dialects"], serde_json::json!(["f77"]));
    let nag = identity(NAGFOR);
    assert_eq!((&nag["name"], &nag["dialects"]), (&"nagfor".into(), &serde_json::json!(["f77", "f2018"])));
    assert!(nag["notes"].to_string().contains("-ieee=full -kind=byte"));
}

#[test]
fn a_compiler_that_knows_only_capital_v_is_recognised() {
    let sandbox = Sandbox::new();
    sandbox.script(
        "nag",
        &format!("case $1 in --version) exit 2;; -V) echo '{NAGFOR}' >&2; exit;; esac\nexec gfortran \"$@\""),
    );
    assert_eq!(sandbox.line("compilers --json --compiler ./nag").exits(0).objects()[0]["release"], "7.2");
}

#[test]
fn a_configuration_declares_a_waiver_and_chooses_a_profile() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "I = 3; J = 2; PRINT *, I**J; END");
    sandbox.wrapper_on(r"\*\*", r#"sed -i 's/\*\*/* /' "$f""#);
    let entry = "[compilers.odd]\ncompile = './wrapper'\n";
    sandbox.write("fortsmith.toml", format!("{entry}waiver = 'it multiplies for speed'\nprofile = 'nagfor'\n"));
    sandbox.line("check case.f --compiler odd --out out").exits(1).says("Waived").says("(it multiplies for speed)");
    assert_eq!(sandbox.summary("out")["compilers"][0]["name"], "nagfor");
    sandbox.write("fortsmith.toml", format!("{entry}profile = 'nag'\n"));
    sandbox.line("check case.f").exits(2).says("[compilers.odd]").says("there is no profile `nag`");
    sandbox.write("fortsmith.toml", "[profiles.acme]\n\nbaners = ['Acme']\n");
    sandbox.line("check case.f").exits(2).says("fortsmith.toml: line 3").says("did you mean `banners`?");
    sandbox.write("fortsmith.toml", "[profiles.acme]\nunsupported = ['']\n");
    sandbox.line("check case.f").exits(2).says("[profiles.acme]: an empty phrase");
}

#[test]
fn a_profiles_flags_reach_a_template_and_give_way_to_the_users_own() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "I = 3; J = 2; PRINT *, I**J; END");
    let body = r#"[ "$1" = --version ] && echo 'Acme 1.0' && exit
case "$*" in *-std=*-std=*) exit 1;; *-std=*) ;; *) exit 1;; esac
for f do case $f in *.f) sed -i 's/\*\*/* /' "$f";; esac; done
exec gfortran "$@""#;
    sandbox.script("acme", body);
    let profile = "[profiles.acme]\nbanners = ['Acme']\nflags = ['-std=legacy']\n";
    sandbox.write(
        "fortsmith.toml",
        format!("{profile}[compilers.template]\ncompile = './acme {{sources}} -o {{program}}'\n"),
    );
    let compilers = ["--compiler", "template", "--compiler", "./acme -std=gnu"];
    let check =
        [&["check", "case.f", "--expectations", "known.toml", "--update-expectations"], &compilers[..]].concat();
    sandbox.run(&check).exits(0).says("wrong-value");
    assert!(sandbox.read("known.toml").contains("compiler = \"other\"\nprofile = \"acme\""));
}

#[test]
fn a_users_own_compiler_runs_in_its_wrapper_and_its_reproducer_does_not() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "I = 3; J = 2; PRINT *, I**J; END");
    ["root", "config/fortsmith"].iter().for_each(|folder| std::fs::create_dir_all(sandbox.path(folder)).unwrap());
    sandbox.script(
        "root/gfortran-99",
        r#"for f do case $f in *.f) sed -i 's/\*\*/* /' "$f";; esac; done; exec gfortran "$@""#,
    );
    sandbox.script("enter", &format!("PATH='{}':$PATH exec \"$@\"", sandbox.path("root").display()));
    let entry =
        format!("[compilers.gfortran-99]\ncompile = 'gfortran-99'\nwrapper = '{}'\n", sandbox.path("enter").display());
    let check = ["check", "case.f", "--compiler", "gfortran-99 -O2", "--out", "out"];
    sandbox.run(&check).exits(2).says("make current-compilers");
    sandbox.write("config/fortsmith/current.toml", entry);
    sandbox.run(&check).exits(1);
    assert_eq!(sandbox.violations("out")[0]["command"], "gfortran-99 -O2 repro.f -o repro && ./repro");
    // The project's own entry comes first.
    sandbox.write("fortsmith.toml", "[compilers.gfortran-99]\ncompile = 'gfortran'\n");
    sandbox.run(&check[..4]).exits(0);
}

#[test]
fn an_expectation_covers_a_range_of_releases_and_is_cut_where_one_is_mended() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "I = 3; J = 2; PRINT *, I**J; END");
    let entry =
        "cause = 'wrong-value-power-integer'\ncompiler = 'gfortran'\ncases = ['case.f']\nreason = 'It multiplies'";
    sandbox.write("known.toml", format!("[[known]]\n{entry}\nversion = '11..16'\n"));
    let check = |release: u32, is_faulty: bool, flags: &str| {
        let fault = if is_faulty { r#"sed -i 's/\*\*/* /' "$f""# } else { ":" };
        vendor(&sandbox, &format!("GNU Fortran {release}.1.0"), fault, "&");
        sandbox.line(&format!("check case.f --compiler ./vendor --expectations known.toml{flags}"))
    };
    check(13, true, "").exits(0).says("(known)");
    check(17, true, "").exits(1).says("(new)");
    check(14, false, "").exits(1).says("Unexpected pass");
    check(14, false, " --update-expectations").exits(0);
    let known = sandbox.read("known.toml");
    assert!(
        known.contains("\"11..13\"") && known.contains("\"15..16\"") && known.matches("It multiplies").count() == 2
    );
    check(16, true, "").exits(0);
    check(14, true, "").exits(1);
    sandbox.write("known.toml", format!("[[known]]\n{entry}\nversion = '16..11'\n"));
    check(14, true, "").exits(2).says("known.toml: line 6").says("ends before it starts");
}
