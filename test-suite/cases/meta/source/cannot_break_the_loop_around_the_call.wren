//@ rule: meta.source.no-context
import "meta" for Meta
for (lap in 1..2) {
  Meta.eval("break\n") //! runtime error: Could not compile source code.
}
