//@ rule: modules.syntax.newlines
// It is read as a malformed loop.
import "./tools"
  for Wrench //! compile error
