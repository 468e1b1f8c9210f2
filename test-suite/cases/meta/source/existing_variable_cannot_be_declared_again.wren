//@ rule: meta.source.redeclaration
import "meta" for Meta
var name = "Tern"
Meta.eval("var name = \"Gull\"") //! runtime error: Could not compile source code.
