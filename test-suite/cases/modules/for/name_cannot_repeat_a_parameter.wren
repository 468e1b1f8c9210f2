//@ rule: variables.declare.other-forms, modules.block.local, variables.duplicate.parameter
// The parameter and the import are in one scope.
Fn.new {|size|
  import "./defaults" for size //! compile error
}
