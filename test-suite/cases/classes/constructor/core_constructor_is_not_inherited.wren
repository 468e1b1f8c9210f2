//@ rule: classes.constructor.not-inherited
class Pairing is MapEntry {}
System.print(Pairing.supertype) //> MapEntry
Pairing.new("k", "v") //! runtime error: Pairing metaclass does not implement 'new(_,_)'.
