//@ rule: functions.create.only-as-argument
if (true) {|n| System.print(n) } //! compile error
