//@ rule: meta.eval.runs
import "meta" for Meta
Meta.eval("for (n in 1..2) System.print(n)\nSystem.print(\"end\")\n")
System.print("back")
//> 1
//> 2
//> end
//> back
