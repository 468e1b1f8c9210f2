//@ rule: meta.compile.failure
import "meta" for Meta
Meta.compileExpression(")")
Fiber.abort("Unrelated.") //! runtime error: Unrelated.
