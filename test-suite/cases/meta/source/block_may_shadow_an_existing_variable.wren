//@ rule: meta.source.redeclaration
import "meta" for Meta
var name = "Tern"
Meta.eval("{\n var name = \"Gull\"\n System.print(name)\n}") //> Gull
System.print(name) //> Tern
