//! The page in headless Chromium, which is found through `CHROMIUM` or on the `PATH`.
//!
//! A copy of the page gets a script that uses it and leaves its result in the document. The page's own policy
//! forbids every request, and Chromium reports an attempt, like any error, on the console.

use crate::common::{Written, hostile, sample};
use std::ffi::OsString;
use std::time::Duration;

const HELPERS: &str = include_str!("browser/helpers.js");

#[test]
fn a_reader_goes_from_a_cell_to_a_finding_and_filters() {
    let written = Written::new(&sample(), Some(&sample()));
    assert_eq!(drive(&written, include_str!("browser/reader.js"), "#tiny-1"), Vec::<String>::new());
}

#[test]
fn hostile_text_stays_text() {
    let written = Written::new(&hostile(), Some(&hostile()));
    assert_eq!(drive(&written, include_str!("browser/hostile.js"), ""), Vec::<String>::new());
}

/// An empty console means something only if a request would have shown there.
#[test]
fn a_request_is_refused_and_seen() {
    let written = Written::new(&sample(), None);
    let console = drive(&written, "const image = new Image(); image.src = 'absent.png'; await pause();", "");
    assert!(console.iter().any(|line| line.contains("Content Security Policy")), "{console:?}");
}

/// Runs the steps on the page, requires that they pass, and gives what the console got.
fn drive(written: &Written, steps: &str, fragment: &str) -> Vec<String> {
    let script = format!("<script>{HELPERS}\nrun(async () => {{\n{steps}\n}});</script></body>");
    let folder = written.0.path();
    std::fs::write(folder.join("driven.html"), written.read("index.html").replace("</body>", &script)).unwrap();
    let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
        --disable-component-update --disable-sync --enable-logging=stderr --virtual-time-budget=5000 --dump-dom";
    let mut arguments: Vec<String> = flags.split_whitespace().map(str::to_owned).collect();
    arguments.extend(rustix::process::geteuid().is_root().then(|| "--no-sandbox".to_owned()));
    arguments.push(format!("--user-data-dir={}", folder.join("profile").display()));
    arguments.push(format!("file://{}{fragment}", folder.join("driven.html").display()));
    let browser = duct::cmd(chromium(), arguments).stdin_null().stdout_capture().stderr_capture().unchecked();
    let browser = browser.start().expect("Chromium should start");
    let Some(output) = browser.wait_timeout(Duration::from_secs(180)).unwrap() else {
        browser.kill().unwrap();
        panic!("Chromium did not finish");
    };
    let (document, log) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    let result = document.split("data-result=\"").nth(1).and_then(|rest| rest.split('"').next());
    assert_eq!(result, Some("passed"), "{log}");
    log.lines().filter(|line| line.contains(":CONSOLE")).map(str::to_owned).collect()
}

fn chromium() -> OsString {
    let on_path = || {
        let folders: Vec<_> = std::env::split_paths(&std::env::var_os("PATH")?).collect();
        let names = ["chromium", "chromium-browser", "google-chrome"].into_iter();
        names.flat_map(|name| folders.iter().map(move |folder| folder.join(name))).find(|path| path.is_file())
    };
    std::env::var_os("CHROMIUM")
        .or_else(|| on_path().map(Into::into))
        .expect("this test needs Chromium: install it, or set CHROMIUM to its path")
}
