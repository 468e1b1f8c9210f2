//@ rule: modules.for.declaration
// It would be declared twice.
import "./shapes" for Circle, Square, Circle //! compile error
