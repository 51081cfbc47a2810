//! Bytes to text: byte-order marks, UTF-16, declared and stray code pages, line endings.

use std::io;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::unplaced;
use crate::diagnostic::{Code, Diagnostic};

/// Nothing larger is brought into memory.
const MAX_BYTES: u64 = 64 << 20;

pub struct Decoded {
    pub text: String,
    /// Says where the encoding had to be guessed.
    pub warning: Option<Diagnostic>,
}

pub fn read(path: &Path, declared: Option<&'static Encoding>) -> io::Result<Decoded> {
    let metadata = path.metadata()?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    if metadata.len() > MAX_BYTES {
        return Err(io::Error::other(format!(
            "it is larger than {} MiB",
            MAX_BYTES >> 20
        )));
    }
    decode(&std::fs::read(path)?, declared)
}

fn decode(bytes: &[u8], declared: Option<&'static Encoding>) -> io::Result<Decoded> {
    let (encoding, mark) = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
            return Err(io::Error::other("it is binary or UTF-32; save it as UTF-8"));
        }
        [_, 0, ..] => (UTF_16LE, 0),
        [0, _, ..] => (UTF_16BE, 0),
        _ => Encoding::for_bom(bytes).unwrap_or((declared.unwrap_or(UTF_8), 0)),
    };
    let bytes = &bytes[mark..];
    if encoding != UTF_8 {
        let (text, _) = encoding.decode_without_bom_handling(bytes);
        return Ok(Decoded {
            text: with_plain_line_ends(&text),
            warning: None,
        });
    }
    let mut decoded = Decoded {
        text: String::with_capacity(bytes.len()),
        warning: None,
    };
    for chunk in bytes.utf8_chunks() {
        decoded.text += &with_plain_line_ends(chunk.valid());
        if let Some(&stray) = chunk.invalid().first() {
            let at = decoded.text.len();
            decoded
                .warning
                .get_or_insert_with(|| guess_warning(stray, at));
            decoded.text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
        }
    }
    Ok(decoded)
}

fn guess_warning(byte: u8, at: usize) -> Diagnostic {
    let message = format!("the byte 0x{byte:02X} is not UTF-8, and was read as Windows-1252");
    Diagnostic::warning(Code::Syntax, unplaced(at..at), message)
        .with_help("save the file as UTF-8, or set `project.build.sourceEncoding` in pom.xml")
}

fn with_plain_line_ends(text: &str) -> String {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_and_utf16_give_the_same_text() {
        let text = "é\r\nb\rc";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let marked = [
            [b"\xEF\xBB\xBF", text.as_bytes()].concat(),
            [b"\xFF\xFE", &little[..]].concat(),
        ];
        for bytes in marked.into_iter().chain([little, big]) {
            let decoded = decode(&bytes, None).unwrap();
            assert_eq!((decoded.text.as_str(), decoded.warning), ("é\nb\nc", None));
        }
    }

    #[test]
    fn a_stray_byte_is_guessed_with_a_warning_unless_declared() {
        let guessed = decode(b"a\r\ncaf\xE9", None).unwrap();
        assert_eq!(guessed.text, "a\ncafé");
        assert_eq!(guessed.warning.unwrap().span.start, 5);
        let declared = decode(b"\xE9", Some(encoding_rs::WINDOWS_1251)).unwrap();
        assert_eq!((declared.text.as_str(), declared.warning), ("й", None));
    }
}
