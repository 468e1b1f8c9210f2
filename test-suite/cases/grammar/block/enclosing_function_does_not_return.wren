//@ rule: grammar.block.as-statement
var pick = Fn.new {|early|
  if (early) { "dropped" }
  return "reached"
}
System.print(pick.call(true)) //> reached
