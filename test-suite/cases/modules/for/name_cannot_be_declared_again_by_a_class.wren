//@ rule: modules.for.declaration
// The import came first.
import "./shapes" for Circle
class Circle {} //! compile error
