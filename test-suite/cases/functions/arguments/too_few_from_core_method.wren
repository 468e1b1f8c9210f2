//@ rule: functions.arguments.too-few
["a"].each {|item| System.print(item) } //> a
["a"].each {|item, index| System.print(item) } //! runtime error: Function expects more arguments.
