//@ rule: classes.constructor.no-default, calls.missing.class-receiver
class Idea {}
Idea.new() //! runtime error: Idea metaclass does not implement 'new()'.
