//@ rule: classes.constructor.not-inherited, map.entry.constructor, calls.missing.class-receiver
class Pairing is MapEntry {}
System.print(Pairing.supertype) //> MapEntry
Pairing.new("k", "v") //! runtime error: Pairing metaclass does not implement 'new(_,_)'.
