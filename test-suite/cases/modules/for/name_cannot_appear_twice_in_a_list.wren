//@ rule: variables.declare.other-forms, variables.duplicate.module
// It would be declared twice.
import "./shapes" for Circle, Square, Circle //! compile error
