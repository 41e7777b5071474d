//! `eval` and `rewrite` on arrays.

use crate::Sandbox;
use serde_json::{Value, json};

/// The expression, the value and the shape of each object.
fn outline(objects: Vec<Value>) -> Vec<Value> {
    objects.iter().map(|object| json!([object["expression"], object["value"], object["shape"]])).collect()
}

#[test]
fn an_expression_gives_an_array_as_one_object() {
    let eval = |more: &[&str]| {
        Sandbox::new().run(&[&["eval", "--dialect", "f2018", "INTEGER M(2,0:1)=[1,2,3,4]"], more].concat())
    };
    let expected = [
        json!({"expression": "M+1", "type": "INTEGER*4", "value": "[2,3,4,5]", "shape": [2, 2]}),
        json!({"expression": "M(:0,:)", "type": "INTEGER*4", "value": "[]", "shape": [0, 2]}),
        json!({"expression": "M(2,0)", "type": "INTEGER*4", "value": "2"}),
    ];
    assert_eq!(eval(&["--json", "M+1", "M(:0,:)", "M(2,0)"]).exits(0).objects(), expected);
    assert_eq!(eval(&["M", "M(1,:)"]).exits(0).out, "INTEGER*4 [1,2,3,4], of shape [2,2]\nINTEGER*4 [1,3]\n");
    eval(&["M+[1,2]"]).exits(1).says("F2018 10.1.5.1");
    Sandbox::new().line("eval [1,2]").exits(2).says("`--dialect f2018` takes this");
}

#[test]
fn each_step_of_an_array_expression_is_explained() {
    let ran = Sandbox::new().line("eval --dialect f2018 --json --explain SUM(K(2:)*K(1)) K=[3,4,5]").exits(0);
    let steps = ran.objects()[0]["steps"].as_array().unwrap().clone();
    let steps: Vec<String> =
        steps.iter().map(|step| format!("{}={}", step["expression"], step["value"]).replace('"', "")).collect();
    assert_eq!(steps, ["2=2", "K(2:)=[4,5]", "1=1", "K(1)=3", "K(2:)*K(1)=[12,15]", "SUM(K(2:)*K(1))=27"]);
}

#[test]
fn a_file_gives_an_array_as_one_object_for_each_element() {
    let sandbox = Sandbox::new();
    sandbox.free_program(
        "integer :: m(2,0:1) = reshape([1,2,3,4], [2,2]); print *, m(:0,1), m, 7, m(1,:)/0, -m(2,:); end",
    );
    let objects = sandbox.line("eval --json --file case.f90").exits(1).objects();
    assert_eq!(objects[5]["error"]["clause"], "F2018 10.1.5.2.4");
    let expected = json!([
        ["M(1,0)", "1", [2, 2]],
        ["M(2,0)", "2", [2, 2]],
        ["M(1,1)", "3", [2, 2]],
        ["M(2,1)", "4", [2, 2]],
        ["7", "7", null],
        ["M(1,:)/0", null, null],
        ["-M(2,:)", "-2", [2]],
        ["-M(2,:)", "-4", [2]],
    ]);
    assert_eq!(Value::from(outline(objects)), expected);
    sandbox
        .line("eval --file case.f90")
        .says("M(:0,1) is INTEGER*4 [], an empty array\n")
        .says("-M(2,:) is INTEGER*4 [-2,-4]\n");
}

#[test]
fn the_elements_of_an_array_have_its_shape_in_fortran_77_too() {
    let sandbox = Sandbox::new();
    sandbox.program("a.f", "INTEGER K(2); DATA K /5,6/; PRINT *, K, K(2); END");
    let objects = sandbox.line("eval --json --file a.f").exits(0).objects();
    assert_eq!(Value::from(outline(objects)), json!([["K(1)", "5", [2]], ["K(2)", "6", [2]], ["K(2)", "6", null]]));
}

#[test]
fn the_forms_of_an_array_expression_have_its_values() {
    let objects = Sandbox::new().line("rewrite --dialect f2018 --json K+L+1 K=[1,2] L=[10,20]").exits(0).objects();
    assert!(objects.len() > 1 && objects.iter().all(|object| object["value"] == "[12,23]"), "{objects:?}");
}
