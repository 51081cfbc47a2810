//! Lists the files under `specs/`, so that they are built into the binary, and hashes the sources,
//! so that no build trusts another's cache.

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

fn hash_sources() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    let (mut files, mut hasher) = (Vec::new(), DefaultHasher::new());
    collect(Path::new("src"), "rs", &mut files)?;
    files.sort();
    for file in files {
        fs::read(file)?.hash(&mut hasher);
    }
    println!("cargo::rustc-env=JVERIFY_SOURCE_HASH={:x}", hasher.finish());
    Ok(())
}

fn main() -> io::Result<()> {
    hash_sources()?;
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
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(
        out.join("specs.rs"),
        format!("&[\n{}]", entries.collect::<String>()),
    )
}
