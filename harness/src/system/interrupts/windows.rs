//! A console's Ctrl-C and Ctrl-Break.

/// Starts to watch for them.
pub(crate) fn watch() {
    const SIGINT: i32 = 2;
    let _ = ctrlc::set_handler(|| super::interrupt(SIGINT));
}

/// The thread that runs a script sees the flag and closes its job, as our own end would.
pub(crate) fn kill_scripts() {}

pub(crate) fn die(_signal: i32) -> ! {
    const STATUS_CONTROL_C_EXIT: u32 = 0xc000_013a;
    std::process::exit(STATUS_CONTROL_C_EXIT.cast_signed())
}
