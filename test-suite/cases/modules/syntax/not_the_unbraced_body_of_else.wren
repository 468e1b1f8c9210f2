//@ rule: modules.syntax.position
// The braced branch is fine.
if (true) {
  import "./tools"
} else import "./toys" //! compile error
