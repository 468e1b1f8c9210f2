//@ rule: dropped.constructor.default
class Idea {}
System.print(Idea) //> Idea
Idea.new() //! runtime error: Idea metaclass does not implement 'new()'.
