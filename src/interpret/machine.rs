//! The state of one execution: the paper's heap, lock table and thread pool.

use rustc_hash::FxHashMap;

use super::calls::Initialization;
use super::control::Cursor;
use super::heap::{Heap, Payload, Place, Ref, Value};
use super::linking::Linked;
use super::outcome::{End, Execution, Fault, FaultKind, Step, Stepped, Stop};
use super::races::{Clock, Detector};
use super::schedule::Chooser;
use super::scheduler::Wait;
use crate::diagnostic::{Code, Span};
use crate::ir::{ClassId, Member, MemberId, Program, Type, Var};

#[derive(Clone, Copy)]
pub struct Setup {
    pub main: MemberId,
    pub max_steps: u64,
    pub keeps_trace: bool,
    /// Deadlock and uncaught exceptions are not faults, since no proof rules them out.
    pub only_refutations: bool,
}

pub struct Frame<'p> {
    pub member: &'p Member,
    pub variables: Vec<Value>,
    /// The blocks that it is in, innermost last.
    pub cursors: Vec<Cursor<'p>>,
    pub continuation: Continuation,
    /// Of the current command; in a model, of the program's call that led there.
    pub span: Span,
    pub is_model: bool,
    /// It has a written contract, under which a null error and its like count even if caught.
    pub is_strict: bool,
    /// The heap's moment on entry.
    pub entered: usize,
}

/// What happens when a frame returns.
#[derive(Clone, Copy)]
pub enum Continuation {
    Result(Option<Var>),
    /// The caller's variable gets the object that was constructed.
    Constructed(Var),
    Initialized(ClassId),
}

pub struct Thread<'p> {
    pub name: String,
    /// Its `java.lang.Thread`.
    pub object: Value,
    pub is_daemon: bool,
    pub frames: Vec<Frame<'p>>,
    pub wait: Wait,
    pub clock: Clock,
}

pub struct Machine<'p> {
    pub program: &'p Program,
    pub linked: &'p Linked<'p>,
    pub setup: Setup,
    pub chooser: Chooser,
    pub heap: Heap,
    pub detector: Detector,
    pub threads: Vec<Thread<'p>>,
    pub current: usize,
    /// The scheduler has just chosen the current thread for the command that it stopped at.
    pub has_turn: bool,
    pub classes: FxHashMap<ClassId, Initialization>,
    /// How many constants of each enum have been allocated.
    pub enum_counts: FxHashMap<ClassId, usize>,
    /// How many rounds the program's own loops have begun in this turn.
    pub rounds: u32,
    pub steps: u64,
    pub output: String,
    pub trace: Vec<Step>,
}

impl<'p> Machine<'p> {
    /// Runs the program once, with the choices of `chooser`, which it gives back.
    pub fn execute(linked: &'p Linked<'p>, setup: Setup, chooser: Chooser) -> (Execution, Chooser) {
        let mut machine = Machine {
            program: linked.program,
            linked,
            setup,
            chooser,
            heap: Heap::default(),
            detector: Detector::default(),
            threads: Vec::new(),
            current: 0,
            has_turn: false,
            classes: FxHashMap::default(),
            enum_counts: FxHashMap::default(),
            rounds: 0,
            steps: 0,
            output: String::new(),
            trace: Vec::new(),
        };
        let span = linked.program[setup.main].name_span;
        let boot = machine.new_frame(linked.known.boot, Value::Null, &[], span);
        machine.add_thread("main".into(), Value::Null, boot, Clock::default());
        let execution = Execution {
            end: machine.run_threads(),
            output: machine.output,
            trace: machine.trace,
            thread_names: machine.threads.into_iter().map(|it| it.name).collect(),
            steps: machine.steps,
        };
        (execution, machine.chooser)
    }

    /// (Red Fork): `before` is what happens before all that the new thread does.
    pub fn add_thread(&mut self, name: String, object: Value, frame: Frame<'p>, mut before: Clock) {
        before.tick(self.threads.len());
        let is_taken = self.threads.iter().any(|thread| thread.name == name);
        self.threads.push(Thread {
            name: match is_taken {
                true => format!("{name}#{}", self.threads.len()),
                false => name,
            },
            object,
            is_daemon: false,
            frames: vec![frame],
            wait: Wait::Start,
            clock: before,
        });
    }

    pub fn frame(&self) -> &Frame<'p> {
        let frames = &self.threads[self.current].frames;
        frames.last().expect("a running thread has a frame")
    }

    pub fn frame_mut(&mut self) -> &mut Frame<'p> {
        let frames = &mut self.threads[self.current].frames;
        frames.last_mut().expect("a running thread has a frame")
    }

    /// Where in the program's own sources the current thread is.
    pub fn span(&self) -> Span {
        self.frame().span
    }

    pub fn assign(&mut self, variable: Var, value: Value) {
        self.frame_mut().variables[variable.0 as usize] = value;
    }

    pub fn type_name(&self, object: Ref) -> String {
        self.describe(&self.heap[object].ty)
    }

    pub fn describe(&self, ty: &Type) -> String {
        match ty {
            Type::Class(class) => self.linked.short_name(*class).into(),
            Type::Array(element) => self.describe(element) + "[]",
            Type::Bool => "boolean".into(),
            Type::Int(width) => format!("{width:?}").to_lowercase(),
            other => format!("{other:?}").to_lowercase(),
        }
    }

    pub fn fault(&self, code: Code, span: Span, message: impl Into<String>) -> Fault {
        Fault {
            kind: FaultKind::Error(code),
            message: message.into(),
            places: vec![(span, format!("in {}", self.threads[self.current].name))],
            earlier_step: None,
        }
    }

    pub fn fail<T>(&self, code: Code, message: impl Into<String>) -> Stepped<T> {
        Err(End::Failed(self.fault(code, self.span(), message)).into())
    }

    pub fn unsupported<T>(&self, what: impl Into<String>) -> Stepped<T> {
        Err(End::Unsupported(what.into(), self.span()).into())
    }

    pub fn unknown_value<T>(&self) -> Stepped<T> {
        self.unsupported("code that depends on a value which is not known")
    }

    /// A failed check of the JVM's, which throws the exception of this name from `java.lang`.
    pub fn trap<T>(&mut self, code: Code, exception: &str, message: Option<String>) -> Stepped<T> {
        if self.frame().is_strict {
            let detail = message.map_or(String::new(), |message| format!(": {message}"));
            return self.fail(code, format!("{exception}{detail}"));
        }
        self.raise(code, exception, message)
    }

    pub fn raise<T>(&mut self, code: Code, exception: &str, message: Option<String>) -> Stepped<T> {
        let Some(class) = self.linked.library_class(&format!("java.lang.{exception}")) else {
            return self.unsupported(format!("`{exception}`"));
        };
        let thrown = self.heap.allocate(Type::Class(class), Payload::None);
        self.heap[thrown].origin = Some((self.span(), code));
        if let Some(message) = message {
            let message = self.new_string(message.encode_utf16().collect());
            let place = Place::Field(Some(thrown), self.linked.known.message);
            self.heap.set(place, message);
        }
        Err(Stop::Throw(thrown))
    }

    pub fn dereference(&mut self, value: Value) -> Stepped<Ref> {
        match value {
            Value::Object(object) => Ok(object),
            Value::Null => self.trap(Code::Null, "NullPointerException", None),
            _ => self.unknown_value(),
        }
    }

    pub fn integer(&self, value: Value) -> Stepped<i64> {
        match value {
            Value::Int(number) => Ok(number),
            _ => self.unknown_value(),
        }
    }

    pub fn truth(&self, value: Value) -> Stepped<bool> {
        match value {
            Value::Bool(truth) => Ok(truth),
            _ => self.unknown_value(),
        }
    }
}
