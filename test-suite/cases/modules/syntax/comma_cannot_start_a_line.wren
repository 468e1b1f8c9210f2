//@ rule: newlines.import.ends
// The statement ended after the first name.
import "./tools" for Wrench
  , Saw //! compile error
