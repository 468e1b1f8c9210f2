//@ rule: newlines.arguments.not-a-separator
List.filled(2
  0) //! compile error
