//@ rule: modules.for.declaration
// That it is the same variable of the same module is no excuse.
import "./shapes" for Circle
import "./shapes" for Circle //! compile error
