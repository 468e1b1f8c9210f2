//@ rule: grammar.statement.body-is-not-a-declaration
// The braced branch is fine.
if (true) {
  import "./tools"
} else import "./toys" //! compile error
