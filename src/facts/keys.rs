//! Ids that come from names. A `MemberId` is a position, which any new member or file may shift; a
//! key stays, so what is known of a member under its key can be kept from one run to the next.

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::ir::{MemberId, Program};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
pub struct Key(u64);

impl Key {
    fn of(scope: Option<Key>, name: &str, ordinal: u32) -> Key {
        let mut hasher = blake3::Hasher::new();
        hasher.update(&scope.map_or(0, |key| key.0).to_le_bytes());
        hasher.update(&ordinal.to_le_bytes());
        hasher.update(name.as_bytes());
        let mut bytes = [0; 8];
        hasher.finalize_xof().fill(&mut bytes);
        Key(u64::from_le_bytes(bytes))
    }
}

pub struct Keys {
    keys: Vec<Key>,
    members: FxHashMap<Key, MemberId>,
}

impl Keys {
    pub fn new(program: &Program) -> Keys {
        let ids = (0..program.members.len() as u32).map(MemberId);
        let mut all = Keys {
            keys: vec![Key(0); program.members.len()],
            members: FxHashMap::default(),
        };
        // A lambda is named within its member, so that comes first.
        let depth =
            |id: MemberId| std::iter::successors(Some(id), |&id| program[id].enclosing).count();
        let mut order = Vec::from_iter(ids);
        order.sort_by_cached_key(|&id| (depth(id), program[id].span));
        let mut ordinals: FxHashMap<(Option<Key>, &str), u32> = FxHashMap::default();
        for id in order {
            let member = &program[id];
            let scope = member.enclosing.map(|host| all.key(host));
            // The signature of a lambda has its number within the whole class.
            let name = match scope {
                Some(_) => &member.name,
                None => &member.signature,
            };
            let ordinal = ordinals.entry((scope, name)).or_default();
            let key = loop {
                *ordinal += 1;
                let key = Key::of(scope, name, *ordinal);
                if !all.members.contains_key(&key) {
                    break key;
                }
            };
            all.keys[id.0 as usize] = key;
            all.members.insert(key, id);
        }
        all
    }

    pub fn key(&self, id: MemberId) -> Key {
        self.keys[id.0 as usize]
    }

    /// `None` if this program has no such member.
    pub fn member(&self, key: Key) -> Option<MemberId> {
        self.members.get(&key).copied()
    }
}
