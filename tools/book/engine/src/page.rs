//! The boundary with JavaScript: the module's one export, and its imports.

use std::panic;
use std::time::Duration;

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    /// Copies the request to this place, which must have room for it.
    fn read_request(place: *mut u8);
    // These three only read, and the JavaScript side checks the range.
    safe fn print(bytes: *const u8, length: usize);
    safe fn reply(json: *const u8, length: usize);
    safe fn fail(reason: *const u8, length: usize);
    /// Milliseconds since the request came.
    safe fn now() -> f64;
}

/// Answers the waiting request, which has this many bytes, by a call to `reply` or to `fail`.
#[unsafe(no_mangle)]
extern "C" fn serve(length: usize) {
    // A panic becomes a trap, which has no message.
    panic::set_hook(Box::new(|panic| send(fail, &panic.to_string())));
    let mut request = vec![0; length];
    // SAFETY: The caller gave the request's length, and that is the buffer's.
    unsafe { read_request(request.as_mut_ptr()) };
    let clock = || Duration::from_secs_f64(now() / 1000.0);
    match crate::answer(&request, clock, &mut |bytes| print(bytes.as_ptr(), bytes.len())) {
        Ok(answer) => send(reply, &answer.to_string()),
        Err(reason) => send(fail, &reason),
    }
}

fn send(to: extern "C" fn(*const u8, usize), text: &str) {
    to(text.as_ptr(), text.len());
}
