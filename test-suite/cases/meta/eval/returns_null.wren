//@ rule: meta.eval.runs, meta.eval.return, calls.named.core-null
import "meta" for Meta
System.print([Meta.eval("1 + 1"), Meta.eval("return 2")]) //> [null, null]
