//! The command line, run as a user runs it.

mod baseline;
mod class_files;
mod encodings;
mod explain;
mod folder;
mod formats;
#[cfg(unix)]
mod hook;
mod init;
mod layout;
mod libraries;
mod lombok;
mod settings;
#[path = "../support/mod.rs"]
mod support;
