//@ rule: functions.arguments.too-few
var show = Fn.new {|value| System.print(value) }
show.call(null) //> null
show.call() //! runtime error: Function expects more arguments.
