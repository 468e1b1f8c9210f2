//@ rule: meta.compile.result
import "meta" for Meta
var next = Meta.compile("{\n var n = 0\n return Fn.new { n = n + 1 }\n}").call()
System.print(next.call()) //> 1
System.print(next.call()) //> 2
