//! Finds POMs and their parents, in the build or in the repository, and reads each once.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Gap;
use super::environment::Environment;
use super::properties::substitute;
use super::version::Range;
use super::written::{Coordinates, Written};
use crate::limit::Limit;
use crate::project::Tree;
use crate::project::maven::POM;

/// Parents may form a cycle.
const MAX_PARENTS: Limit = Limit::new(32);

/// A POM, and then its ancestors.
pub struct Lineage<'e> {
    environment: &'e Environment,
    pub poms: Vec<Rc<Written>>,
    /// Why the last one's parent is not there.
    pub gap: Option<Gap>,
}

impl Lineage<'_> {
    /// Properties mean what they do in the first POM, wherever they are used.
    pub fn expand(&self, text: &str) -> String {
        substitute(text, &|name| self.property(name))
    }

    fn property(&self, name: &str) -> Option<String> {
        let own = &self.poms[0];
        let field = name.strip_prefix("project.").or(name.strip_prefix("pom."));
        let defined = || {
            let mut inherited = self.poms.iter().filter_map(|pom| pom.properties.get(name));
            let given = self.environment.properties.get(name);
            given.or_else(|| inherited.next()).cloned()
        };
        match field {
            Some(field) => built_in(own, field).or_else(defined),
            // Old POMs say `${version}`.
            None => defined().or_else(|| built_in(own, name)),
        }
    }
}

fn built_in(pom: &Written, field: &str) -> Option<String> {
    let (id, field) = match field.strip_prefix("parent.") {
        Some(field) => (pom.parent.as_ref()?, field),
        None if field == "basedir" => return Some(pom.folder.as_ref()?.to_str()?.to_owned()),
        None => (&pom.id, field),
    };
    match field {
        "groupId" => Some(id.group.clone()),
        "artifactId" => Some(id.artifact.clone()),
        "version" => Some(id.version.clone()),
        _ => None,
    }
}

pub struct Poms<'e> {
    pub environment: &'e Environment,
    tree: &'e Tree,
    read: FxHashMap<PathBuf, Option<Rc<Written>>>,
    /// The build's modules by [`Coordinates::name`], with their versions.
    reactor: FxHashMap<String, (String, Rc<Written>)>,
}

impl<'e> Poms<'e> {
    pub fn new(environment: &'e Environment, tree: &'e Tree, reactor: &[&Path]) -> Self {
        let mut poms = Poms {
            environment,
            tree,
            read: FxHashMap::default(),
            reactor: FxHashMap::default(),
        };
        for folder in reactor {
            if let Some(pom) = poms.in_project(folder) {
                let lineage = poms.lineage(pom.clone());
                let id = pom.id.map(&|text| lineage.expand(text));
                poms.reactor.insert(id.name(), (id.version, pom));
            }
        }
        poms
    }

    /// The module of the build that has this name, in whatever version.
    pub fn module(&self, id: &Coordinates) -> Option<Rc<Written>> {
        self.reactor.get(&id.name()).map(|(_, pom)| pom.clone())
    }

    /// `path` is a POM or its folder.
    pub fn in_project(&mut self, path: &Path) -> Option<Rc<Written>> {
        let mut path = self.tree.real(path).ok()?;
        if self.tree.is_folder(&path) {
            path.push(POM);
        }
        let read = |path: &PathBuf| Written::in_project(self.environment, self.tree, path);
        let known = self.read.entry(path);
        known.or_insert_with_key(|it| read(it).map(Rc::new)).clone()
    }

    pub fn find(&mut self, id: &Coordinates) -> Result<Rc<Written>, Gap> {
        if let Some((version, pom)) = self.reactor.get(&id.name())
            && fits(version, &id.version)
        {
            return Ok(pom.clone());
        }
        let absent = || Gap::Absent(id.to_string());
        let version = self.environment.choose_version(id, ".pom");
        let exact = Coordinates {
            version: version.ok_or_else(absent)?,
            ..id.clone()
        };
        let path = self.environment.file(&exact, ".pom").ok_or_else(absent)?;
        let read = || Written::in_repository(self.environment, &path).map(Rc::new);
        match self.read.entry(path.clone()).or_insert_with(read) {
            Some(pom) => Ok(pom.clone()),
            None if path.exists() => Err(Gap::Damaged(path)),
            None => Err(absent()),
        }
    }

    pub fn lineage(&mut self, mut pom: Rc<Written>) -> Lineage<'e> {
        let mut lineage = Lineage {
            environment: self.environment,
            poms: vec![pom.clone()],
            gap: None,
        };
        while let Some(written) = &pom.parent {
            let id = written.map(&|text| lineage.expand(text));
            let parent = match MAX_PARENTS.check(lineage.poms.len()) {
                Ok(()) => self.beside(&pom, &id).map_or_else(|| self.find(&id), Ok),
                Err(_) => Err(Gap::TooLarge(lineage.poms[0].id.to_string())),
            };
            match parent {
                Ok(parent) => pom = parent,
                Err(gap) => {
                    lineage.gap = Some(gap);
                    break;
                }
            }
            lineage.poms.push(pom.clone());
        }
        lineage
    }

    /// The POM at the child's `relativePath`, if that is its parent.
    fn beside(&mut self, child: &Written, id: &Coordinates) -> Option<Rc<Written>> {
        if child.parent_path.is_empty() {
            return None;
        }
        let path = (child.folder.as_ref()?).join(child.parent_path.replace('\\', "/"));
        let pom = self.in_project(&path)?;
        (pom.id.name() == id.name() && fits(&pom.id.version, &id.version)).then_some(pom)
    }
}

/// A version such as `${revision}` is the same throughout a build.
fn fits(version: &str, wanted: &str) -> bool {
    let is_open = |text: &str| text.is_empty() || text.contains("${");
    let is_within = Range::parse(wanted).is_some_and(|range| range.contains(version));
    version == wanted || is_within || is_open(version) || is_open(wanted)
}
