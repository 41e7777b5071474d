//! Replays the inputs that fuzzing once failed on, and a few seeded ones, through each target.

fn replay(name: &str, target: fn(&[u8]), seeded: u64) {
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/inputs")).unwrap().map(Result::unwrap) {
        if entry.file_name().to_string_lossy().starts_with(&format!("{name}-")) {
            println!("{}", entry.path().display());
            target(&std::fs::read(entry.path()).unwrap());
        }
    }
    for mut state in 1..=seeded {
        let mut next = |_| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (state >> 56) as u8
        };
        target(&(0..1500).map(&mut next).collect::<Vec<u8>>());
    }
}

#[test]
fn source() {
    replay("source", fortsmith_fuzz::source, 100);
}

#[test]
fn evaluator() {
    replay("evaluator", fortsmith_fuzz::evaluator, 300);
}

#[test]
fn rewrites() {
    replay("rewrites", fortsmith_fuzz::rewrites, 300);
}

#[test]
fn oracle() {
    replay("oracle", fortsmith_fuzz::oracle, 3);
}
