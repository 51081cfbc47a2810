//! A POM's dependencies once its parents, properties and imported BOMs have had their say.

use std::path::Path;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Gap;
use super::environment::Environment;
use super::lineage::{Lineage, Poms};
use super::written::{Coordinates, Dependency, Written, fill};
use crate::limit::Limit;
use crate::project::Tree;

const MAX_IMPORT_DEPTH: Limit = Limit::new(32);
/// Over all the models of a run. Each POM inherits its own copy of its parents' entries.
const MAX_ENTRIES: Limit = Limit::new(2_000_000);

/// By [`Dependency::key`].
type Table = FxHashMap<String, Dependency>;

#[derive(Default)]
pub struct Model {
    pub id: Coordinates,
    pub dependencies: Vec<Dependency>,
    /// Its `dependencyManagement`, then those that it imports. The first with a key counts.
    management: Vec<Rc<Table>>,
    pub relocation: Option<Coordinates>,
    pub gaps: Vec<Gap>,
}

impl Model {
    pub fn managed(&self, dependency: &Dependency) -> Option<&Dependency> {
        let key = dependency.key();
        self.management.iter().find_map(|table| table.get(&key))
    }

    fn import(&mut self, bom: &Model) {
        for table in &bom.management {
            if !self.management.iter().any(|it| Rc::ptr_eq(it, table)) {
                self.management.push(table.clone());
            }
        }
        // One is enough for the note, and all of them could double at each level.
        self.gaps.extend(bom.gaps.first().cloned());
    }

    fn with_defaults(&self, mut dependency: Dependency) -> Dependency {
        if let Some(managed) = self.managed(&dependency) {
            fill(&mut dependency.id.version, &managed.id.version);
            fill(&mut dependency.scope, &managed.scope);
            fill(&mut dependency.system_path, &managed.system_path);
            if dependency.exclusions.is_empty() {
                dependency.exclusions.clone_from(&managed.exclusions);
            }
        }
        dependency
    }
}

pub struct Models<'e> {
    pub poms: Poms<'e>,
    /// By the address of the POM, which `poms` keeps alive.
    built: FxHashMap<*const Written, Rc<Model>>,
    import_depth: usize,
    entries: usize,
}

impl<'e> Models<'e> {
    pub fn new(environment: &'e Environment, tree: &'e Tree, reactor: &[&Path]) -> Self {
        Models {
            poms: Poms::new(environment, tree, reactor),
            built: FxHashMap::default(),
            import_depth: 0,
            entries: 0,
        }
    }

    pub fn of_module(&mut self, folder: &Path) -> Option<Rc<Model>> {
        self.poms.in_project(folder).map(|pom| self.of(pom))
    }

    /// Of a POM that cannot be read, it holds only the gap.
    pub fn find(&mut self, id: &Coordinates) -> Rc<Model> {
        match self.poms.find(id) {
            Ok(pom) => self.of(pom),
            Err(gap) => Rc::new(Model {
                gaps: vec![gap],
                ..Model::default()
            }),
        }
    }

    pub fn of(&mut self, pom: Rc<Written>) -> Rc<Model> {
        let address = Rc::as_ptr(&pom);
        if let Some(model) = self.built.get(&address) {
            return model.clone();
        }
        // A BOM that imports itself, directly or not, finds this empty one.
        self.built.insert(address, Rc::default());
        let lineage = self.poms.lineage(pom);
        let model = Rc::new(self.build(&lineage));
        self.built.insert(address, model.clone());
        model
    }

    fn build(&mut self, lineage: &Lineage) -> Model {
        let own = &lineage.poms[0];
        let expand = |text: &str| lineage.expand(text);
        let mut model = Model {
            id: own.id.map(&expand),
            relocation: own.relocation.as_ref().map(|id| id.map(&expand)),
            gaps: lineage.gap.iter().cloned().collect(),
            ..Model::default()
        };
        let sizes = (lineage.poms.iter()).map(|pom| pom.managed.len() + pom.dependencies.len());
        self.entries += sizes.sum::<usize>();
        let may_go_on = MAX_ENTRIES.check(self.entries);
        if (may_go_on.and(MAX_IMPORT_DEPTH.check(self.import_depth))).is_err() {
            model.gaps.push(Gap::TooLarge(model.id.to_string()));
            return model;
        }
        let managed = inherited(lineage, |pom| &pom.managed).into_iter();
        let (imports, managed): (Vec<_>, Vec<_>) = managed.partition(|it| it.scope == "import");
        let table = managed.into_iter().map(|it| (it.key(), it)).collect();
        model.management.push(Rc::new(table));
        self.import_depth += 1;
        for import in imports {
            model.import(&self.find(&import.id));
        }
        self.import_depth -= 1;
        let dependencies = inherited(lineage, |pom| &pom.dependencies).into_iter();
        model.dependencies = dependencies.map(|it| model.with_defaults(it)).collect();
        model
    }
}

/// One entry for each key. A child's hides its parent's, and within one POM the last counts.
fn inherited(lineage: &Lineage, list: fn(&Written) -> &Vec<Dependency>) -> Vec<Dependency> {
    let mut merged = Vec::new();
    let mut places = FxHashMap::default();
    for pom in &lineage.poms {
        let from_children = merged.len();
        for written in list(pom) {
            let dependency = written.map(&|text| lineage.expand(text));
            let place = *places.entry(dependency.key()).or_insert(merged.len());
            if place == merged.len() {
                merged.push(dependency);
            } else if place >= from_children {
                merged[place] = dependency;
            }
        }
    }
    merged
}
