//@ rule: meta.eval.compile-error
import "meta" for Meta
System.print(Fiber.new { Meta.eval("1 + * 2") }.try() is String) //> true
Meta.eval("System.print(\"still works\")") //> still works
