//@ rule: meta.variables.optional-modules
import "meta" for Meta
System.print("asking") //> asking
Meta.getModuleVariables("random") //! runtime error: Could not find a module named 'random'.
