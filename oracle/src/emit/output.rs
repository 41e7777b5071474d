//! Reads what a batch program wrote.

use super::byte_order::ByteOrder;
use super::support::{self, ARRAY, CALL, CODES, END_OF_JOB, ITEM_READ_BACK, UNTYPED};
use fortsmith_engine::{Type, Value};
use std::ops::Range;

/// What one job wrote.
#[derive(Clone, Debug)]
pub(crate) struct Output {
    /// Each scalar, and each element of an array.
    pub(crate) values: Vec<Value>,
    pub(crate) arrays: Vec<GivenArray>,
    /// A subprogram's number for each call of a function. A user's own text has nothing that counts them.
    pub(crate) calls: Option<Vec<usize>>,
}

/// An array as a compiler's program described it. Any of the numbers may be garbage.
#[derive(Clone, Debug)]
pub(crate) struct GivenArray {
    pub(crate) ty: Type,
    pub(crate) length: i64,
    /// It is empty only for a string whose length is garbage.
    pub(crate) shape: Vec<i64>,
    /// It was an output item, so its one extent is the number of its elements.
    pub(crate) is_read_back: bool,
    /// Places in `values`. There are none if it was too large to read.
    pub(crate) elements: Range<usize>,
}

impl GivenArray {
    /// The scalar at this place, as an array of rank 0.
    pub(crate) fn of_scalar(value: &Value, place: usize) -> GivenArray {
        let (ty, length) = (value.ty(), value.length() as i64);
        GivenArray { ty, length, shape: Vec::new(), is_read_back: false, elements: place..place + 1 }
    }
}

impl Output {
    /// Whether all the elements that were announced have been written.
    fn is_between_items(&self) -> bool {
        self.arrays.last().is_none_or(|array| array.elements.end <= self.values.len())
    }
}

/// The jobs that ended, up to the first thing that is not a record.
pub(crate) fn read_output(mut bytes: &[u8], order: ByteOrder) -> Vec<Output> {
    std::iter::from_fn(|| job(&mut bytes, order)).collect()
}

/// What a user's own program wrote, from its start to its end. `None` if it wrote anything but records.
pub(crate) fn read_whole_run(bytes: &[u8], order: ByteOrder) -> Option<Output> {
    let ended = [bytes, format!("{END_OF_JOB:12}\n").as_bytes()].concat();
    Some(Output { calls: None, ..job(&mut ended.as_slice(), order)? })
}

fn job(bytes: &mut &[u8], order: ByteOrder) -> Option<Output> {
    // Nearly every job writes one value, and a batch holds tens of thousands of jobs.
    let mut output = Output { values: Vec::with_capacity(1), arrays: Vec::new(), calls: Some(Vec::new()) };
    loop {
        let mut fields = line(bytes)?.chunks(12).map(number);
        match fields.next()?? {
            END_OF_JOB => return output.is_between_items().then_some(output),
            code @ (ARRAY | ITEM_READ_BACK) => {
                let ty = *Type::ALL.get(usize::try_from(fields.next()??).ok()?)?;
                let (length, count) = (fields.next()??.into(), usize::try_from(fields.next()??).ok()?);
                let shape: Vec<i64> = fields.map(|extent| extent.map(i64::from)).collect::<Option<_>>()?;
                let start = output.is_between_items().then_some(output.values.len())?;
                let (is_read_back, is_scalar) = (code == ITEM_READ_BACK, shape.is_empty() && count == 1);
                let array = GivenArray { ty, length, shape, is_read_back, elements: start..start + count };
                output.arrays.extend((!is_scalar).then_some(array));
            }
            CALL => output.calls.as_mut()?.push(fields.next()??.try_into().ok()?),
            CODES => {
                // ICHAR may give a code past 127 as a negative number.
                let code = |_| Some(number(line(bytes)?)? as u8);
                output.values.push(Value::Character((0..fields.next()??).map(code).collect::<Option<_>>()?));
            }
            UNTYPED => {
                let mut storage: Vec<u8> = fields.skip(1).map(|byte| Some(byte? as u8)).collect::<Option<_>>()?;
                let keyword = match line(bytes)?.trim_ascii() {
                    [b'(', ..] => "COMPLEX",
                    b"T" | b"F" => "LOGICAL",
                    text if text.iter().all(|byte| byte.is_ascii_digit() || *byte == b'-') => "INTEGER",
                    _ => "REAL",
                };
                let ty = Type::ALL.into_iter().find(|ty| ty.keyword() == keyword && ty.bytes() == storage.len())?;
                order.arrange_bytes(ty, &mut storage);
                output.values.push(Value::from_bytes(ty, &storage));
            }
            tag => output.values.push(match *Type::ALL.get(usize::try_from(tag).ok()?)? {
                Type::Character => {
                    let (text, rest) = bytes.split_at_checked(usize::try_from(fields.next()??).unwrap_or(0))?;
                    *bytes = rest.strip_prefix(b"\n")?;
                    Value::Character(text.into())
                }
                ty => {
                    let (mut words, count) = ([0; 8], support::words(ty));
                    for word in &mut words[..count] {
                        *word = fields.next()??;
                    }
                    order.arrange_words(ty, &mut words[..count]);
                    Value::from_bytes(ty, &words.map(i32::to_le_bytes).as_flattened()[..ty.bytes()])
                }
            }),
        }
    }
}

fn number(field: &[u8]) -> Option<i32> {
    std::str::from_utf8(field).ok()?.trim_ascii().parse().ok()
}

fn line<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let end = bytes.iter().position(|&byte| byte == b'\n')?;
    let line = &bytes[..end];
    *bytes = &bytes[end + 1..];
    Some(line)
}
