//@ rule: fn.call.runs, functions.arguments.surplus
for (action in [Fn.new { "none" }, Fn.new {|a| a }, Fn.new {|a, b| b }]) {
  System.print(action.call("A", "B"))
}
//> none
//> A
//> B
