fn main() -> std::process::ExitCode {
    hml2lean::run(std::env::args_os())
}
