//@ rule: calls.missing.error
class Early {
  construct new() {}
}
class Late {
  construct new() {}
  novelty { "here" }
}
System.print(Late.new().novelty) //> here
Early.new().novelty //! runtime error: Early does not implement 'novelty'.
