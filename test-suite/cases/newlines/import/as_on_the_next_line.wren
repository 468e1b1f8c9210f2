//@ rule: newlines.import.ends
import "./stores" for Salt
  as Brine //! compile error
