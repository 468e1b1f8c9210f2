//@ rule: variables.forward.lower-case
var make = Fn.new { widget }
class widget {} //! compile error
