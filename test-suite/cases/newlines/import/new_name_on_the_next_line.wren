//@ rule: newlines.import.after-as
import "./stores" for Flour, Salt as //! compile error
  Brine
