//@ rule: meta.compile.function
import "meta" for Meta
System.print(Meta.compile("") == Meta.compile("")) //> false
