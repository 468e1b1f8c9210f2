//@ rule: meta.eval.runs
import "meta" for Meta
for (source in ["", "\n\n", "// a comment"]) Meta.eval(source)
System.print("fine") //> fine
