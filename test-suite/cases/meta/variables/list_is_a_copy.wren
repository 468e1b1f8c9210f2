//@ rule: meta.variables.names, meta.variables.optional-modules
import "meta" for Meta
Meta.getModuleVariables("meta").clear()
System.print(Meta.getModuleVariables("meta").contains("Meta")) //> true
