//@ rule: modules.syntax.position
// The variable would have no scope to live in.
while (false) import "./tools" for Wrench //! compile error
