//@ rule: modules.for.declaration, modules.block.local
// The parameter and the import are in one scope.
Fn.new {|size|
  import "./defaults" for size //! compile error
}
