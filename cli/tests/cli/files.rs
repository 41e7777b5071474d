//! Files as people really save them give the same result as the clean file, or a message that names the cause.

use crate::Sandbox;
use serde_json::json;

/// What editors and old systems do to any text file.
fn encodings(clean: &str) -> [Vec<u8>; 8] {
    let utf16 =
        |unit: fn(u16) -> [u8; 2]| format!("\u{FEFF}{clean}").encode_utf16().flat_map(unit).collect::<Vec<u8>>();
    [
        clean.replace('\n', "\r\n").into(),
        format!("\u{FEFF}{clean}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        clean.chars().map(|character| character as u8).collect(),
        clean.trim_end().into(),
        format!("{clean}\u{1A}").into(),
        format!("{clean}\u{1A}\u{1A}\u{1A}").into(),
    ]
}

fn numbered(source: &str) -> String {
    source.lines().enumerate().map(|(index, line)| format!("{line:72}SEQ{index:05}\n")).collect()
}

#[test]
fn fortran_files() {
    let sandbox = Sandbox::new();
    let clean = "C     caf\u{e9}\n      I = 6\n      PRINT *, I\n     &  *7\n      END\n";
    let layouts = [
        clean.replace("     &", "\t1").replace("      ", "\t"),
        numbered(clean),
        clean.replace("     &", "\n! remark\n\u{C}\nD     I = 0\n     &"),
        clean.to_lowercase(),
    ];
    for variant in encodings(clean).into_iter().chain(layouts.map(String::into_bytes)) {
        sandbox.write("my case.FOR", &variant);
        let ran = sandbox.run(&["eval", "--file", "my case.FOR", "--json"]).exits(0);
        let shown = String::from_utf8_lossy(&variant);
        assert_eq!((&ran.objects()[0]["value"], ran.err.as_str()), (&json!("42"), ""), "{shown}");
    }
}

#[test]
fn a_latin_1_string_does_not_shift_the_columns() {
    let sandbox = Sandbox::new();
    let clean = numbered(&format!("{:70}12\n      END", "      PRINT *, INDEX('x\u{e9}','x') +"));
    for variant in encodings(&clean) {
        sandbox.write("case.f", variant);
        let ran = sandbox.line("eval --file case.f --json").exits(0);
        assert_eq!((&ran.objects()[0]["value"], ran.err.as_str()), (&json!("13"), ""));
    }
}

#[test]
fn a_sequence_number_is_no_part_of_an_expected_value() {
    let sandbox = Sandbox::new();
    sandbox.write("case.f", numbered("C     expect: INTEGER*4\t3\n      PRINT *, 7/2\n      END"));
    sandbox.line("check case.f --compiler gfortran").exits(0);
}

#[test]
fn an_ambiguous_file_names_the_flag_that_settles_it() {
    let sandbox = Sandbox::new();
    sandbox.write("long.f", format!("{:72}+ 100\n      END\n", "      PRINT *, 1"));
    sandbox.line("eval --file long.f").exits(0).says("INTEGER*4 1\n").says("--columns 132");
    sandbox.line("eval --file long.f --columns 132").exits(0).says("INTEGER*4 101\n");
    sandbox.write("free.f", "print *, 1\nend\n");
    sandbox.line("eval --file free.f").exits(2).says("--form free");
    sandbox.line("eval --file free.f --form free").exits(0);
    sandbox.write("fixed.f90", "C     A remark\n      PRINT *, 1\n      END\n");
    sandbox.line("eval --file fixed.f90").exits(2).says("--form fixed");
    sandbox.line("eval --file fixed.f90 --form fixed").exits(0);
    sandbox.write("indented.f", "      Y = X**-A &\n       *Z\n      END\n");
    sandbox.line("port --from sun --to gnu indented.f").says("--form free");
    sandbox.write("continued.f90", "      Y = X**-A\n     &  *Z\n      END\n");
    sandbox.line("port --from sun --to gnu continued.f90").says("--form fixed");
    sandbox.write("pasted.f", "\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}\u{A0}END\n");
    sandbox.line("eval --file pasted.f").exits(2).says("no-break space");
}

#[test]
fn toml_files() {
    let sandbox = Sandbox::new();
    let configuration = "# caf\u{e9}\n[compilers.mine]\ncompile = 'no-such-compiler'\n";
    let expectations = "[[known]]\ncause = 'wrong-value-dim-integer'\ncompiler = 'gfortran'\nreason = 'caf\u{e9}'\n";
    let run = format!("{}/tests/stored/1/run", env!("CARGO_MANIFEST_DIR"));
    sandbox.program("case.f", "PRINT *, 1; END");
    for (configuration, expectations) in encodings(configuration).into_iter().zip(encodings(expectations)) {
        sandbox.write("my file.TOML", configuration);
        let ran = sandbox.run(&["check", "case.f", "--config", "my file.TOML", "--compiler", "mine"]);
        ran.exits(2).says("`no-such-compiler` was not found");
        sandbox.write("my file.TOML", expectations);
        sandbox.run(&["report", &run, "--expectations", "my file.TOML", "--out", "out"]);
        let findings = sandbox.violations("out");
        let dim = findings.iter().find(|finding| finding["cause"] == "wrong-value-dim-integer").unwrap();
        assert_eq!(dim["known"]["reason"], "caf\u{e9}");
    }
}

#[test]
fn a_mistake_in_a_toml_file_is_named() {
    let sandbox = Sandbox::new();
    for (line, complaint) in [
        ("compilr = 'gfortran'", "did you mean `compiler`?"),
        ("compiler = 'GFortran'", "did you mean `gfortran`?"),
        ("compiler = \u{201C}gfortran\u{201D}", "typographic quote"),
        ("compiler =\u{A0}'gfortran'", "no-break space"),
    ] {
        sandbox.write("known.toml", format!("[[known]]\ncause = 'x'\n{line}\nreason = 'y'\n"));
        sandbox.line("check --expectations known.toml").exits(2).says("known.toml: line 3").says(complaint);
    }
}
