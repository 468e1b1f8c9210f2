//@ rule: classes.constructor.no-default, calls.missing.class-receiver
class Idea {}
System.print(Idea) //> Idea
Idea.new() //! runtime error: Idea metaclass does not implement 'new()'.
