//! Files as editors save them.

use crate::folder::{Folder, MISSPELT, PLAIN};

#[test]
fn lines_are_counted_whatever_ends_them() {
    for ending in ["\n", "\r\n", "\r"] {
        let folder = Folder::with(&[(
            "B.java",
            &format!("\u{FEFF}{}", MISSPELT.replace('\n', ending)),
        )]);
        assert_eq!(folder.diagnostics(), ["B.java:2 syntax"]);
    }
}

#[test]
fn every_kind_of_file_is_read_however_it_is_saved() {
    let pom = "<?xml version='1.0' encoding='UTF-8'?>\n<project>\n<name>J&oslash;rn</name>
        <build><sourceDirectory>código fuente</sourceDirectory></build>\n</project>";
    let source = MISSPELT.replace("class B", "class Größe");
    let files = [
        ("pom.xml", pom),
        ("jverify.toml", "# Für alle\nexclude = ['älter']\n"),
        ("código fuente/Größe.java", &source),
        ("código fuente/älter/B.java", MISSPELT),
    ];
    let savers: [fn(&str) -> Vec<u8>; 7] = [
        |text| text.into(),
        |text| format!("\u{FEFF}{text}").into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.replace("    ", "\t").into(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| {
            let units = [0xFEFF].into_iter().chain(text.encode_utf16());
            units.flat_map(u16::to_le_bytes).collect()
        },
    ];
    for save in savers {
        let folder = Folder::with(&[]);
        for (path, text) in files {
            folder.write(path, save(text));
        }
        assert_eq!(folder.diagnostics(), ["código fuente/Größe.java:2 syntax"]);
    }
}

#[test]
fn a_stray_byte_in_a_comment_is_only_a_warning() {
    let folder = Folder::with(&[]);
    folder.write("A.java", [b"// caf\xE9\n", PLAIN.as_bytes()].concat());
    let run = folder.check(&["--all"]);
    run.expect(0, "0xE9 is not UTF-8").expect(0, "race-free");
}

#[test]
fn a_file_that_cannot_be_decoded_names_the_cause() {
    let folder = Folder::with(&[]);
    let wide = PLAIN.chars().flat_map(|c| u32::from(c).to_le_bytes());
    folder.write("A.java", wide.collect::<Vec<u8>>());
    folder.check(&[]).expect(1, "UTF-32; save it as UTF-8");
}

#[test]
fn settings_that_fail_after_a_guess_say_so() {
    let folder = Folder::with(&[("исходники/A.java", PLAIN)]);
    let (settings, ..) = encoding_rs::WINDOWS_1251.encode("sources = ['исходники']");
    folder.write("jverify.toml", settings);
    folder.check(&[]).expect(2, "0xE8 is not UTF-8");
}
