//@ rule: meta.variables.unknown-module
import "meta" for Meta
Meta.getModuleVariables("atlantis") //! runtime error: Could not find a module named 'atlantis'.
