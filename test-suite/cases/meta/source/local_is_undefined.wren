//@ rule: meta.source.no-context
import "meta" for Meta
{
  var hidden = 1
  Meta.eval("hidden") //! runtime error: Could not compile source code.
}
