fn main() -> std::process::ExitCode {
    jverify::cli::run().into()
}
