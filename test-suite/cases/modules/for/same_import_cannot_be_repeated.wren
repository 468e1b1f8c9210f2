//@ rule: variables.declare.other-forms, variables.duplicate.module
// That it is the same variable of the same module is no excuse.
import "./shapes" for Circle
import "./shapes" for Circle //! compile error
