//@ rule: classes.constructor.no-default
class Idea {}
Idea.new() //! runtime error: Idea metaclass does not implement 'new()'.
