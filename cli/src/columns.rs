//! Rows of text in aligned columns.

use crate::outcome::plain;
use std::io::{Result, Write};

/// Writes rows in aligned columns. Those listed in `numbers` align to the right.
pub fn write(out: &mut dyn Write, indent: &str, rows: &[Vec<String>], numbers: &[usize]) -> Result<()> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widths: Vec<usize> = (0..columns)
        .map(|column| {
            rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count().min(60)).max().unwrap_or(0)
        })
        .collect();
    for row in rows {
        let cell = |(column, (cell, &width)): (usize, (&String, &usize))| {
            if numbers.contains(&column) { format!("{cell:>width$}") } else { format!("{cell:<width$}") }
        };
        writeln!(
            out,
            "{indent}{}",
            plain(row.iter().zip(&widths).enumerate().map(cell).collect::<Vec<_>>().join("  ").trim_end())
        )?;
    }
    Ok(())
}
