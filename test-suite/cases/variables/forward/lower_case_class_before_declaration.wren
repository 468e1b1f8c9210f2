//@ rule: variables.forward.lower-case, variables.forward.lower-case-line
var make = Fn.new { widget }
class widget {} //! compile error
