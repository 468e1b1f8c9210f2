//@ rule: functions.create.only-as-argument
Fn.new({ System.print("x") }) //! compile error
