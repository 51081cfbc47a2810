//! A module's compile classpath: the nearest version of each artifact, and then its scope.
//!
//! Test and runtime dependencies are followed too, since they may bring the nearest version.

use std::path::PathBuf;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::model::{Model, Models};
use super::written::{Coordinates, Dependency, fill};
use super::{Gap, Resolved};
use crate::limit::{Exceeded, Limit};

/// For one module: the dependencies looked at, and the exclusions compared with them.
const MAX_STEPS: Limit = Limit::new(5_000_000);
const MAX_NODES: Limit = Limit::new(20_000);
/// Relocations may form a cycle.
const MAX_RELOCATIONS: Limit = Limit::new(8);
const ROOT: usize = 0;

/// An artifact that is reached in several scopes gets the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Scope {
    Test,
    Provided,
    Runtime,
    Compile,
}

impl Scope {
    fn of(dependency: &Dependency) -> Scope {
        match &*dependency.scope {
            "test" => Scope::Test,
            "provided" | "system" => Scope::Provided,
            "runtime" => Scope::Runtime,
            _ => Scope::Compile,
        }
    }
}

struct Edge {
    to: usize,
    scope: Scope,
    /// The module's own POM sets the scope, so the path to here does not narrow it.
    is_set: bool,
}

/// The version of an artifact that won.
#[derive(Default)]
struct Node {
    dependency: Dependency,
    model: Rc<Model>,
    /// The node through which it was first reached.
    parent: usize,
    edges: Vec<Edge>,
}

struct Graph<'m, 'e> {
    models: &'m mut Models<'e>,
    nodes: Vec<Node>,
    /// By [`Dependency::key`].
    winners: FxHashMap<String, usize>,
    steps: usize,
}

pub fn add_classpath(models: &mut Models, module: &Rc<Model>, resolved: &mut Resolved) {
    let root = Node {
        model: module.clone(),
        ..Node::default()
    };
    let mut graph = Graph {
        models,
        nodes: vec![root],
        winners: FxHashMap::default(),
        steps: 0,
    };
    resolved.gaps.extend(module.gaps.iter().cloned());
    if graph.grow().is_err() {
        resolved.gaps.push(Gap::TooLarge(module.id.to_string()));
    }
    let scopes = graph.scopes();
    for id in graph.in_mavens_order() {
        if matches!(scopes[id], Scope::Compile | Scope::Provided) {
            let node = &graph.nodes[id];
            match graph.jar(&node.dependency) {
                Ok(jar) => resolved.jars.extend(jar),
                Err(gap) => resolved.gaps.push(gap),
            }
            resolved.gaps.extend(node.model.gaps.iter().cloned());
        }
    }
}

impl Graph<'_, '_> {
    /// Breadth first, so that the first version to be met is the nearest.
    fn grow(&mut self) -> Result<(), Exceeded> {
        let mut from = ROOT;
        while let Some(node) = self.nodes.get(from) {
            for dependency in &node.model.clone().dependencies {
                let is_private = dependency.optional == "true"
                    || ["test", "provided"].contains(&&*dependency.scope);
                if from == ROOT || !is_private {
                    self.follow(from, dependency.clone());
                }
                self.steps += 1;
                MAX_STEPS.check(self.steps)?;
                MAX_NODES.check(self.nodes.len())?;
            }
            from += 1;
        }
        Ok(())
    }

    fn follow(&mut self, from: usize, mut dependency: Dependency) {
        for relocations in 0.. {
            if self.is_excluded(from, &dependency.id) {
                return;
            }
            let is_set = from == ROOT || self.manage(&mut dependency);
            let (key, scope) = (dependency.key(), Scope::of(&dependency));
            if !self.winners.contains_key(&key) {
                let model = self.model_of(&mut dependency);
                if let Some(mut id) = model.relocation.clone()
                    && MAX_RELOCATIONS.check(relocations).is_ok()
                {
                    fill(&mut id.group, &dependency.id.group);
                    fill(&mut id.artifact, &dependency.id.artifact);
                    fill(&mut id.version, &dependency.id.version);
                    dependency.id = id;
                    continue;
                }
                self.winners.insert(key.clone(), self.nodes.len());
                self.nodes.push(Node {
                    dependency,
                    model,
                    parent: from,
                    edges: Vec::new(),
                });
            }
            let to = self.winners[&key];
            return self.nodes[from].edges.push(Edge { to, scope, is_set });
        }
    }

    fn is_excluded(&mut self, mut from: usize, id: &Coordinates) -> bool {
        let fits = |pattern: &str, name: &str| pattern == "*" || pattern == name;
        while from != ROOT {
            let exclusions = &self.nodes[from].dependency.exclusions;
            self.steps += 1 + exclusions.len();
            let mut all = exclusions.iter();
            if all.any(|it| fits(&it.group, &id.group) && fits(&it.artifact, &id.artifact)) {
                return true;
            }
            from = self.nodes[from].parent;
        }
        false
    }

    /// The module's `dependencyManagement` overrides what other POMs ask for. Says whether it sets
    /// the scope.
    fn manage(&self, dependency: &mut Dependency) -> bool {
        let Some(managed) = self.nodes[ROOT].model.managed(dependency) else {
            return false;
        };
        for (own, managed) in [
            (&mut dependency.id.version, &managed.id.version),
            (&mut dependency.scope, &managed.scope),
            (&mut dependency.system_path, &managed.system_path),
        ] {
            if !managed.is_empty() {
                own.clone_from(managed);
            }
        }
        dependency.exclusions.extend_from_slice(&managed.exclusions);
        !managed.scope.is_empty()
    }

    /// Also settles a range of versions.
    fn model_of(&mut self, dependency: &mut Dependency) -> Rc<Model> {
        // These have no POM, or hold their dependencies inside them.
        if dependency.scope == "system" || ["war", "ear", "rar"].contains(&&*dependency.kind) {
            return Rc::default();
        }
        if let Some(module) = self.models.poms.module(&dependency.id) {
            return self.models.of(module);
        }
        let ending = dependency.jar_ending().unwrap_or_else(|| ".pom".into());
        let environment = self.models.poms.environment;
        if let Some(version) = environment.choose_version(&dependency.id, &ending) {
            dependency.id.version = version;
        }
        self.models.find(&dependency.id)
    }

    fn scopes(&self) -> Vec<Scope> {
        let mut scopes = vec![Scope::Test; self.nodes.len()];
        let mut pending: Vec<usize> = (ROOT..self.nodes.len()).rev().collect();
        while let Some(from) = pending.pop() {
            for edge in &self.nodes[from].edges {
                let scope = match edge.is_set {
                    true => edge.scope,
                    false => edge.scope.min(scopes[from]),
                };
                // A direct dependency keeps the scope that the module gives it.
                let is_open = from == ROOT || self.nodes[edge.to].parent != ROOT;
                if is_open && scope > scopes[edge.to] {
                    scopes[edge.to] = scope;
                    pending.push(edge.to);
                }
            }
        }
        scopes
    }

    /// Depth first, without the root.
    fn in_mavens_order(&self) -> Vec<usize> {
        let mut children = vec![Vec::new(); self.nodes.len()];
        for (id, node) in self.nodes.iter().enumerate().skip(1).rev() {
            children[node.parent].push(id);
        }
        let (mut order, mut pending) = (Vec::new(), children[ROOT].clone());
        while let Some(id) = pending.pop() {
            order.push(id);
            pending.extend(&children[id]);
        }
        order
    }

    fn jar(&self, dependency: &Dependency) -> Result<Option<PathBuf>, Gap> {
        let poms = &self.models.poms;
        let (Some(ending), None) = (dependency.jar_ending(), poms.module(&dependency.id)) else {
            return Ok(None);
        };
        if dependency.scope == "system" {
            let path = PathBuf::from(&dependency.system_path);
            return path.canonicalize().map(Some).map_err(|_| Gap::NoFile(path));
        }
        let jar = poms.environment.file(&dependency.id, &ending);
        let absent = || Gap::Absent(dependency.id.to_string());
        jar.filter(|it| it.is_file()).map(Some).ok_or_else(absent)
    }
}
