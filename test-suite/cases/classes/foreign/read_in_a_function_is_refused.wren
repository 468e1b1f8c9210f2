//@ rule: classes.foreign.no-fields
foreign class Handle {
  checker { Fn.new { _open } } //! compile error
}
