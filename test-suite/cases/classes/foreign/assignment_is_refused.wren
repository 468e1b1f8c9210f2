//@ rule: classes.foreign.no-fields
foreign class Handle {
  construct new() { _open = true } //! compile error
}
