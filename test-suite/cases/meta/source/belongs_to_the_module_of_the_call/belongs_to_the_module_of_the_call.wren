//@ rule: meta.source.calling-module
import "./compiler" for Compiler
var place = "main"
Compiler.run("System.print(place)") //> helper
System.print(Compiler.expression("place").call()) //> helper
