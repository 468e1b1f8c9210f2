//@ rule: functions.body.expression
Fn.new {|n| if (n) System.print(n) } //! compile error
