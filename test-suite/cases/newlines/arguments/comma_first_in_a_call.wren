//@ rule: newlines.arguments.before-comma
"a-b".replace("-"
  , "+") //! compile error
