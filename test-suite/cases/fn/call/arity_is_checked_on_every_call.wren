//@ rule: functions.arguments.too-few
for (action in [Fn.new {|a| a }, Fn.new {|a, b| a }]) {
  System.print(action.call("ok")) //! runtime error: Function expects more arguments.
}
//> ok
