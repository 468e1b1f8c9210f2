//@ rule: grammar.brace.block-parameters
class Sink {
  setter { Fn.new {|_value| 1 } } //! compile error
}
