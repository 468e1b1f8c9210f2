//@ rule: grammar.statement.body-is-not-a-declaration
if (true) {
  var inside = 1
}
if (true) var bare = 1 //! compile error
