//@ rule: variables.forward.lower-case
var spin = Fn.new {|n| n > 0 && spin.call(n - 1) } //! compile error
