//@ rule: newlines.import.ends
import "./stores" for Flour
  , Salt //! compile error
