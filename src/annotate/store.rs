//! Puts insertions into a file's bytes. The old bytes are copied and never encoded again.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempPath};

use super::insertion::{Insertion, Insertions};

/// A file as it was when the run began.
pub struct Original {
    path: PathBuf,
    bytes: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Utf8,
    Utf16 {
        is_big_endian: bool,
    },
    /// Some superset of ASCII.
    Other,
}

impl Form {
    /// The form in which the bytes spell the text, and the length of their byte-order mark.
    fn of(bytes: &[u8], text: &str) -> (Form, usize) {
        let utf16 = |is_big_endian| Form::Utf16 { is_big_endian };
        let (form, mark) = match bytes {
            [0xFF, 0xFE, ..] => (utf16(false), 2),
            [0xFE, 0xFF, ..] => (utf16(true), 2),
            [_, 0, ..] => (utf16(false), 0),
            [0, _, ..] => (utf16(true), 0),
            [0xEF, 0xBB, 0xBF, ..] => (Form::Utf8, 3),
            _ => (Form::Utf8, 0),
        };
        // All-ASCII bytes do not tell which encoding the compiler will read them in.
        let wide = |bytes: &[u8]| Vec::from_iter(bytes.iter().copied().filter(|it| !it.is_ascii()));
        let is_utf8 = !text.is_ascii() && wide(&bytes[mark..]) == wide(text.as_bytes());
        match form {
            Form::Utf8 if !is_utf8 => (Form::Other, mark),
            _ => (form, mark),
        }
    }

    fn encode(self, text: &str) -> Vec<u8> {
        let units = text.encode_utf16();
        match self {
            Form::Utf8 => text.into(),
            Form::Utf16 {
                is_big_endian: true,
            } => units.flat_map(u16::to_be_bytes).collect(),
            Form::Utf16 { .. } => units.flat_map(u16::to_le_bytes).collect(),
            Form::Other => {
                let escaped = |unit: u16| match u8::try_from(unit) {
                    Ok(byte) if byte.is_ascii() => vec![byte],
                    _ => format!("\\u{unit:04x}").into_bytes(),
                };
                units.flat_map(escaped).collect()
            }
        }
    }
}

struct Line<'a> {
    start: usize,
    bytes: &'a [u8],
    /// That of the line before, if the last line has none.
    ending: &'static str,
}

fn lines(bytes: &[u8], form: Form, mark: usize) -> Vec<Line<'_>> {
    let endings = ["\r\n", "\n", "\r"].map(|ending| (ending, form.encode(ending)));
    let (mut lines, mut start, mut at) = (Vec::new(), mark, mark);
    while at < bytes.len() {
        match endings.iter().find(|(_, it)| bytes[at..].starts_with(it)) {
            Some((ending, encoded)) => {
                lines.push(Line {
                    start,
                    bytes: &bytes[start..at],
                    ending,
                });
                at += encoded.len();
                start = at;
            }
            None => at += endings[1].1.len(),
        }
    }
    lines.push(Line {
        start,
        bytes: &bytes[start..],
        ending: lines.last().map_or("\n", |line| line.ending),
    });
    lines
}

impl Original {
    pub fn read(path: &Path) -> Result<Original, String> {
        let bytes = fs::read(path).map_err(|it| format!("cannot read {}: {it}", path.display()))?;
        let path = path.to_owned();
        Ok(Original { path, bytes })
    }

    /// The bytes with the insertions, whose offsets are in the decoded `text`.
    fn spliced<T>(&self, text: &str, insertions: &Insertions<T>) -> io::Result<Vec<u8>> {
        let (form, mark) = Form::of(&self.bytes, text);
        let lines = lines(&self.bytes, form, mark);
        let (mut result, mut copied) = (Vec::new(), 0);
        for (Insertion { offset, text: new }, _) in insertions.iter() {
            let (before, after) = text.split_at(*offset);
            let number = before.matches('\n').count();
            let head = form.encode(before.rsplit('\n').next().unwrap_or_default());
            let tail = form.encode(after.split('\n').next().unwrap_or_default());
            let (line, column) = match lines.get(number) {
                Some(line) if line.bytes.starts_with(&head) => (line, head.len()),
                Some(line) if line.bytes.ends_with(&tail) => (line, line.bytes.len() - tail.len()),
                _ => {
                    return Err(io::Error::other(format!(
                        "in its encoding, a comment cannot be placed inside line {}; start each declaration there on a line of its own",
                        number + 1
                    )));
                }
            };
            result.extend(&self.bytes[copied..line.start + column]);
            result.extend(form.encode(&new.replace('\n', line.ending)));
            copied = line.start + column;
        }
        result.extend(&self.bytes[copied..]);
        Ok(result)
    }

    /// A finished copy beside the file that a link leads to, and that file's path.
    fn stage(&self, bytes: &[u8]) -> io::Result<(TempPath, PathBuf)> {
        let real = self.path.canonicalize()?;
        let metadata = real.metadata()?;
        if metadata.permissions().readonly() {
            return Err(io::Error::other("it is read-only"));
        }
        if fs::read(&real)? != self.bytes {
            return Err(io::Error::other("it has changed since it was read"));
        }
        let mut copy = NamedTempFile::new_in(real.parent().unwrap_or(&real))?;
        copy.write_all(bytes)?;
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            // Only root may give a file away, so the copy may stay the user's own.
            let _ = fchown(&copy, None, Some(metadata.gid()));
            let _ = fchown(&copy, Some(metadata.uid()), None);
        }
        copy.as_file().set_permissions(metadata.permissions())?;
        copy.as_file().sync_all()?;
        Ok((copy.into_temp_path(), real))
    }
}

/// Replaces each file, given with its decoded text, in one step. No file is replaced until the new
/// contents of all are on disk.
pub fn store<T>(changes: &[(&Original, &str, &Insertions<T>)]) -> Result<(), String> {
    let mut staged = Vec::new();
    for &(original, text, insertions) in changes {
        let bytes = original.spliced(text, insertions);
        staged.push(bytes.and_then(|it| original.stage(&it)).map_err(|error| {
            let path = original.path.display();
            format!("cannot write {path}: {error}; no file was changed")
        })?);
    }
    for (done, (copy, real)) in staged.into_iter().enumerate() {
        copy.persist(&real).map_err(|error| {
            let (path, count) = (real.display(), changes.len());
            format!("cannot replace {path}: {error}; {done} of {count} files were changed")
        })?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edit_made_during_the_run_is_kept() {
        let folder = tempfile::tempdir().unwrap();
        let (path, text) = (folder.path().join("A.java"), "class A {}\n");
        fs::write(&path, text).unwrap();
        let (original, mut insertions) = (Original::read(&path).unwrap(), Insertions::default());
        insertions.add(Insertion::before(text, 0, &["requires true;".into()]), ());
        fs::write(&path, "class B {}\n").unwrap();
        let error = store(&[(&original, text, &insertions)]).unwrap_err();
        assert!(error.contains("has changed"), "{error}");
        assert_eq!(fs::read_to_string(&path).unwrap(), "class B {}\n");
    }
}
