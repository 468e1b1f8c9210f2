//@ rule: meta.variables.name-type
import "meta" for Meta
Meta.getModuleVariables(null) //! runtime error: Module name must be a string.
