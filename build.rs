//! Lists the files under `specs/`, so that they are built into the binary.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn collect(folder: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, files)?;
        } else if path
            .extension()
            .is_some_and(|extension| extension == "java")
        {
            files.push(path);
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=specs");
    let mut files = Vec::new();
    collect(Path::new("specs"), &mut files)?;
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
