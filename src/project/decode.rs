//! Bytes to text: byte-order marks, UTF-16, declared and stray code pages, line endings.

use std::io;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Tree, unplaced};
use crate::diagnostic::{Code, Diagnostic};

pub struct Decoded {
    pub text: String,
    /// Says where the encoding had to be guessed.
    pub warning: Option<Diagnostic>,
}

pub fn read(tree: &Tree, path: &Path, declared: Option<&'static Encoding>) -> io::Result<Decoded> {
    decode(&tree.read(path)?, declared)
}

/// Decodes as the XML declaration says.
pub fn read_xml(tree: &Tree, path: &Path) -> io::Result<Decoded> {
    let bytes = tree.read(path)?;
    let declaration = bytes.split(|&byte| byte == b'>').next().unwrap_or_default();
    let label = str::from_utf8(declaration).ok().and_then(|declaration| {
        let (_, rest) = declaration.strip_prefix("<?xml")?.split_once("encoding")?;
        rest.split(['"', '\'']).nth(1)
    });
    // A declaration that reads as ASCII is not in UTF-16, whatever it says.
    let declared = label.and_then(encoding_named);
    decode(&bytes, declared.filter(|found| found.is_ascii_compatible()))
}

/// Java has names of its own for some encodings.
pub fn encoding_named(label: &str) -> Option<&'static Encoding> {
    let label = label.to_lowercase();
    let label = match label.as_str() {
        "ms932" => "shift_jis",
        "ms936" | "cp936" => "gbk",
        "ms949" | "cp949" => "euc-kr",
        "ms950" | "cp950" => "big5",
        "macroman" => "macintosh",
        other => other,
    };
    let respelt = || Encoding::for_label(label.replace('_', "-").as_bytes());
    Encoding::for_label(label.as_bytes()).or_else(respelt)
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
