//! Lists the case files, so that the library holds each one and is rebuilt when one is added.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=cases");
    let root = env::current_dir()?.join("cases");
    let mut paths: Vec<PathBuf> = Vec::new();
    for folder in fs::read_dir(&root)? {
        for file in fs::read_dir(folder?.path())? {
            paths.push(file?.path());
        }
    }
    paths.sort();
    let entry = |path: &PathBuf| {
        format!(
            "CorpusCase {{ name: {:?}, source: include_str!({path:?}) }},\n",
            path.strip_prefix(&root).unwrap_or(path)
        )
    };
    let list: String = paths.iter().map(entry).collect();
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("cases.rs"), format!("&[{list}]"))
}
