//@ rule: grammar.block.statement-body, classes.local.fresh
var define = Fn.new {
  class Crate {
    static label { "fragile" }
  }
  return Crate
}
System.print(define.call().label) //> fragile
System.print(define.call() == define.call()) //> false
