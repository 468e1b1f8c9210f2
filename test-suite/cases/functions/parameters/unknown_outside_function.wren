//@ rule: functions.parameters.local
Fn.new {|inside| inside }.call(1)
System.print(inside) //! compile error
