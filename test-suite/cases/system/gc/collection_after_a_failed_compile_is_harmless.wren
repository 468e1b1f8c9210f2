//@ rule: system.gc.unobservable, meta.eval.compile-error
// Each error comes while several functions, classes, loops or interpolations are open.
import "meta" for Meta
var broken = [
  "Fn.new { Fn.new { \"text\" + } }",
  "{\nclass Part {\nrun() { Fn.new { _field + ) } }\n}\n}",
  "for (i in 1..3) {\nwhile (true) {\nvar = \"a\%(1 + 2)\"\n}\n}",
  "Fn.new { \"a\%(\"b\%(1"
]
var refused = 0
var sum = 0
for (source in broken * 3) {
  if (Fiber.new { Meta.eval(source) }.try()) refused = refused + 1
  System.gc()
  Meta.eval("for (i in 1..3) sum = sum + (i)")
}
System.print([refused, sum]) //> [12, 72]
