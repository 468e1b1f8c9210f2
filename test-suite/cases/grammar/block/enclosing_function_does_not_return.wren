//@ rule: grammar.block.value-dropped
var pick = Fn.new {|early|
  if (early) { "dropped" }
  return "reached"
}
System.print(pick.call(true)) //> reached
