//@ rule: newlines.import.ends
// It is read as a malformed loop.
import "./tools"
  for Wrench //! compile error
