//@ rule: errors.compile-line.token
// The newlines after the operator are skipped, so the keyword is at fault.
var total = 1 +

class Late {} //! compile error
