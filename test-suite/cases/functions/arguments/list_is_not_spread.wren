//@ rule: functions.arguments.too-few
Fn.new {|x, y| x + y }.call([1, 2]) //! runtime error: Function expects more arguments.
