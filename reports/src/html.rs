//! `index.html`: one file with its style and script inside. It reads without the script, which only filters.

use crate::text;
use crate::view::Report;
use minijinja::{Environment, UndefinedBehavior, Value, context};

/// A name that ends in `.html` turns escaping on.
const TEMPLATES: [(&str, &str); 8] = [
    ("page.html", include_str!("../templates/page.html")),
    ("parts.html", include_str!("../templates/parts.html")),
    ("answer.html", include_str!("../templates/answer.html")),
    ("matrix.html", include_str!("../templates/matrix.html")),
    ("findings.html", include_str!("../templates/findings.html")),
    ("behaviour.html", include_str!("../templates/behaviour.html")),
    ("growth.html", include_str!("../templates/growth.html")),
    ("method.html", include_str!("../templates/method.html")),
];

pub fn render(report: &Report<'_>) -> Result<String, String> {
    page(report).map_err(|error| format!("{error:#}"))
}

fn page(report: &Report<'_>) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_trim_blocks(true);
    environment.set_lstrip_blocks(true);
    // Escaping leaves controls and bidirectional marks alone, so every value is first made visible.
    environment.set_formatter(|output, state, value| match value.as_str().filter(|_| !value.is_safe()) {
        Some(raw) => minijinja::escape_formatter(output, state, &Value::from(text::visible(raw))),
        None => minijinja::escape_formatter(output, state, value),
    });
    environment.add_filter("number", text::number);
    environment.add_filter("counted", text::count);
    environment.add_filter("clip", text::clip);
    environment.add_filter("words", text::words);
    for (name, source) in TEMPLATES {
        environment.add_template(name, source)?;
    }
    environment.get_template("page.html")?.render(context! {
        style => Value::from_safe_string(include_str!("../templates/style.css").to_owned()),
        script => Value::from_safe_string(include_str!("../templates/script.js").to_owned()),
        ..Value::from_serialize(report)
    })
}
