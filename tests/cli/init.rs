//! `jverify init`.

use crate::folder::{Folder, PLAIN, RACY};

#[test]
fn init_turns_checking_on_and_names_the_concurrent_classes() {
    let locked = "class Locked {
        final java.util.concurrent.locks.Lock lock = new java.util.concurrent.locks.ReentrantLock();
        class Inner { volatile int n; synchronized void m() {} }
    }";
    let folder = Folder::with(&[
        ("pom.xml", "<project/>"),
        ("src/main/java/A.java", PLAIN),
        ("src/main/java/Counter.java", RACY),
        ("src/main/java/Locked.java", locked),
    ]);
    folder.check(&[]).expect(0, "Nothing was checked");
    let table = "2 classes use locks or threads:
  Counter  threads
  Locked   synchronized, locks, volatiles or atomics
";
    folder.jverify("", &["init"]).expect(0, table);
    folder.check(&[]).expect(1, "error[permission]");
}

#[test]
fn init_keeps_existing_settings() {
    let folder = Folder::with(&[("jverify.toml", "# ours"), ("A.java", PLAIN)]);
    folder.jverify("", &["init"]).expect(0, "left as it is");
    assert_eq!(folder.read("jverify.toml"), "# ours");
}
