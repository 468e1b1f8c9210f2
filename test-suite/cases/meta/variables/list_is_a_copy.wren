//@ rule: meta.variables.names
import "meta" for Meta
Meta.getModuleVariables("meta").clear()
System.print(Meta.getModuleVariables("meta").contains("Meta")) //> true
