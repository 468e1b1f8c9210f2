//@ rule: modules.path.relative, modules.failure.not-found
// The module exists, but not beside the one that asks for it.
import "./common" //> common ran
import "./branch/leaf" //! runtime error
