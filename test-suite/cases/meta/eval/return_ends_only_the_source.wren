//@ rule: meta.eval.return
import "meta" for Meta
Fn.new {
  Meta.eval("return\nSystem.print(\"skipped\")")
  System.print("function goes on") //> function goes on
}.call()
