//! The parts of the built-in specs that the prover refers to by name.

use rustc_hash::FxHashMap;

use crate::ir::{ClassId, FieldId, MemberId, Program};

pub struct Library {
    classes: FxHashMap<String, ClassId>,
    /// The classes that define `state` as `true`.
    pub stateless: Vec<ClassId>,
    iterator_cursor: Option<MemberId>,
    pub stream_cursor: Option<MemberId>,
    pub object: ClassId,
    pub string: ClassId,
    pub throwable: ClassId,
    pub thread: ClassId,
    pub lock: ClassId,
    pub reentrant_lock: ClassId,
    pub read_write_lock: ClassId,
    pub read_lock: ClassId,
    pub write_lock: ClassId,
    pub mutable: ClassId,
    pub inv: MemberId,
    pub pre_fork: MemberId,
    pub post_join: MemberId,
    pub state: MemberId,
    pub run: MemberId,
    pub thread_run: MemberId,
    pub to_string: MemberId,
    pub thread_target: FieldId,
    pub condition_lock: FieldId,
    pub read_lock_whole: FieldId,
    pub write_lock_whole: FieldId,
    pub string_chars: FieldId,
    pub enum_position: FieldId,
    pub view_source: Option<FieldId>,
    pub shared: Option<ClassId>,
    pub synchronized: Option<ClassId>,
}

const LOCKS: &str = "java.util.concurrent.locks";

impl Library {
    pub fn new(program: &Program) -> Result<Library, String> {
        let specs = (0..)
            .map(ClassId)
            .zip(&program.classes)
            .filter(|(_, class)| class.is_library);
        let classes: FxHashMap<String, ClassId> =
            specs.map(|(id, class)| (class.name.clone(), id)).collect();
        let missing =
            |name: &str| format!("the library specs lack `{name}`, which every proof needs");
        let class = |name: &str| classes.get(name).copied().ok_or_else(|| missing(name));
        let lock_class = |name: &str| class(&format!("{LOCKS}.{name}"));
        let member = |class: ClassId, name: &str| {
            let mut members = program[class].members.iter().copied();
            members
                .find(|&id| program[id].name == name)
                .ok_or_else(|| missing(name))
        };
        let field = |class: ClassId, name: &str| {
            let mut fields = program[class].fields.iter().copied();
            fields
                .find(|&id| program[id].name == name)
                .ok_or_else(|| missing(name))
        };
        let (object, thread) = (class("java.lang.Object")?, class("java.lang.Thread")?);
        let (runnable, mutable) = (class("java.lang.Runnable")?, class("jverify.Mutable")?);
        let read_lock = lock_class("ReentrantReadWriteLock.ReadLock")?;
        let write_lock = lock_class("ReentrantReadWriteLock.WriteLock")?;
        let string = class("java.lang.String")?;
        let cursor = |name: &str| member(class(name).ok()?, "cursor").ok();
        let state = member(mutable, "state")?;
        let is_stateless = |layer: &&crate::ir::Member| {
            layer.overrides.contains(&state)
                && layer.parameters.len() == 1
                && !layer.has_errors()
                && layer.formula().is_some_and(|body| body.is_literally(true))
        };
        Ok(Library {
            throwable: class("java.lang.Throwable")?,
            lock: lock_class("Lock")?,
            reentrant_lock: lock_class("ReentrantLock")?,
            read_write_lock: lock_class("ReentrantReadWriteLock")?,
            inv: member(object, "inv")?,
            pre_fork: member(runnable, "preFork")?,
            post_join: member(runnable, "postJoin")?,
            state,
            run: member(runnable, "run")?,
            thread_run: member(thread, "run")?,
            to_string: member(object, "toString")?,
            thread_target: field(thread, "target")?,
            condition_lock: field(lock_class("Condition")?, "lock")?,
            read_lock_whole: field(read_lock, "whole")?,
            write_lock_whole: field(write_lock, "whole")?,
            string_chars: field(string, "chars")?,
            enum_position: field(class("java.lang.Enum")?, "position")?,
            view_source: class("jverify.View")
                .and_then(|view| field(view, "source"))
                .ok(),
            shared: class("jverify.Shared").ok(),
            synchronized: class("jverify.Synchronized").ok(),
            stateless: program
                .members
                .iter()
                .filter(is_stateless)
                .map(|layer| layer.class)
                .collect(),
            iterator_cursor: cursor("java.util.Iterator"),
            stream_cursor: cursor("java.util.stream.BaseStream"),
            object,
            string,
            thread,
            read_lock,
            write_lock,
            mutable,
            classes,
        })
    }

    pub fn class(&self, name: &str) -> Option<ClassId> {
        self.classes.get(name).copied()
    }

    /// The rights to advance an iterator, and to run a stream.
    pub fn cursors(&self) -> impl Iterator<Item = MemberId> + use<> {
        self.iterator_cursor.into_iter().chain(self.stream_cursor)
    }

    /// An exception class of `java.lang`.
    pub fn exception(&self, name: &str) -> Option<ClassId> {
        self.class(&format!("java.lang.{name}"))
    }
}
