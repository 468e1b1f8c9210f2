//@ rule: sequence.class.abstract
class Blank is Sequence {
  construct new() {}
}
System.print(Blank.new() is Sequence) //> true
Sequence.new() //! runtime error: Sequence metaclass does not implement 'new()'.
