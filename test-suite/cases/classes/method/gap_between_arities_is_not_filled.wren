//@ rule: calls.signature.arity, calls.missing.error
class Mixer {
  construct new() {}
  blend(a) { 1 }
  blend(a, b, c) { 3 }
}
var mixer = Mixer.new()
System.print(mixer.blend(0) + mixer.blend(0, 0, 0)) //> 4
mixer.blend(0, 0) //! runtime error: Mixer does not implement 'blend(_,_)'.
