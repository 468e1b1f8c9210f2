//@ rule: variables.duplicate.module, variables.declare.other-forms
class Buoy {}
var Buoy = null //! compile error
