//@ rule: variables.forward.lower-case, modules.failure.compile-error
// The mistake is in another module, so that it does not matter which of its lines is blamed.
import "./eager" //! runtime error
