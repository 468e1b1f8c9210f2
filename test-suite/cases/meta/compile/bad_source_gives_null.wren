//@ rule: meta.compile.failure
import "meta" for Meta
for (source in ["1 +", "$", "unheardOf", "if (true) {"]) System.print(Meta.compile(source))
//> null
//> null
//> null
//> null
