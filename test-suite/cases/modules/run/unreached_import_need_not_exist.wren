//@ rule: modules.run.at-import
// Nothing is looked up at compile time.
var never = Fn.new {
  import "./absent" for Anything
  return Anything
}
System.print(never.arity) //> 0
