//@ rule: meta.compile.result
import "meta" for Meta
var find = Meta.compile("for (n in 1..9) {\n if (n * n > 20) return n\n}")
System.print(find.call()) //> 5
