//@ rule: newlines.control.before-else
if (false) {
}
else {} //! compile error
