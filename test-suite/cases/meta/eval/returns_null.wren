//@ rule: meta.eval.runs
import "meta" for Meta
System.print([Meta.eval("1 + 1"), Meta.eval("return 2")]) //> [null, null]
