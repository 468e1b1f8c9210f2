//@ rule: newlines.arguments.not-a-separator, newlines.brackets.before-closing
List.filled(2
  0) //! compile error
