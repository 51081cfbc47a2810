//! Values as bytes that stay the same when code moves. A span never goes into the bytes: it
//! travels beside them, as offsets from the nearest declaration.

use std::cell::RefCell;

use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::diagnostic::{FileId, Span};
use crate::ir::{MemberId, Program};

thread_local! {
    /// The spans of the value that is being written or read.
    static BESIDE: RefCell<Vec<Span>> = const { RefCell::new(Vec::new()) };
}

impl Serialize for Span {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        BESIDE.with_borrow_mut(|spans| spans.push(*self));
        serializer.serialize_unit()
    }
}

impl<'de> Deserialize<'de> for Span {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Span, D::Error> {
        <()>::deserialize(deserializer)?;
        let span = BESIDE.with_borrow_mut(Vec::pop);
        span.ok_or_else(|| D::Error::custom("a span is missing"))
    }
}

/// Appends the value's bytes.
pub fn append(bytes: &mut Vec<u8>, value: &impl Serialize) {
    let extended = postcard::to_extend(value, std::mem::take(bytes));
    *bytes = extended.expect("a vector takes any bytes");
}

/// The value's bytes and its spans.
pub fn split(value: &impl Serialize) -> (Vec<u8>, Vec<Span>) {
    let mut bytes = Vec::with_capacity(256);
    BESIDE.with_borrow_mut(Vec::clear);
    append(&mut bytes, value);
    (bytes, BESIDE.take())
}

/// The number of an anchor, and how far behind it.
type Offset = (u32, u32);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Anchor {
    file: FileId,
    position: u32,
    /// Where one member ends and the next starts, the end comes first.
    is_start: bool,
}

/// The starts and ends of members, and the starts of classes, fields and files. Their numbers are
/// the same in every program with the same declarations.
pub struct Anchors {
    by_number: Vec<Anchor>,
    by_position: Vec<(Anchor, u32)>,
}

impl Anchors {
    pub fn new(program: &Program, files: usize) -> Anchors {
        let start = |span: Span| Anchor {
            file: span.file,
            position: span.start,
            is_start: true,
        };
        let end = |span: Span| Anchor {
            file: span.file,
            position: span.end,
            is_start: false,
        };
        let top = |file| {
            end(Span {
                file: FileId(file),
                start: 0,
                end: 0,
            })
        };
        let by_number: Vec<Anchor> = (program.members.iter())
            .flat_map(|member| [start(member.span), end(member.span)])
            .chain(program.classes.iter().map(|class| start(class.span)))
            .chain(program.fields.iter().map(|field| start(field.span)))
            .chain((0..files as u32).map(top))
            .collect();
        let mut by_position: Vec<_> = by_number.iter().copied().zip(0..).collect();
        by_position.sort();
        Anchors {
            by_number,
            by_position,
        }
    }

    /// Whether the span lies in the member's text.
    pub fn holds(&self, member: MemberId, span: Span) -> bool {
        let [start, end] = [0, 1].map(|side| self.by_number[2 * member.0 as usize + side]);
        span.file == start.file && start.position <= span.start && span.end <= end.position
    }

    /// A span within the text of `home` is counted from there, which needs no search.
    pub fn offsets(&self, span: Span, home: Option<MemberId>) -> [Offset; 2] {
        let home = home.filter(|&home| self.holds(home, span));
        [(span.start, true), (span.end, false)].map(|(position, is_start)| {
            let number = home.map_or_else(
                || {
                    let point = Anchor {
                        file: span.file,
                        position,
                        is_start,
                    };
                    let after = self
                        .by_position
                        .partition_point(|&(anchor, _)| anchor <= point);
                    self.by_position[after - 1].1
                },
                |home| 2 * home.0,
            );
            (
                number,
                position.wrapping_sub(self.by_number[number as usize].position),
            )
        })
    }

    fn span(&self, [start, end]: [Offset; 2]) -> Option<Span> {
        let (first, last) = (
            self.by_number.get(start.0 as usize)?,
            self.by_number.get(end.0 as usize)?,
        );
        Some(Span {
            file: first.file,
            start: first.position.wrapping_add(start.1),
            end: last.position.wrapping_add(end.1),
        })
    }

    pub fn pack(&self, value: &impl Serialize, home: MemberId) -> Vec<u8> {
        let (bytes, spans) = split(value);
        let offsets: Vec<_> = spans
            .iter()
            .rev()
            .map(|&span| self.offsets(span, Some(home)))
            .collect();
        let mut packed = Vec::new();
        append(&mut packed, &offsets);
        packed.extend(bytes);
        packed
    }

    pub fn unpack<T: DeserializeOwned>(&self, packed: &[u8]) -> Option<T> {
        let (offsets, bytes): (Vec<[Offset; 2]>, _) = postcard::take_from_bytes(packed).ok()?;
        let spans = offsets.into_iter().map(|offsets| self.span(offsets));
        BESIDE.set(spans.collect::<Option<_>>()?);
        postcard::from_bytes(bytes).ok()
    }
}
