//@ rule: meta.eval.compile-error
import "meta" for Meta
Meta.eval("System.print(\"early\")\n1 +") //! runtime error: Could not compile source code.
