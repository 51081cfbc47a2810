//! What a call does with its receiver and arguments, besides what the callee's contract says.

use super::failure::Outcome;
use super::functions::Call;
use super::state::{Place, Resource, State};
use super::types::sort_of;
use super::verifier::Verifier;
use crate::diagnostic::{AssumptionKind, Span};
use crate::facts::Fate;
use crate::ir::{
    Access, Behaviour, Callback, ClassKind, Intrinsic, MemberId, MemberKind, OperandUse, Type,
};

use crate::smt::{Kind, Sort, Term};

/// An object that a call gets, with its position and the type as which the callee knows it.
#[derive(Clone, Copy)]
pub struct Operand<'a> {
    pub position: usize,
    pub value: Term,
    pub ty: &'a Type,
}

/// A call of library or unknown code.
#[derive(Clone, Copy)]
pub struct LibraryCall<'b> {
    pub behaviour: &'b Behaviour,
    /// `None` for unknown code.
    pub member: Option<MemberId>,
    pub receiver: Option<Term>,
    pub span: Span,
}

impl<'a> Verifier<'a> {
    pub fn operands_of(&self, call: &Call) -> Vec<Operand<'a>> {
        let callee = &self.program[call.member];
        let receiver = call
            .receiver
            .filter(|_| callee.kind != MemberKind::Constructor);
        let values = [receiver]
            .into_iter()
            .chain(call.arguments.iter().copied().map(Some));
        let operand = |(position, (var, value)): (usize, (_, Option<Term>))| {
            Some(Operand {
                position,
                value: value?,
                ty: callee.type_of(var),
            })
        };
        callee
            .operands()
            .zip(values)
            .enumerate()
            .filter_map(operand)
            .collect()
    }

    pub fn pass_operands(&mut self, st: &mut State, call: &Call) -> Outcome<()> {
        let callee = &self.program[call.member];
        match self.model.behaviour(call.member) {
            Some(behaviour) => {
                if let Some(what) = &behaviour.unsupported {
                    return self.unsupported(st, call.span, what);
                }
                for message in &behaviour.assumptions {
                    self.trust(AssumptionKind::Trusted, call.span, message.clone());
                }
                let library = LibraryCall {
                    behaviour,
                    member: Some(call.member),
                    receiver: call.receiver,
                    span: call.span,
                };
                self.pass_to_library(st, library, &self.operands_of(call))?;
                self.run_overrides(st, call)?;
            }
            None => {
                // A written contract speaks for the overrides too.
                let is_virtual = !call.is_direct;
                self.pass_to_sources(st, call, &[(call.member, is_virtual)])?;
                call.receiver
                    .iter()
                    .for_each(|&receiver| self.give_up_future(st, receiver));
            }
        }
        // A default method may keep the lambda that it is called on.
        let Some(receiver) = call
            .receiver
            .filter(|_| callee.kind != MemberKind::Constructor)
        else {
            return Ok(());
        };
        match self.exact_class(st, receiver) {
            Some(class)
                if self.program[class].kind == ClassKind::Lambda && class != callee.class =>
            {
                self.let_go(st, receiver, call.span)
            }
            _ => Ok(()),
        }
    }

    /// Each of `callees` is a member that may run, and whether its overrides may too.
    pub fn pass_to_sources(
        &mut self,
        st: &mut State,
        call: &Call,
        callees: &[(MemberId, bool)],
    ) -> Outcome<()> {
        for Operand {
            position,
            value,
            ty,
        } in self
            .operands_of(call)
            .into_iter()
            .filter(|it| it.position > 0)
        {
            if self.smt.sort(value) != Sort::REF || self.model.is_leaf(ty) {
                continue;
            }
            let mut fate = Fate::default();
            for &(id, is_virtual) in callees {
                fate.join(
                    self.model
                        .read_fate(self.summaries, id, position - 1, is_virtual),
                );
            }
            self.give_up_future(st, value);
            if fate.escapes {
                self.let_go(st, value, call.span)?;
            }
            if fate.is_iterated {
                self.require_wrapper_held(st, value, call.span)?;
            }
            self.use_contents(st, value, &Type::Unknown, fate.access, call.span)?;
            if fate.access != Access::None {
                self.trust_hidden_state(st, value, false, call.span);
            }
            for role in fate.roles {
                self.hand_to_library(st, value, role, None, call.span)?;
            }
        }
        Ok(())
    }

    pub fn pass_to_library(
        &mut self,
        st: &mut State,
        call: LibraryCall,
        operands: &[Operand<'a>],
    ) -> Outcome<()> {
        let waits = matches!(
            call.behaviour.intrinsic,
            Some(
                Intrinsic::Get
                    | Intrinsic::Poll
                    | Intrinsic::Join
                    | Intrinsic::TimedJoin
                    | Intrinsic::Start
            )
        );
        for &operand in operands {
            if self.smt.sort(operand.value) != Sort::REF {
                continue;
            }
            let used = &call.behaviour.operands[operand.position];
            if operand.position > 0 || !waits {
                self.give_up_future(st, operand.value);
            }
            // First, since passing the array forgets what it holds.
            if used.callback != Callback::Printed && (call.behaviour.is_silent || used.is_kept) {
                for value in self.packed_elements(st, operand)? {
                    let access = self.model.access_to_elements(used, operand.ty);
                    self.use_contents(st, value, &Type::Unknown, access, call.span)?;
                    if used.is_kept {
                        self.keep(st, call, value)?;
                    }
                }
            }
            self.pass_one(st, call, used, operand)?;
        }
        Ok(())
    }

    fn pass_one(
        &mut self,
        st: &mut State,
        call: LibraryCall,
        used: &OperandUse,
        operand: Operand,
    ) -> Outcome<()> {
        let (Operand { value, ty, .. }, span) = (operand, call.span);
        if used.is_iterated {
            self.require_wrapper_held(st, value, span)?;
            self.trust_iterator(st, value, ty, span);
        }
        if !used.is_in_contract {
            self.use_contents(st, value, ty, used.access, span)?;
            if used.access != Access::None {
                self.trust_hidden_state(st, value, call.behaviour.is_silent, span);
            }
        }
        if used.access == Access::Read && self.writes_when_read(st, value)? {
            self.use_contents(st, value, ty, Access::Write, span)?;
        }
        if matches!(used.callback, Callback::Later | Callback::Concurrent) {
            self.hand_to_library(st, value, self.model.role_of(ty), Some((call, used)), span)?;
        }
        if used.is_compared {
            self.trust_key(st, value, span);
        }
        if used.is_kept && !matches!(ty, Type::Array(_)) {
            self.keep(st, call, value)?;
            self.launch_kept(st, call, used, value)?;
        }
        let copies = call.behaviour.operands[0].access >= Access::Write
            || call.behaviour.result != crate::ir::Returned::Unknown;
        if operand.position > 0 && used.access == Access::Read && copies {
            self.keep_entries(st, value, span)?;
        }
        Ok(())
    }

    /// The objects in an array that was made here, as for varargs.
    fn packed_elements(&mut self, st: &mut State, operand: Operand) -> Outcome<Vec<Term>> {
        let is_of_objects = matches!(operand.ty, Type::Array(element) if sort_of(element) == Sort::REF && !self.model.is_leaf(element));
        if !is_of_objects || !matches!(self.smt.kind(operand.value), Kind::Allocated(_)) {
            return Ok(Vec::new());
        }
        let elements = self.listed_elements(st, operand.value)?;
        Ok(elements.unwrap_or_default())
    }

    /// Each element of an array of objects, unless its length is not known.
    pub fn listed_elements(&mut self, st: &mut State, array: Term) -> Outcome<Option<Vec<Term>>> {
        let length = self.array_length(st, array);
        let length = self.smt.pinned(st.path, length);
        let Some(length) = self.smt.as_int(length) else {
            return Ok(None);
        };
        let place = Place::new(Resource::Elements(Sort::REF), array);
        let mut elements = Vec::new();
        for index in 0..length {
            self.spend(st)?;
            let index = self.smt.int(index);
            elements.push(self.look_up(st, &place, Some(index))?.0);
        }
        Ok(Some(elements))
    }

    /// The library stores the object, as a collection does an element.
    fn keep(&mut self, st: &mut State, call: LibraryCall, value: Term) -> Outcome<()> {
        self.let_go(st, value, call.span)?;
        let source = self.viewed_objects(st, value)?;
        if source.iter().any(|object| self.links.contains_key(object)) {
            st.stored.push((value, call.span));
        }
        if let Some(holder) = call
            .receiver
            .filter(|_| self.own_class(st, value).is_some())
        {
            self.kept.push((holder, value));
        }
        Ok(())
    }

    /// An element of an array has been launched already, when it was stored there.
    fn launch_kept(
        &mut self,
        st: &mut State,
        call: LibraryCall,
        used: &OperandUse,
        value: Term,
    ) -> Outcome<()> {
        // A map is no batch.
        let is_map = |id: MemberId| {
            self.model
                .library
                .class("java.util.Map")
                .is_some_and(|map| self.model.classes.is_subtype(self.program[id].class, map))
        };
        if !call.member.is_some_and(is_map) {
            // A task that is in a collection many times runs beside itself.
            for _ in 0..1 + usize::from(used.is_repeated) {
                self.launch_collected(st, value, call.span)?;
            }
        }
        Ok(())
    }

    /// The entries of a map go on reading it from wherever they are copied to, so a share of the map
    /// stays with them.
    fn keep_entries(&mut self, st: &mut State, collection: Term, span: Span) -> Outcome<()> {
        let Some(entries) = self.model.library.class("jverify.Entries") else {
            return Ok(());
        };
        let is_entry_set = self.is_a(collection, entries);
        if !self.is_evident(st, is_entry_set) {
            return Ok(());
        }
        let place = self.state_of(collection);
        st.stored.push((collection, span));
        self.take_some(st, &place, Term::TRUE, span).map(drop)
    }
}
