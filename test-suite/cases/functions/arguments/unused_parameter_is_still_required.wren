//@ rule: functions.arguments.too-few
var first = Fn.new {|used, unused|
  System.print(used)
}
first.call("a", "b") //> a
first.call("c") //! runtime error: Function expects more arguments.
