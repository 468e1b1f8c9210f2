//@ rule: functions.parameters.local, variables.lookup.undefined
Fn.new {|inside| inside }.call(1)
System.print(inside) //! compile error
