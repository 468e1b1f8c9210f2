//@ rule: newlines.import.ends
import "./stores"
  for Flour //! compile error
