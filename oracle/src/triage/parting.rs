//! Finds the first statement of a user's file at which two compilers part.
//!
//! The program is compiled once more by each, with a record after every assignment of a floating-point value.

use crate::cases::Saved;
use crate::common::{Result, text};
use crate::compiler::Compiler;
use crate::emit::Output;
use crate::judge::Reference;
use crate::observe::{self, Observation, Ran};
use crate::record::Parting;
use fortsmith_engine::Value;

/// What one statement handed on: one more than its offset, which is negative for an output item, and the values.
type Record<'o> = (i64, &'o [Value]);

/// `None` if no two compilers print different values, or if they store the same up to the first item that differs.
pub(crate) fn parting(
    reference: &Reference<'_>,
    saved: &Saved,
    compilers: &[Compiler],
    observations: &[Observation],
) -> Result<Option<Parting>> {
    let mut ran =
        compilers.iter().zip(observations).filter_map(|(compiler, observation)| Some((compiler, output(observation)?)));
    let Some((first, second)) =
        ran.next().and_then(|first| Some((first, ran.find(|other| !are_same(&other.1.values, &first.1.values))?)))
    else {
        return Ok(None);
    };
    let trace = |compiler: &Compiler| observe::saved::trace(compiler, saved, reference.case, &reference.outcomes[0]);
    let traces = [trace(first.0)?, trace(second.0)?];
    let [Some(one), Some(other)] = traces.each_ref().map(|trace| output(trace).and_then(records)) else {
        tracing::info!("no first difference is named, since a traced run failed or wrote too much");
        return Ok(None);
    };
    let is_faithful = [(&one, first.1), (&other, second.1)].into_iter().all(|(records, untraced)| {
        let printed: Vec<Value> =
            records.iter().filter(|record| record.0 < 0).flat_map(|record| record.1).cloned().collect();
        are_same(&printed, &untraced.values)
    });
    let alike = one.iter().zip(&other).take_while(|(a, b)| a.0 == b.0 && are_same(a.1, b.1)).count();
    if alike == one.len() && alike == other.len() {
        tracing::info!("no first difference is named, since the compilers agree while they are watched");
        return Ok(None);
    }
    let stored = one.get(alike).zip(other.get(alike)).filter(|(a, b)| a.0 == b.0);
    let Some(place) = if stored.is_some() { Some(alike) } else { alike.checked_sub(1) }
        .filter(|&place| stored.is_none() || one[place].0 > 0)
    else {
        return Ok(None);
    };
    let (offset, source) = (one[place].0.unsigned_abs() as usize - 1, saved.listing.source());
    let Some(rest) = source.get(offset..) else { return Ok(None) };
    let differing = stored.and_then(|(a, b)| {
        a.1.iter().zip(b.1).find(|(a, b)| !are_same(std::slice::from_ref(a), std::slice::from_ref(b)))
    });
    let named = |compiler: &Compiler, value: &Value| {
        (compiler.identity().command.clone(), reference.case.program.dialect.show(value))
    };
    let (file, line) = saved.origins.place(offset);
    Ok(Some(Parting {
        file: file.to_owned(),
        line,
        statement: text::clipped(rest.lines().next().unwrap_or_default().trim_end(), 200),
        turn: one[..=place].iter().filter(|earlier| earlier.0 == one[place].0).count() as u64,
        values: differing.map(|(a, b)| vec![named(first.0, a), named(second.0, b)]).unwrap_or_default(),
        is_faithful,
    }))
}

fn output(observation: &Observation) -> Option<&Output> {
    let Observation::Ran(runs) = observation else { return None };
    if let Ran::Output(output) = runs.first()? { Some(output) } else { None }
}

/// A NaN is the same as itself here, and the sign of a zero does not count.
fn are_same(one: &[Value], other: &[Value]) -> bool {
    one.len() == other.len() && one.iter().zip(other).all(|(a, b)| a == b || a.to_bytes() == b.to_bytes())
}

/// `None` if the output is not a number and an item in turn.
fn records(output: &Output) -> Option<Vec<Record<'_>>> {
    let (mut records, mut next, mut arrays) = (Vec::new(), 0, output.arrays.iter().peekable());
    while let Some(marker) = output.values.get(next) {
        let item = arrays
            .next_if(|array| array.elements.start == next + 1)
            .map_or(next + 1..next + 2, |array| array.elements.clone());
        next = item.end;
        records.push((marker.integer().filter(|&own| own != 0)?, output.values.get(item)?));
    }
    Some(records)
}
