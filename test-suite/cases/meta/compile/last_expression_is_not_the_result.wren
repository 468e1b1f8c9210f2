//@ rule: meta.compile.result
import "meta" for Meta
System.print(Meta.compile("\"dropped\"").call()) //> null
