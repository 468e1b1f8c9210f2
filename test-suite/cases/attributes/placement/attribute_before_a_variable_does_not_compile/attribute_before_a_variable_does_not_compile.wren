//@ rule: attributes.placement.nowhere-else, modules.failure.compile-error
// The mistake is in another module, so that it does not matter which of its lines is blamed.
import "./tagged" //! runtime error
