//! Lists the files under `specs/`, so that they are built into the binary. Of the sources it takes a
//! hash, so that no build trusts another's cache, and the words that may name a library method.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn collect(folder: &Path, wanted: &str, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, wanted, files)?;
        } else if path
            .extension()
            .is_some_and(|extension| extension == wanted)
        {
            files.push(path);
        }
    }
    Ok(())
}

/// Each word that a quote stands next to.
fn quoted_words(text: &str) -> impl Iterator<Item = &str> {
    let is_other = |letter: char| !letter.is_ascii_alphanumeric();
    let parts = text.split('"');
    parts.flat_map(move |part| {
        part.split(is_other)
            .next()
            .into_iter()
            .chain(part.rsplit(is_other).next())
    })
}

/// Each word before a `(` or a `<`.
fn called_words(text: &str) -> impl Iterator<Item = &str> {
    let is_other = |letter: char| !letter.is_ascii_alphanumeric();
    let parts = text.split(['(', '<']);
    parts.filter_map(move |part| part.rsplit(is_other).next())
}

fn read_sources(out: &Path) -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    let (mut files, mut hasher) = (Vec::new(), DefaultHasher::new());
    collect(Path::new("src"), "rs", &mut files)?;
    files.sort();
    let (mut words, mut lombok_words) = (BTreeSet::new(), BTreeSet::new());
    for file in files {
        let text = fs::read_to_string(&file)?;
        text.hash(&mut hasher);
        let code = text
            .split("#[cfg(test)]\nmod tests {")
            .next()
            .unwrap_or_default();
        let line = |word| format!("{word}\n");
        if file.starts_with("src/lombok") {
            // Its strings are whole pieces of Java.
            lombok_words.extend(quoted_words(code).chain(called_words(code)).map(line));
        } else {
            words.extend(quoted_words(code).map(line));
        }
    }
    fs::write(out.join("words.txt"), String::from_iter(words))?;
    fs::write(
        out.join("lombok_words.txt"),
        String::from_iter(lombok_words),
    )?;
    println!("cargo::rustc-env=JVERIFY_SOURCE_HASH={:x}", hasher.finish());
    Ok(())
}

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    read_sources(&out)?;
    println!("cargo::rerun-if-changed=specs");
    let mut files = Vec::new();
    collect(Path::new("specs"), "java", &mut files)?;
    files.sort();
    let entries = files.iter().map(|path| {
        let path = path.to_string_lossy().replace('\\', "/");
        format!(
            "({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?}))),\n"
        )
    });
    fs::write(
        out.join("specs.rs"),
        format!("&[\n{}]", entries.collect::<String>()),
    )
}
