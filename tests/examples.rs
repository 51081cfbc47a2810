//! The projects under `java-examples` are proved, and each broken copy gets the right error.

#[expect(dead_code, reason = "the examples have no markers to judge")]
mod support;

use std::fs;
use std::path::Path;

use serde_json::json;
use tempfile::TempDir;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn every_example_is_proved_with_nothing_taken_on_trust() {
    let (report, status) = support::check(Path::new(ROOT));
    assert_eq!(report["diagnostics"], json!([]));
    // An `assume` and a member that is marked trusted would both be listed here.
    assert_eq!(report["assumptions"], json!([]));
    assert_eq!(status, Some(0));
    let members = report["members"].as_array().unwrap();
    assert!(members.iter().all(|member| member["status"] != "skipped"));
    for entry in fs::read_dir(Path::new(ROOT).join("java-examples")).unwrap() {
        let example = entry.unwrap().path();
        let mut files = members.iter().filter_map(|member| member["file"].as_str());
        let is_checked = files.any(|file| Path::new(ROOT).join(file).starts_with(&example));
        assert!(is_checked, "{} was not checked", example.display());
    }
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &target);
        } else {
            fs::copy(entry.path(), target).unwrap();
        }
    }
}

/// A copy of an example's sources with one fault put in.
struct Mutant(TempDir);

impl Mutant {
    /// Replaces a text that occurs exactly once in the class's file.
    fn of(example: &str, class: &str, old: &str, new: &str) -> Mutant {
        let folder = TempDir::new().unwrap();
        let sources = format!("{ROOT}/java-examples/{example}/src/main/java");
        copy_folder(Path::new(&sources), folder.path());
        let file = folder.path().join(class.replace('.', "/") + ".java");
        let text = fs::read_to_string(&file).unwrap();
        assert_eq!(text.matches(old).count(), 1, "`{old}` in {class}");
        fs::write(file, text.replace(old, new)).unwrap();
        Mutant(folder)
    }

    /// Expects an error with this code in the member, and none in any other member.
    fn fails(self, code: &str, member: &str) {
        let (report, status) = support::check(self.0.path());
        let errors = support::errors(&report);
        let has_code = errors.iter().any(|error| error["code"] == code);
        assert!(has_code, "no `{code}` in {errors:#?}");
        for error in errors {
            let name = error["member"].as_str().unwrap_or_default();
            assert!(name.contains(&format!(".{member}(")), "{error:#}");
        }
        assert_eq!(status, Some(1));
    }
}

mod mergesort {
    use super::Mutant;

    const EXAMPLE: &str = "mergesort";

    #[test]
    fn comparison_flipped() {
        let (old, new) = ("left.value > right.value", "left.value < right.value");
        Mutant::of(EXAMPLE, "mergesort.MergeSort", old, new)
            .fails("postcondition", "MergeSort.merge");
    }

    #[test]
    fn link_dropped() {
        let (old, new) = ("left.next = right;", "");
        Mutant::of(EXAMPLE, "mergesort.MergeSort", old, new)
            .fails("postcondition", "MergeSort.merge");
    }

    #[test]
    fn halves_overlap() {
        let (old, new) = ("sort(middle, length - half)", "sort(list, length - half)");
        Mutant::of(EXAMPLE, "mergesort.MergeSort", old, new)
            .fails("precondition", "MergeSort.sort");
    }

    #[test]
    fn lemma_loses_its_induction() {
        let (old, new) = ("next.forgetTail(values.tail, end);", "");
        Mutant::of(EXAMPLE, "mergesort.List", old, new).fails("postcondition", "List.forgetTail");
    }
}

mod parallel_mergesort {
    use super::Mutant;

    const EXAMPLE: &str = "parallel-mergesort";

    #[test]
    fn join_skipped() {
        let (old, new) = ("right.finish();", "");
        Mutant::of(EXAMPLE, "parallelmergesort.MergeSort", old, new)
            .fails("permission", "MergeSort.run");
    }

    #[test]
    fn threads_share_a_part() {
        let (old, new) = ("(tail, rightCount)", "(list, rightCount)");
        Mutant::of(EXAMPLE, "parallelmergesort.MergeSort", old, new)
            .fails("precondition", "MergeSort.run");
    }

    #[test]
    fn share_made_whole() {
        let (old, new) = ("Perm(list, p)", "Perm(list, 1)");
        Mutant::of(EXAMPLE, "parallelmergesort.MergeSort", old, new)
            .fails("axiom", "MergeSort.postJoin");
    }

    #[test]
    fn started_twice() {
        let (old, new) = ("right.start();", "left.start();");
        Mutant::of(EXAMPLE, "parallelmergesort.MergeSort", old, new)
            .fails("thread", "MergeSort.run");
    }
}

mod data_plotter {
    use super::Mutant;

    const EXAMPLE: &str = "data-plotter";

    #[test]
    fn join_skipped() {
        let (old, new) = ("sampler.finish();", "");
        Mutant::of(EXAMPLE, "plotter.Doubler", old, new).fails("precondition", "Doubler.run");
    }

    #[test]
    fn whole_ticket_taken() {
        let (old, new) = ("Join(sampler, 1\\2)", "Join(sampler, 1)");
        Mutant::of(EXAMPLE, "plotter.Doubler", old, new).fails("precondition", "Main.process");
    }

    #[test]
    fn shared_column_written() {
        let (old, new) = ("at.squared = at.raw * at.raw;", "at.raw = at.raw * at.raw;");
        Mutant::of(EXAMPLE, "plotter.Squarer", old, new).fails("permission", "Squarer.filter");
    }

    #[test]
    fn plotter_not_joined() {
        let (old, new) = ("plotter.finish();", "");
        Mutant::of(EXAMPLE, "plotter.Main", old, new).fails("postcondition", "Main.process");
    }
}

mod reentrant_set {
    use super::Mutant;

    const EXAMPLE: &str = "reentrant-set";

    #[test]
    fn lock_dropped() {
        let (old, new) = ("synchronized (this) {", "{");
        Mutant::of(EXAMPLE, "set.Set", old, new).fails("permission", "Set.has");
    }

    #[test]
    fn wait_without_the_lock() {
        let (old, new) = ("synchronized void visit", "void visit");
        Mutant::of(EXAMPLE, "set.Set", old, new).fails("monitor", "Set.visit");
    }

    #[test]
    fn bound_exceeded() {
        let (old, new) = (
            "isAdded && count < capacity",
            "isAdded && count <= capacity",
        );
        Mutant::of(EXAMPLE, "set.BoundedSet", old, new)
            .fails("monitor-invariant", "BoundedSet.add");
    }

    #[test]
    fn reentered_with_a_broken_invariant() {
        let (old, new) = (
            "boolean isAdded = super.add(element);",
            "count--; boolean isAdded = super.add(element); count++;",
        );
        Mutant::of(EXAMPLE, "set.BoundedSet", old, new)
            .fails("monitor-invariant", "BoundedSet.add");
    }
}

mod lock_coupling {
    use super::Mutant;

    const EXAMPLE: &str = "lock-coupling";

    #[test]
    fn lock_dropped() {
        let (old, new) = ("following.lock();", "");
        Mutant::of(EXAMPLE, "coupling.Node", old, new).fails("permission", "Node.insert");
    }

    #[test]
    fn released_before_the_next_is_locked() {
        let (old, new) = ("first.lock();", "unlock(); first.lock();");
        Mutant::of(EXAMPLE, "coupling.LockCouplingList", old, new)
            .fails("permission", "LockCouplingList.insert");
    }

    #[test]
    fn commit_skipped() {
        let (old, new) = ("//@ commit node;", "");
        Mutant::of(EXAMPLE, "coupling.Node", old, new).fails("monitor-invariant", "Node.insert");
    }

    #[test]
    fn share_changed() {
        let (old, new) = (
            "PointsTo(head.count, 1\\2, size)",
            "PointsTo(head.count, 1\\4, size)",
        );
        Mutant::of(EXAMPLE, "coupling.LockCouplingList", old, new)
            .fails("permission", "LockCouplingList.insert");
    }
}

mod bank {
    use super::Mutant;

    const EXAMPLE: &str = "bank";

    #[test]
    fn overdraft_allowed() {
        let (old, new) = ("amount > from.balance() || ", "");
        Mutant::of(EXAMPLE, "bank.Bank", old, new).fails("precondition", "Bank.transfer");
    }

    #[test]
    fn withdrawal_adds() {
        let (old, new) = ("balance -= amount;", "balance += amount;");
        Mutant::of(EXAMPLE, "bank.Account", old, new).fails("postcondition", "Account.withdraw");
    }
}

mod insertion_sort {
    use super::Mutant;

    const EXAMPLE: &str = "insertion-sort";

    #[test]
    fn comparison_flipped() {
        let (old, new) = ("a[gap - 1] > a[gap]", "a[gap - 1] < a[gap]");
        Mutant::of(EXAMPLE, "sorting.InsertionSort", old, new)
            .fails("loop-invariant", "InsertionSort.sort");
    }

    #[test]
    fn off_by_one() {
        let (old, new) = ("gap > 0 &&", "gap >= 0 &&");
        Mutant::of(EXAMPLE, "sorting.InsertionSort", old, new)
            .fails("bounds", "InsertionSort.sort");
    }
}

mod job_queue {
    use super::Mutant;

    const EXAMPLE: &str = "job-queue";

    #[test]
    fn lock_dropped() {
        let (old, new) = ("synchronized (this) {", "{");
        Mutant::of(EXAMPLE, "jobs.JobService", old, new).fails("permission", "JobService.shutdown");
    }

    #[test]
    fn written_under_the_read_lock() {
        let (old, new) = ("return largest;", "return largest++;");
        Mutant::of(EXAMPLE, "jobs.Results", old, new).fails("permission", "Results.largest");
    }
}

mod parallel_sum {
    use super::Mutant;

    const EXAMPLE: &str = "parallel-sum";

    #[test]
    fn join_skipped() {
        let (old, new) = ("worker.join();", "");
        Mutant::of(EXAMPLE, "sum.ParallelSum", old, new)
            .fails("precondition", "ParallelSum.compute");
    }

    #[test]
    fn ranges_overlap() {
        let (old, new) = ("compute(values, middle, to,", "compute(values, from, to,");
        Mutant::of(EXAMPLE, "sum.ParallelSum", old, new)
            .fails("precondition", "ParallelSum.compute");
    }
}
