//! What is declared of library code: how safe a class is, and what a method does with its operands.

use serde::{Deserialize, Serialize};

/// Whether threads may share the objects of a library class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Safety {
    /// Immutable, and it never refers to an object of the sources, as `String`.
    Value,
    Immutable,
    ThreadSafe,
    NotThreadSafe,
    /// A supertype that says nothing of its objects, as `Comparable`.
    Role,
    /// Of the JDK, and nobody classified it. It counts as not thread-safe.
    #[serde(skip_deserializing)]
    Unclassified,
    /// Of a jar, and nobody classified it. It counts as thread-safe, which is listed.
    #[serde(skip_deserializing)]
    Assumed,
    /// Of the sources, unknown, or with a stub that speaks only through its supertypes and contracts.
    #[serde(skip_deserializing)]
    Unstated,
}

impl Safety {
    pub fn is_declared_safe(self) -> bool {
        matches!(self, Safety::Value | Safety::Immutable | Safety::ThreadSafe)
    }
}

/// An annotation, by its full name.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Annotation {
    pub name: String,
    /// Each name with its values: a string without its quotes, and anything else as written.
    pub arguments: Vec<(String, Vec<String>)>,
}

/// What a method with no source does. As lowered, this is what its stub declares; `facts` adds what
/// its contract implies, and the safe default for the rest.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Behaviour {
    /// The receiver, used or not, and then the parameters.
    pub operands: Vec<OperandUse>,
    pub result: Returned,
    /// Given a view, it may return that instead of making another.
    pub may_reuse_view: bool,
    /// What it does that no annotation can say, so that its callers are undecided.
    pub unsupported: Option<String>,
    /// What a proof that calls it takes on trust, and lists.
    pub assumptions: Vec<String>,
    /// The methods that it may call on its own object, if the stub names them.
    pub calls: Option<Vec<String>>,
    /// The methods that it calls on what its receiver keeps.
    pub element_calls: Vec<String>,
    pub intrinsic: Option<Intrinsic>,
    /// What came before it happens before a later call that `acquires` on the same object.
    pub releases: bool,
    pub acquires: bool,
    /// The simple names of the exceptions in its `signals` that only some implementations throw.
    pub refusals: Vec<String>,
    /// No stub describes it, so a call is a listed assumption.
    pub is_silent: bool,
    /// Its stub has no clause, and so does not say what it throws.
    pub may_throw: bool,
    /// Its precondition asks for more than the contents of its operands.
    pub asks_more: bool,
}

impl Behaviour {
    /// Whether it hands a collection of tasks to an executor.
    pub fn runs_batch(&self) -> bool {
        self.operands
            .iter()
            .any(|used| used.callback == Callback::EachForked)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct OperandUse {
    pub access: Access,
    /// Its contract asks for that. Otherwise it is asked of an object that is known to be mutable.
    pub is_in_contract: bool,
    /// The receiver or the result refers to it afterwards, as a list does to an element.
    pub is_kept: bool,
    /// Only its identity or its class is looked at.
    pub is_inspected: bool,
    /// It is kept many times over.
    pub is_repeated: bool,
    /// Its `equals`, `hashCode` or `compareTo` is called.
    pub is_compared: bool,
    /// It is walked, without its monitor.
    pub is_iterated: bool,
    /// It is read only by a call such as `toArray`, so a synchronized wrapper protects itself.
    pub is_copied: bool,
    /// It is an enum's class or constant, and the enum's `values()` is called.
    pub lists_constants: bool,
    pub callback: Callback,
    /// The methods that are called back, if the stub names them.
    pub methods: Vec<String>,
    /// What the callback returns is written by the library, as a collector's new list is.
    pub takes_result: bool,
}

/// What is done to the elements of an array, or to the state of a library object.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub enum Access {
    #[default]
    None,
    Read,
    Write,
    /// It is used for good, so the caller does not get it back.
    Take,
}

/// When and where a library calls the methods of an object that it is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub enum Callback {
    #[default]
    Never,
    /// Its `toString`, or that of each element of an array, during the call.
    Printed,
    /// During the call, on the calling thread, any number of times.
    Now,
    /// During later calls on the receiver or the result, as a `TreeMap` calls its comparator.
    Later,
    /// At any time, on any thread, many at once.
    Concurrent,
    /// Once, on another thread. The result is its future.
    Forked,
    /// Each element of the collection once, on another thread.
    EachForked,
    /// When the new thread is started.
    Target,
}

impl Callback {
    /// Whether the calling thread runs it, and only during the call.
    pub fn is_immediate(self) -> bool {
        matches!(self, Callback::Printed | Callback::Now)
    }
}

/// What a result is, or for a constructor the new object. Positions are those of operands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub enum Returned {
    /// Anything, perhaps in use by other threads.
    #[default]
    Unknown,
    /// A new array or mutable object, which is the caller's.
    Fresh,
    /// That, or under some condition an operand or a view of one.
    FreshOrOperand,
    /// Immutable or thread-safe.
    Shared,
    /// Thread-safe but for its iterators.
    Synchronized,
    Operand(usize),
    /// Another object that works on the operand's state.
    View(usize),
    /// It may be the operand, a part of it or a wrapper around it, so the two are used as one.
    Linked(usize),
    /// The read lock, or the write lock, of its receiver.
    ReadLock,
    WriteLock,
}

/// A library method whose meaning a contract cannot state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Intrinsic {
    Wait,
    Notify,
    Await,
    Signal,
    Lock,
    TryLock,
    Unlock,
    Start,
    Join,
    /// `Thread.run`, which runs the thread's target.
    RunTarget,
    /// `join` with a time limit.
    TimedJoin,
    /// Hands its first argument to an executor.
    Submit,
    /// Waits for a future's result.
    Get,
    /// `Object.clone`
    Clone,
    /// `TimeUnit.timedWait`
    WaitOnArgument,
    /// Uses a future without waiting for it or completing it.
    Poll,
}
