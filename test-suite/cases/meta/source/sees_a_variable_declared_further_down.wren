//@ rule: meta.source.module-variables, variables.forward.null-until-declared
import "meta" for Meta
Meta.eval("System.print(later)") //> null
var later = "set"
Meta.eval("System.print(later)") //> set
