//! Where a variable's object may come from, as far as the member's text shows.

use super::{Definitions, Facts, Origin};
use crate::ir::Returned;
use crate::ir::{
    Allocation, Atom, ClassId, CommandKind, Constant, FieldId, LockMode, Member, Root, Route, Type,
};
use crate::limit::{Cutoff, Limit};

/// Longer than any route that a member may ask its caller for, so a use that is not seen here fails.
const MAX_DEPTH: Cutoff = 7;
/// With more sources than this, those that lie behind several fields keep only their last.
const MAX_SOURCES: Limit = Limit::new(8);

#[derive(Clone)]
pub enum Source<'a> {
    /// Through fields of any kind.
    Route(Route),
    New(&'a Allocation),
    /// A field of an object that has no name.
    Field(FieldId),
    /// The read or the write lock of a read-write lock.
    View(Box<Source<'a>>, LockMode),
    Other,
}

pub struct Sources<'a> {
    pub facts: &'a Facts<'a>,
    pub member: &'a Member,
    definitions: Definitions<'a>,
}

impl<'a> Sources<'a> {
    pub fn new(facts: &'a Facts<'a>, member: &'a Member) -> Self {
        Sources {
            facts,
            member,
            definitions: Definitions::new(member),
        }
    }

    pub fn type_of(&self, atom: &Atom) -> &'a Type {
        atom.var()
            .map_or(&Type::Unknown, |var| self.member.type_of(var))
    }

    pub fn of(&self, atom: &Atom) -> Vec<Source<'a>> {
        self.within(atom, MAX_DEPTH)
    }

    fn within(&self, atom: &Atom, depth: usize) -> Vec<Source<'a>> {
        let var = match atom {
            Atom::Constant(Constant::Class(class)) => {
                return vec![Source::Route(Route::new(Root::Class(*class)))];
            }
            Atom::Constant(Constant::Null) => return Vec::new(),
            Atom::Var(var) if depth > 0 => *var,
            _ => return vec![Source::Other],
        };
        let mut found = Vec::new();
        for source in self.definitions.sources(var) {
            match source.map(|command| &command.kind) {
                Err(root) => found.push(Source::Route(Route::new(Root::Var(root)))),
                Ok(CommandKind::Copy(_, constant)) => found.extend(self.within(constant, depth)),
                Ok(CommandKind::New(_, new)) => found.push(Source::New(new)),
                Ok(CommandKind::Get(_, object, field)) => {
                    found.extend(self.fields_within(object.as_ref(), *field, depth - 1))
                }
                Ok(CommandKind::Call(_, call)) => {
                    match call.receiver.as_ref().zip(self.view_mode(call.member)) {
                        Some((whole, mode)) => found.extend(
                            self.within(whole, depth - 1)
                                .into_iter()
                                .map(|whole| Source::View(Box::new(whole), mode)),
                        ),
                        None => found.push(Source::Other),
                    }
                }
                Ok(_) => found.push(Source::Other),
            }
        }
        if MAX_SOURCES.check(found.len()).is_ok() {
            return found;
        }
        let mut few: Vec<Source> = Vec::new();
        for source in found {
            let source = match source {
                Source::Route(route) if route.fields.len() > 1 => {
                    Source::Field(route.fields[route.fields.len() - 1])
                }
                Source::View(..) | Source::New(_) => Source::Other,
                source => source,
            };
            let is_same = |other: &Source| match (other, &source) {
                (Source::Route(a), Source::Route(b)) => a == b,
                (Source::Field(a), Source::Field(b)) => a == b,
                (a, b) => matches!((a, b), (Source::Other, Source::Other)),
            };
            if !few.iter().any(is_same) {
                few.push(source);
            }
        }
        few
    }

    pub fn view_mode(&self, method: crate::ir::MemberId) -> Option<LockMode> {
        match self.facts.returned(method) {
            Returned::ReadLock => Some(LockMode::Shared),
            Returned::WriteLock => Some(LockMode::Explicit),
            _ => None,
        }
    }

    fn fields_within(
        &self,
        object: Option<&Atom>,
        field: FieldId,
        depth: usize,
    ) -> Vec<Source<'a>> {
        match object.filter(|_| !self.facts.program[field].is_static) {
            Some(object) => self
                .within(object, depth)
                .iter()
                .flat_map(|object| self.step(object, field))
                .collect(),
            None => vec![Source::Route(
                Route::new(Root::Class(self.facts.program[field].class)).then(field),
            )],
        }
    }

    pub fn step(&self, object: &Source<'a>, field: FieldId) -> Vec<Source<'a>> {
        match object {
            Source::Route(route) if route.fields.len() < MAX_DEPTH => {
                vec![Source::Route(route.then(field))]
            }
            Source::New(new) => {
                match new.captures.iter().find(|(captured, _)| *captured == field) {
                    Some((_, value)) => self.within(value, 2),
                    None => vec![Source::Field(field)],
                }
            }
            _ => vec![Source::Field(field)],
        }
    }

    /// The field that the object was last read from.
    pub fn last_field(source: &Source) -> Option<FieldId> {
        match source {
            Source::Route(route) => route.fields.last().copied(),
            Source::Field(field) => Some(*field),
            _ => None,
        }
    }

    pub fn exact_class(&self, source: &Source) -> Option<ClassId> {
        match (
            source,
            Self::last_field(source).map(|field| self.facts.origins(field)),
        ) {
            (Source::New(new), _) => Some(new.class),
            (_, Some([Origin::New(Type::Class(class), _)])) => Some(*class),
            _ => None,
        }
    }
}
