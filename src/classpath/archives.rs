//! Finds the bytes of a class in the JDK's runtime image, in jars and in folders.

use std::fs::{self, File};
use std::hash::BuildHasher;
use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use jimage_rs::JImage;
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveEntryWayfinder};
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::limit::Limit;
use crate::project::Libraries;

const MAX_JAR_ENTRIES: Limit = Limit::new(500_000);
const MAX_CLASS_MEBIBYTES: Limit = Limit::new(16);

type Failure = Box<dyn std::error::Error + Send + Sync>;

/// An archive that could not be read, or not all of it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Warning {
    pub path: PathBuf,
    pub message: String,
}

/// A class file.
pub struct Found<'a> {
    pub bytes: Vec<u8>,
    pub archive: &'a Path,
    pub is_platform: bool,
}

/// Classes and packages go by their names in class files, such as `java/util/Map$Entry`.
#[derive(Default)]
pub struct Archives {
    archives: Vec<Archive>,
}

struct Archive {
    path: PathBuf,
    is_platform: bool,
    contents: Contents,
}

enum Contents {
    /// With the names of its modules.
    Image(JImage, Vec<String>),
    Jar(JarIndex),
    Folder,
}

/// Keyed on hashes of names, so that a jar is indexed without an allocation for each entry. A class
/// file states its name, which the loader checks.
#[derive(Default)]
struct JarIndex {
    classes: FxHashMap<u64, (ZipArchiveEntryWayfinder, CompressionMethod)>,
    packages: FxHashSet<u64>,
}

fn hash(name: &[u8]) -> u64 {
    FxBuildHasher.hash_one(name)
}

impl Archives {
    pub fn open(libraries: &Libraries, warnings: &mut Vec<Warning>) -> Archives {
        let jdk = libraries
            .jdk
            .iter()
            .map(|home| (classes_of_jdk(home), true));
        let jars = libraries.jars.iter().map(|jar| (jar.clone(), false));
        let open = |(path, is_platform): (PathBuf, bool)| match Contents::open(&path, is_platform) {
            Ok(contents) => Ok(Archive {
                path,
                is_platform,
                contents,
            }),
            Err(reason) => Err(Warning {
                path,
                message: format!("cannot read this library, so its classes are unknown: {reason}"),
            }),
        };
        let paths: Vec<_> = jdk.chain(jars).collect();
        let mut archives = Vec::new();
        for opened in paths.into_par_iter().map(open).collect::<Vec<_>>() {
            match opened {
                Ok(archive) => archives.push(archive),
                Err(warning) => warnings.push(warning),
            }
        }
        Archives { archives }
    }

    /// The archives that have classes in a package, in the order in which they count.
    pub fn package(&self, name: &str) -> Package<'_> {
        let has_it = |archive: &&Archive| match &archive.contents {
            Contents::Image(image, _) => {
                let entry = format!("/packages/{}", name.replace('/', "."));
                resource(image, &entry).is_ok_and(|found| found.is_some())
            }
            Contents::Jar(index) => index.packages.contains(&hash(name.as_bytes())),
            Contents::Folder => archive.path.join(name).is_dir(),
        };
        Package(self.archives.iter().filter(has_it).collect())
    }
}

pub struct Package<'a>(Vec<&'a Archive>);

impl<'a> Package<'a> {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn read(&self, class: &str) -> Result<Option<Found<'a>>, Warning> {
        for archive in &self.0 {
            let bytes = archive.read(class);
            if let Some(bytes) =
                bytes.map_err(|why| Warning::unreadable(&archive.path, class, &why))?
            {
                return Ok(Some(Found {
                    bytes,
                    archive: &archive.path,
                    is_platform: archive.is_platform,
                }));
            }
        }
        Ok(None)
    }
}

impl Warning {
    pub(super) fn unreadable(
        archive: &Path,
        class: &str,
        reason: &dyn std::fmt::Display,
    ) -> Warning {
        let class = class.replace('/', ".");
        Warning {
            path: archive.to_owned(),
            message: format!(
                "cannot read `{class}` from this library, so that class is unknown: {reason}"
            ),
        }
    }
}

/// The runtime image, or before Java 9 `rt.jar`.
fn classes_of_jdk(home: &Path) -> PathBuf {
    let candidates = ["lib/modules", "jre/lib/rt.jar", "lib/rt.jar"].map(|path| home.join(path));
    let found = candidates.iter().find(|path| path.is_file());
    found.unwrap_or(&candidates[0]).clone()
}

/// The image's reader trusts the offsets in it, and panics on a damaged one.
fn guarded<T>(read: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err("it is damaged".into()))
}

fn resource(image: &JImage, name: &str) -> Result<Option<Vec<u8>>, Failure> {
    guarded(|| Ok(image.find_resource(name)?.map(Vec::from)))
}

impl Contents {
    fn open(path: &Path, is_platform: bool) -> Result<Contents, Failure> {
        if path.is_dir() {
            Ok(Contents::Folder)
        } else if is_platform && path.ends_with("modules") {
            guarded(|| {
                let image = JImage::open(path)?;
                let modules = modules_of(path, &image)?;
                Ok(Contents::Image(image, modules))
            })
        } else {
            JarIndex::read(path).map(Contents::Jar)
        }
    }
}

/// The JDK's `release` file lists them, which spares a pass over the image.
fn modules_of(path: &Path, image: &JImage) -> Result<Vec<String>, Failure> {
    let release = path.ancestors().nth(2).map(|home| home.join("release"));
    let release = release
        .and_then(|file| fs::read_to_string(file).ok())
        .unwrap_or_default();
    if let Some(listed) = release
        .lines()
        .find_map(|line| line.strip_prefix("MODULES="))
    {
        return Ok(listed
            .trim_matches('"')
            .split(' ')
            .map(str::to_owned)
            .collect());
    }
    let mut modules = Vec::new();
    for name in image.resource_names_iter() {
        let module = name?.module.to_string();
        if !modules.contains(&module) {
            modules.push(module);
        }
    }
    Ok(modules)
}

impl JarIndex {
    fn read(path: &Path) -> Result<JarIndex, Failure> {
        let mut buffer = vec![0; rawzip::RECOMMENDED_BUFFER_SIZE];
        let jar = open_jar(path, &mut buffer)?;
        let (mut index, mut entries) = (JarIndex::default(), jar.entries(&mut buffer));
        let mut count = 0;
        while let Some(entry) = entries.next_entry()? {
            count += 1;
            if MAX_JAR_ENTRIES.check(count).is_err() {
                return Err(format!("it has more than {MAX_JAR_ENTRIES} entries").into());
            }
            let path = entry.file_path();
            if let Some(name) = path.as_ref().strip_suffix(b".class") {
                let package = name.iter().rposition(|&byte| byte == b'/').unwrap_or(0);
                index.packages.insert(hash(&name[..package]));
                let place = (entry.wayfinder(), entry.compression_method());
                index.classes.entry(hash(name)).or_insert(place);
            }
        }
        Ok(index)
    }
}

fn open_jar(path: &Path, buffer: &mut [u8]) -> Result<ZipArchive<rawzip::FileReader>, Failure> {
    // Opening a pipe would wait for ever.
    if !fs::metadata(path)?.is_file() {
        return Err("it is not a file".into());
    }
    let jar = ZipArchive::from_file(File::open(path)?, buffer);
    jar.map_err(|error| format!("it is damaged, or not a jar ({error})").into())
}

/// A jar may lie about a size, so the bytes are counted as they come.
fn read_class(reader: impl Read) -> Result<Vec<u8>, Failure> {
    let (mut reader, mut bytes) = (reader.take(0), Vec::new());
    for mebibytes in 1.. {
        if MAX_CLASS_MEBIBYTES.check(mebibytes).is_err() {
            return Err(format!("it is larger than {MAX_CLASS_MEBIBYTES} MiB").into());
        }
        reader.set_limit(1 << 20);
        if reader.read_to_end(&mut bytes)? < 1 << 20 {
            break;
        }
    }
    Ok(bytes)
}

impl Archive {
    fn read(&self, class: &str) -> Result<Option<Vec<u8>>, Failure> {
        match &self.contents {
            Contents::Image(image, modules) => {
                let in_module =
                    |module| resource(image, &format!("/{module}/{class}.class")).transpose();
                modules.iter().find_map(in_module).transpose()
            }
            Contents::Jar(index) => {
                let Some(&(place, method)) = index.classes.get(&hash(class.as_bytes())) else {
                    return Ok(None);
                };
                // No jar is kept open, since a process may have only a few hundred files.
                let jar = open_jar(&self.path, &mut [0; 1024])?;
                let entry = jar.get_entry(place)?;
                let bytes = match method {
                    CompressionMethod::STORE => read_class(entry.verifying_reader(entry.reader())),
                    _ => read_class(
                        entry.verifying_reader(flate2::read::DeflateDecoder::new(entry.reader())),
                    ),
                };
                bytes.map(Some)
            }
            Contents::Folder => {
                let path = self.path.join(format!("{class}.class"));
                path.is_file()
                    .then(|| read_class(File::open(path)?))
                    .transpose()
            }
        }
    }
}
