//! Signatures, supertypes and annotations from class files: the JDK's, and the jars'. It reads no
//! method body.
//!
//! Only what the sources can name is read. It becomes a syntax tree like that of a stub with no
//! contract, or completes the stub of the same class, so `resolve` needs no second kind of class.

mod archives;
mod declaration;
mod loader;
mod mentions;
mod merge;
mod safety;
mod signature;
#[cfg(test)]
mod tests;

pub use archives::{Archives, Warning};
pub use loader::load;
pub use mentions::Mentions;
pub use safety::Safeties;
