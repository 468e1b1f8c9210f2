//@ rule: control.for.variable-fresh
var previous = Fn.new { "none" }
for (n in 1..3) {
  System.print("%(previous.call()) %(n)")
  previous = Fn.new { n }
}
//> none 1
//> 1 2
//> 2 3
