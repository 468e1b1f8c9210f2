//@ rule: limits.jumps.accepted, limits.size.compiled-at-run-time
import "meta" for Meta
var n = 0
var body = ("n = n + 1\n" * 40) * 100
Meta.eval("while (n < 5000) {\n%(body)}")
System.print(n) //> 8000
Meta.eval("for (pass in 1..9) {\nif (pass > 3) break\n%(body)}")
System.print(n) //> 20000
