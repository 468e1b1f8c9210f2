//@ rule: meta.compile.failure
import "meta" for Meta
for (source in ["1 +", "$", "unheardOf", "if (true) {"]) System.write(Meta.compile(source))
System.print() //> nullnullnullnull
