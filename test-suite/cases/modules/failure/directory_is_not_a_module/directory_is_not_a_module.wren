//@ rule: modules.failure.not-found
// The file inside it can be imported.
import "./crate/apple" //> apple
import "./crate" //! runtime error
