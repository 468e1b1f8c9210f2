//@ rule: variables.duplicate.module, variables.declare.other-forms
var Flour = "oat"
import "../declare/pantry" for Flour //! compile error
