# Shared by the tests that run jverify with other tools. Each starts in an empty scratch folder.
# shellcheck shell=bash
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
target=${CARGO_TARGET_DIR:-$root/target}
scratch=$(cd "$(mktemp -d)" && pwd -P)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

export PATH="$target/debug:$root/target/tools/bin:$PATH"
unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
export GIT_AUTHOR_NAME=test GIT_AUTHOR_EMAIL=test@example.com
export GIT_COMMITTER_NAME=test GIT_COMMITTER_EMAIL=test@example.com

# For tests that commit. Cargo may need the machine's git settings, so this is not the default.
forget_git_settings() { export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1; }

fail() {
    printf '%s\n' "${output:-}" "FAILED: $1" >&2
    exit 1
}

# Runs a command that must exit with the status $1, and keeps what it prints.
expect() {
    local expected=$1 status=0
    shift
    echo "  $*"
    output=$("$@" 2>&1) || status=$?
    [ "$status" -eq "$expected" ] || fail "\`$*\` exited with $status, not $expected"
}

says() { [[ $output == *"$1"* ]] || fail "the output lacks: $1"; }
lacks() { [[ $output != *"$1"* ]] || fail "the output has: $1"; }

# Prints the first block of the language $1 in the page $2 of the manual.
documented() {
    awk -v fence="\`\`\`$1" '$0 == fence { inside = 1; next } inside && $0 == "```" { exit } inside' "$root/docs/$2"
}

# Write a class Counter, with and without a race on line 11.
write_racy() { mkdir -p "$1" && cp "$root/explanations/permission/Wrong.java" "$1/Counter.java"; }
write_mended() { mkdir -p "$1" && cp "$root/explanations/permission/Mended.java" "$1/Counter.java"; }

# Makes the folder $1 a repository whose one commit is the checkout, with its uncommitted changes.
snapshot() (
    forget_git_settings
    rm -rf "$1"
    git init --quiet --initial-branch main "$1"
    git -C "$root" --git-dir "$1/.git" --work-tree "$root" add --all -- . ':!.cargo'
    git -C "$1" commit --quiet --message snapshot
    git -C "$1" reset --quiet --hard
)
